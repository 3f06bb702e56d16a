"""The command line, run in this process."""

import io
import json
import sys

import pytest

from irrviz.cli.main import main


@pytest.fixture
def irrviz(monkeypatch, capsys):
    def run(*arguments, stdin=b""):
        monkeypatch.setattr(sys, "argv", ["irrviz", *map(str, arguments)])
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BufferedReader(io.BytesIO(stdin))))
        with pytest.raises(SystemExit) as leaving:
            main()
        return leaving.value.code, *capsys.readouterr()

    return run


@pytest.fixture
def records(irrviz):
    def run(*arguments, **more):
        status, out, _ = irrviz(*arguments, "--json", **more)
        assert status == 0
        return [json.loads(line) for line in out.splitlines()]

    return run
