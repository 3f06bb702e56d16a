"""A service is the Python half of one widget in the browser. The exchange answers each of its calls once."""

import logging
from collections.abc import Callable
from typing import Any, ClassVar, TypeVar

from irrviz.errors import InputError
from irrviz.stored.documents import Json
from solver.question import QuestionError

Method = TypeVar("Method", bound=Callable[..., Any])


def request(method: Method) -> Method:
    """Let the browser call this method, by its name."""
    method.__dict__["is_request"] = True
    return method


class Service:
    module: ClassVar[str]
    """The widget's JavaScript, as a path in irrviz/web."""

    def props(self) -> Json:
        """What the widget is mounted with."""
        raise NotImplementedError

    def answer(self, name: str, args: Json) -> Json:
        method = getattr(self, name, None)
        try:
            if not getattr(method, "is_request", False) or method is None:
                raise InputError("This page and the server do not match. Reload the page.")
            return {"result": method(**args)}
        except (InputError, QuestionError) as error:
            return {"error": str(error)}
        except Exception:
            logging.getLogger(__name__).exception("The request %r failed", name)
            return {"error": "That failed because of a bug in irrviz. Your work is unchanged."}


class Exchange:
    """The browser repeats each call until it has the answer, so answers are kept until it stops asking."""

    def __init__(self, identity: str, service: Service) -> None:
        self.identity, self.service = identity, service
        self._answers: dict[tuple[str, int], Json] = {}

    def message(self, requests: Json | None) -> Json:
        """The data for the widget, given its latest word."""
        message = {"module": self.service.module, "propsId": self.identity}
        if not requests or requests["propsId"] != self.identity:
            return message | {"props": self.service.props()}
        client, known = requests["client"], self._answers
        self._answers = {
            (client, call["id"]): known.get((client, call["id"]))
            or {"id": call["id"], **self.service.answer(call["name"], call["args"])}
            for call in requests["calls"]
        }
        return message | {"replies": {"client": client, "answers": list(self._answers.values())}}
