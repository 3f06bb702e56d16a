"""The wheel, built here and run from another folder."""

import json
import os
import subprocess
import sys
import zipfile
from pathlib import Path

ROOT = Path(__file__).parents[1]


def test_the_wheel_runs_from_any_folder_with_its_assets(tmp_path):
    subprocess.run(
        [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path],
        cwd=ROOT,
        check=True,
        capture_output=True,
    )
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(site := tmp_path / "site")
        packed = set(wheel.namelist())
    assets = filter(Path.is_file, ROOT.glob("assets/**/*.*"))  # Jupyter leaves a folder .ipynb_checkpoints there
    needed = [*assets, ROOT / "app.py", ROOT / ".streamlit" / "config.toml"]
    assert {f"irrviz/{path.relative_to(ROOT).as_posix()}" for path in needed} <= packed
    assert {path.relative_to(ROOT).as_posix() for path in ROOT.glob("irrviz/web/**/*.*")} <= packed

    def run(*arguments):
        environment = os.environ | {"PYTHONPATH": str(site)}
        return subprocess.run(
            [sys.executable, *arguments], cwd=tmp_path, env=environment, check=True, capture_output=True, text=True
        ).stdout

    assert run("-c", "from irrviz.resources import APP; print(APP)").strip() == str(site / "irrviz" / "app.py")
    assert json.loads(run("-m", "irrviz", "decide", "gallery:petersen", "-k", "5", "--json"))["answer"]
    run("-m", "irrviz", "export", "gallery:petersen", "-k", "5", "-o", "page.html")
    assert (tmp_path / "page.html").stat().st_size > 100_000
