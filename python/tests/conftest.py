import signal
import subprocess
import sys
from pathlib import Path

import matplotlib
import pytest

matplotlib.use("Agg")

# A job that a script starts in the background inherits an ignored Ctrl-C, and the endless runs would never stop.
signal.signal(signal.SIGINT, signal.default_int_handler)


@pytest.fixture
def command(tmp_path, monkeypatch):
    """Runs the `hadronbox` command that the wheel has installed, in an empty folder."""
    monkeypatch.chdir(tmp_path)

    def run(line):
        program = Path(sys.executable).with_name("hadronbox")
        return subprocess.run([program, *line.split()], capture_output=True, encoding="utf-8", check=False)

    return run
