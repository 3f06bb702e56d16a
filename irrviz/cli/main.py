"""The command group, and how every command ends: 0 for any answer, 2 and one line for bad input."""

import io
import os
import sys

import click

from irrviz.cli import analyze, classroom, graphs, runs
from irrviz.errors import InputError
from solver.question import QuestionError

BAD_INPUT, INTERRUPTED = 2, 130


class _Commands(click.Group):
    def invoke(self, context: click.Context) -> object:
        try:
            return super().invoke(context)
        except BrokenPipeError:  # as with `| head`: the reader has all that it wants
            _discard_output()
            return 0


@click.group(cls=_Commands, invoke_without_command=True, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="irrviz")
@click.pass_context
def irrviz(context: click.Context) -> None:
    """Step through the algorithms of "Breaking the 2^n-Barrier for Irredundance" (arXiv 0909.4224).

    Without a command, start the app. FILE is a path, - for standard input, or gallery:NAME.
    """
    if context.invoked_subcommand is None:
        context.invoke(graphs.serve)


for command in (
    *(graphs.serve, graphs.info, runs.decide, runs.trace, graphs.solve),
    *(runs.kernel, analyze.analyze, runs.export, classroom.grade),
):
    irrviz.add_command(command)


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # for consoles that lack φ
    try:
        status = irrviz.main(prog_name="irrviz", standalone_mode=False)
        sys.stdout.flush()
    except click.ClickException as error:
        status = _complain(error.format_message())
    except (InputError, QuestionError) as error:
        status = _complain(str(error))
    except (click.Abort, KeyboardInterrupt):
        status = INTERRUPTED
    except OSError as error:
        _discard_output()
        status = _complain(f"Cannot write the output: {error.strerror}.")
    sys.exit(status or 0)


def _complain(cause: str) -> int:
    click.echo(f"irrviz: {' '.join(cause.split())}", err=True)
    return BAD_INPUT


def _discard_output() -> None:
    """Or Python would fail again when it flushes at exit."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
