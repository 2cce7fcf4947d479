"""Threads, processes, progress and Ctrl-C."""

import multiprocessing
import os
import pickle
import signal
import subprocess
import sys
import threading
from pathlib import Path

import pytest

import hadronbox

#: It would take hours.
ENDLESS = {"until": 1e7, "every": 1e5}


@pytest.mark.parametrize(
    "work", [lambda: hadronbox.run(**ENDLESS, events=4), lambda: hadronbox.Simulation().advance_to(1e7)]
)
def test_ctrl_c_stops_it(work):
    # The timer is a Python thread, so it also shows that the interpreter's lock is free.
    threading.Timer(1, os.kill, [os.getpid(), signal.SIGINT]).start()

    with pytest.raises(KeyboardInterrupt):
        work()


def test_ctrl_c_loses_no_recorded_reaction():
    box = hadronbox.Simulation(hadronbox.Scenario(volume=64))
    threading.Timer(0.2, os.kill, [os.getpid(), signal.SIGINT]).start()

    with pytest.raises(KeyboardInterrupt):
        box.record_to(1e7)
    assert box.time > 0

    assert len(box.record_to(box.time + 1)) == box.reactions


def test_a_function_hears_the_progress_and_can_cancel():
    shares = []

    def listen(share):
        shares.append(share)
        if len(set(shares)) > 3:
            raise TimeoutError

    with pytest.raises(TimeoutError):
        hadronbox.run(**ENDLESS, progress=listen)
    assert shares == sorted(shares) and 0 < shares[-1] < 1


def test_a_bar_shows_only_where_it_is_wanted(capsys):
    hadronbox.run(volume=64, until=5)
    assert capsys.readouterr().err == ""

    threading.Timer(2, os.kill, [os.getpid(), signal.SIGINT]).start()
    with pytest.raises(KeyboardInterrupt):
        hadronbox.run(**ENDLESS, progress=True)
    assert "%" in capsys.readouterr().err


@pytest.mark.parametrize("method", ["fork", "spawn"])
@pytest.mark.filterwarnings("ignore:This process")
def test_a_scan_in_other_processes_gives_the_same_bits(method):
    scenarios = [hadronbox.Scenario(volume=64, until=10, events=3, seed=seed) for seed in [1, 2]]
    ours = [hadronbox.run(scenario, threads=1) for scenario in scenarios]

    with multiprocessing.get_context(method).Pool(2) as pool:
        theirs = pool.map_async(hadronbox.run, scenarios).get(timeout=300)

    assert [result.summary for result in theirs] == [result.summary for result in ours]
    assert [result.scenario for result in theirs] == scenarios


def test_a_pickled_scenario_keeps_its_thermal_point():
    star = hadronbox.Scenario("star-39")
    restored = pickle.loads(pickle.dumps(star))

    assert restored == star and hash(restored) == hash(star)
    assert hadronbox.Scenario(restored, temperature=0.14) == hadronbox.Scenario(star, temperature=0.14)


def test_the_example_scan_runs(tmp_path):
    script = Path(__file__).parents[1] / "examples/scan.py"
    printed = subprocess.run([sys.executable, script], cwd=tmp_path, capture_output=True, encoding="utf-8", check=True)

    temperatures = [float(line.split()[4]) for line in printed.stdout.splitlines()]
    assert len(temperatures) == 4 and temperatures == sorted(temperatures)
