"""All that the service remembers between calls. Any of it can be computed again."""

import threading
import time
from collections import OrderedDict
from collections.abc import Callable, Hashable
from typing import Any, Generic, TypeVar
from weakref import WeakSet

V = TypeVar("V")

_caches: "WeakSet[Cache[Any]]" = WeakSet()


class Cache(Generic[V]):
    """Holds the `most` values that were used last, until `sweep` finds them unused for `seconds`."""

    def __init__(self, most: int, seconds: float) -> None:
        self.most, self.seconds = most, seconds
        self._entries: OrderedDict[Hashable, tuple[V, float]] = OrderedDict()
        self._lock = threading.RLock()
        _caches.add(self)

    def put(self, key: Hashable, value: V) -> V:
        with self._lock:
            self._entries[key] = value, time.monotonic()
            self._entries.move_to_end(key)
            if len(self._entries) > self.most:
                self._entries.popitem(last=False)
        return value

    def pop(self, key: Hashable) -> V | None:
        with self._lock:
            return self._entries.pop(key)[0] if key in self._entries else None

    def get(self, key: Hashable) -> V | None:
        with self._lock:
            return self.put(key, self._entries[key][0]) if key in self._entries else None

    def get_or_make(self, key: Hashable, make: Callable[[], V]) -> V:
        """`make` runs outside the lock. If two threads race, both get the value of the first."""
        made = make() if (known := self.get(key)) is None else known
        with self._lock:
            return self.put(key, self._entries.get(key, (made,))[0])

    def values(self) -> list[V]:
        with self._lock:
            return [value for value, _ in self._entries.values()]

    def drop_unused(self, seconds: float) -> None:
        with self._lock:
            while self._entries and time.monotonic() - next(iter(self._entries.values()))[1] >= seconds:
                self._entries.popitem(last=False)


def sweep() -> None:
    """The host calls this at least once a second."""
    for cache in list(_caches):
        cache.drop_unused(cache.seconds)
