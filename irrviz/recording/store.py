"""Events in compressed blocks, so that millions fit in memory and any one is a millisecond away."""

import pickle
import zlib
from collections import Counter, OrderedDict
from collections.abc import Iterator, Sequence
from itertools import repeat
from typing import Any

from solver.events import Event

BLOCK = 512
OPEN_BLOCKS = 32


class EventStore:
    """An append-only list of events. The pickles are our own and never leave the process."""

    def __init__(self) -> None:
        self._packed: list[bytes] = []
        self._tail: list[Event] = []
        self._open: OrderedDict[int, _Block] = OrderedDict()
        self._firings_before: list[Counter[int]] = [Counter()]
        self.bytes = 0

    def __len__(self) -> int:
        return len(self._packed) * BLOCK + len(self._tail)

    def __getitem__(self, step: int) -> Event:
        return self._block(step // BLOCK)[step % BLOCK]

    def extend(self, events: list[Event]) -> None:
        self._tail += events
        while len(self._tail) >= BLOCK:
            self._pack(self._tail[:BLOCK])
            del self._tail[:BLOCK]

    def between(self, start: int, stop: int) -> Iterator[Event]:
        for number in range(start // BLOCK, (stop + BLOCK - 1) // BLOCK):
            block, low, high = self._block(number), max(start - number * BLOCK, 0), stop - number * BLOCK
            yield from block[low:high] if isinstance(block, list) else block.between(low, high)

    def firings_before(self, step: int) -> Counter[int]:
        """How often each rule has fired in the steps before this one, by rule number."""
        number = step // BLOCK
        return _add_firings(self._firings_before[number], [event.rule for event in self.between(number * BLOCK, step)])

    def _pack(self, events: list[Event]) -> None:
        columns = list(zip(*events, strict=True))  # columns repeat themselves, so they compress well
        packed = zlib.compress(_pickled(columns), 1)
        self._packed.append(packed)
        self._firings_before.append(_add_firings(self._firings_before[-1], columns[Event._fields.index("rule")]))
        self.bytes += len(packed) + 100 * len(self._firings_before[-1])

    def _block(self, number: int) -> "list[Event] | _Block":
        if number == len(self._packed):
            return self._tail
        if number not in self._open:
            self._open[number] = _Block(zlib.decompress(self._packed[number]))
            if len(self._open) > OPEN_BLOCKS:
                self._open.popitem(last=False)
        self._open.move_to_end(number)
        return self._open[number]


def _pickled(columns: list[tuple[Any, ...]]) -> bytes:
    """Named tuples are slow to pickle, so each detail goes as its class and its fields."""
    *plain, details = columns
    fields = [detail and detail[:] for detail in details]
    return pickle.dumps((plain, list(map(type, details)), fields), pickle.HIGHEST_PROTOCOL)


class _Block:
    """Its events are built one by one, on demand: a replay wants only a few from each block on its way."""

    def __init__(self, pickled: bytes) -> None:
        self._columns, self._kinds, self._fields = pickle.loads(pickled)

    def __getitem__(self, index: int) -> Event:
        fields = self._fields[index]
        detail = None if fields is None else tuple.__new__(self._kinds[index], fields)
        return tuple.__new__(Event, [*[column[index] for column in self._columns], detail])

    def between(self, start: int, stop: int) -> Iterator[Event]:
        details = [
            None if fields is None else tuple.__new__(kind, fields)
            for kind, fields in zip(self._kinds[start:stop], self._fields[start:stop], strict=True)
        ]
        columns = (column[start:stop] for column in self._columns)
        return map(tuple.__new__, repeat(Event), zip(*columns, details, strict=True))


def _add_firings(counts: Counter[int], rules: Sequence[int]) -> Counter[int]:
    column = bytes(rules)
    return Counter({rule: counts[rule] + column.count(rule) for rule in counts.keys() | set(column) - {0}})
