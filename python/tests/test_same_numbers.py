"""The package gives the numbers and the messages of the command line."""

import io
import json
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import hadronbox


def assert_same_table(ours, csv):
    theirs = pd.read_csv(csv, dtype=str).map(float).astype(float)
    pd.testing.assert_frame_equal(pd.DataFrame(ours), theirs, check_exact=True)


def assert_same_folder(result, folder):
    assert result.summary == json.loads(Path(folder, "summary.json").read_text(encoding="utf-8"))
    assert_same_table(result.timeline, Path(folder, "timeline.csv"))


@pytest.mark.parametrize(
    ("flags", "source", "keys"),
    [
        ("--volume 216 --off elastic@10", None, {"volume": 216, "interventions": [{"at": 10, "off": "elastic"}]}),
        ("star-39 --temperature 0.15", "star-39", {"temperature": np.float64(0.15)}),
        ("--model full --temperature 0.155", None, {"model": "full", "temperature": 0.155}),
        ("si-al", "si-al", {}),
        ("--sound-wave 0.2", None, {"sound_wave": 0.2}),
        ("--statistics quantum --start thermal", None, {"statistics": "quantum", "start": "thermal"}),
    ],
)
def test_a_run(command, flags, source, keys):
    assert command(f"run {flags} --events 3 --until 20 --out out").returncode == 0

    result = hadronbox.run(source, events=3, until=20, **keys)
    assert_same_folder(result, "out")
    assert result.scenario == hadronbox.Scenario(Path("out/scenario.toml"))


def test_an_expansion(command):
    assert command("run --expansion bjorken --expansion-time 5 --events 3 --until 20 --out out").returncode == 0

    result = hadronbox.run(expansion="bjorken", expansion_time=5, events=3, until=20)
    assert_same_folder(result, "out")
    assert_same_table(result.expansion, "out/expansion.csv")


def test_an_analysis_and_the_particles(command):
    command("run --volume 216 --events 2 --until 10 --write particles --out out")
    assert command("analyze out/particles.oscar --average-from 5 --out analysis").returncode == 0
    assert_same_folder(hadronbox.analyze("out/particles.oscar", average_from=5), "analysis")

    box = hadronbox.Simulation(volume=216, index=1)
    box.advance_to(10)
    _, written = hadronbox.read_particle_lists("out/particles.oscar")[-1]

    for name in hadronbox.PARTICLE.names:
        np.testing.assert_allclose(box.particles()[name], written[name], rtol=1e-7, atol=1e-9)


@pytest.mark.parametrize("flag", ["", "--final-states"])
def test_cross_sections(command, flag):
    printed = command(f"xsec pi+ 2212 --sqrt-s 1,1.2,1.7 {flag}").stdout
    ours = hadronbox.cross_sections("pi+", 2212, np.array([1, 1.2, 1.7]), final_states=bool(flag))

    assert_same_table(ours, io.StringIO(printed))


@pytest.mark.parametrize(
    ("line", "call"),
    [
        ("run --volume -1 --out out", lambda: hadronbox.run(volume=-1)),
        ("run --temperature 155 --out out", lambda: hadronbox.Simulation(temperature=155)),
        ("run --off elastik --out out", lambda: hadronbox.Simulation().switch_off("elastik")),
        ("run no-such-box --out out", lambda: hadronbox.run("no-such-box")),
        ("analyze missing.oscar --out out", lambda: hadronbox.analyze("missing.oscar")),
        ("xsec pion p --sqrt-s 2", lambda: hadronbox.cross_sections("pion", "p", 2)),
    ],
)
def test_a_mistake(command, line, call):
    refusal = command(line)
    assert refusal.returncode == 2

    with pytest.raises(ValueError) as raised:
        call()
    assert refusal.stderr.removeprefix("error: ").strip() in str(raised.value)


def test_a_switch_with_the_time_of_a_flag_is_led_to_the_interventions():
    with pytest.raises(ValueError, match="`interventions`"):
        hadronbox.Scenario(off="multi-particle@150")


@pytest.mark.parametrize(
    "call",
    [
        lambda: hadronbox.run(volum=3),
        lambda: hadronbox.run(volume="large"),
        lambda: hadronbox.run(volume=float("nan")),
        lambda: hadronbox.run(volume=1e300),
        lambda: hadronbox.run(events=-1),
        lambda: hadronbox.run(seed=2**70),
        lambda: hadronbox.run(threads=10**6),
        lambda: hadronbox.run(start=object()),
        lambda: hadronbox.run(start={"counts": {"p": 10**9}}),
        lambda: hadronbox.run(start=np.zeros(3, hadronbox.PARTICLE)),
        lambda: hadronbox.Simulation(index=-1),
        lambda: hadronbox.Simulation().advance_to(float("nan")),
        lambda: hadronbox.Simulation().heat(float("inf")),
        lambda: hadronbox.Simulation().inject_pions(2**31),
        lambda: hadronbox.cross_sections("p", "p", [float("nan")]),
        lambda: hadronbox.free_gas(0.15, 50),
        lambda: hadronbox.analyze(__file__, test_particles=0),
        lambda: hadronbox.analyze(__file__, model="fuller"),
        lambda: hadronbox.read_particle_lists(__file__),
    ],
)
def test_other_bad_input_raises_an_ordinary_exception(call):
    with pytest.raises((ValueError, TypeError, OverflowError)):
        call()
