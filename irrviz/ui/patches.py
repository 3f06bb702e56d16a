"""The places where we change Streamlit itself, because it has no setting for them."""

from contextlib import suppress
from typing import Any

from streamlit import get_option, net_util


def stay_inside() -> None:
    """Streamlit asks a public service for this machine's address when a page of another origin connects."""
    vars(net_util).update(get_external_ip=lambda: None, get_internal_ip=lambda: None)


def drop_requests_of_pages_left() -> None:
    """A widget's request that follows a page switch closely would undo the switch, or leave the new page blank."""
    with suppress(ImportError, AttributeError):  # a Streamlit that is built otherwise must still start
        from streamlit.runtime.scriptrunner_utils.script_requests import ScriptRequests

        queue = ScriptRequests.request_rerun

        def request_rerun(requests: Any, rerun: Any) -> bool:
            page = rerun.page_script_hash
            if not (rerun.fragment_id or rerun.fragment_id_queue):
                requests.wanted_page = page
            elif getattr(requests, "wanted_page", "") not in ("", page):
                return True
            return queue(requests, rerun)

        ScriptRequests.request_rerun = request_rerun  # type: ignore[method-assign, assignment]


def deliver_the_ends_of_runs() -> None:
    """A request that arrives just as a run ends starts a new runner, and the old one's last elements would be lost."""
    if get_option("runner.fastReruns"):  # then an old runner may still be running, and must stay unheard
        return
    with suppress(ImportError, AttributeError):
        from streamlit.runtime.app_session import AppSession
        from streamlit.runtime.scriptrunner import ScriptRunnerEvent

        handle = AppSession._handle_scriptrunner_event_on_event_loop

        def handle_from_any_runner(session: Any, sender: Any, event: Any, *args: Any, **options: Any) -> None:
            runner = sender if event is ScriptRunnerEvent.SHUTDOWN else session._scriptrunner
            handle(session, runner, event, *args, **options)

        AppSession._handle_scriptrunner_event_on_event_loop = handle_from_any_runner  # type: ignore[method-assign, assignment]


def start_at_the_top() -> None:
    """A thread that has just served a widget's request would draw the whole page inside that widget's container."""
    with suppress(ImportError, AttributeError):
        from streamlit.delta_generator_singletons import context_dg_stack, get_default_dg_stack_value

        context_dg_stack.set(get_default_dg_stack_value())
