"""The list of requests, and their arguments: a request's annotations say what the browser must send."""

import inspect
from collections.abc import Callable
from types import NoneType, UnionType
from typing import Any, TypeVar, get_args, get_origin

from irrviz.classroom.assignment import Assignment, assignment_from_json
from irrviz.errors import InputError
from irrviz.graphs.model import NamedGraph
from irrviz.service.pool import Run, run_of, run_with_hash
from irrviz.stored.documents import Json
from irrviz.stored.drafts import Draft, draft_from_json
from irrviz.stored.graphs import graph_from_json
from irrviz.stored.workspace import Workspace, workspace_from_json
from irrviz.view.tree.outline import Room, room_from_json

Request = TypeVar("Request", bound=Callable[..., Any])

MISMATCH = "This page and the server do not match. Reload the page."
LONGEST_LIST, MOST_DOCUMENTS = 2_500, 10

REQUESTS: dict[str, tuple[Callable[..., Any], inspect.Signature]] = {}

_DOCUMENTS: dict[type, Callable[[Json], object]] = {
    Assignment: assignment_from_json,
    Draft: draft_from_json,
    NamedGraph: graph_from_json,
    Workspace: workspace_from_json,
    Room: room_from_json,
    Run: lambda document: run_of(workspace_from_json(document)),
}


def request(function: Request) -> Request:
    """Let the browser call this function by its name. If it may take long, it is a generator: see irrviz.work."""
    assert function.__name__ not in REQUESTS
    REQUESTS[function.__name__] = function, inspect.signature(function)
    return function


def invoke(name: str, args: Json) -> Any:
    try:
        function, signature = REQUESTS[name]
        signature.bind(**args)
    except (KeyError, TypeError):
        raise InputError(MISMATCH) from None
    return function(**{key: _as(signature.parameters[key].annotation, value) for key, value in args.items()})


def _as(kind: Any, value: Any) -> Any:
    origin = get_origin(kind) or kind
    if origin is UnionType:  # only ever `X | None`
        return None if value is None else _as(next(one for one in get_args(kind) if one is not NoneType), value)
    if kind is Run and isinstance(value, str):
        return run_with_hash(value)
    if kind in _DOCUMENTS and isinstance(value, dict):
        return _DOCUMENTS[kind](value)
    if origin is list and isinstance(value, list):
        (inner,) = get_args(kind)
        if len(value) <= (MOST_DOCUMENTS if inner in _DOCUMENTS else LONGEST_LIST):
            return [_as(inner, item) for item in value]
    if kind is Any or (origin is not list and type(value) is origin):
        return value
    raise InputError(MISMATCH)
