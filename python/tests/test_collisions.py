"""Events in open space are those of the commands, bit for bit."""

import json
import pickle
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import hadronbox
from hadronbox._native import run_command


def assert_same(found: hadronbox.Collisions, folder: Path) -> None:
    assert found.summary == json.loads((folder / "summary.json").read_text(encoding="utf-8"))
    assert found.report == (folder / "report.html").read_text(encoding="utf-8")

    table = pd.read_csv(folder / "events.csv")
    np.testing.assert_array_equal(pd.DataFrame(found.events)[table.columns], table)

    particles = np.concatenate(found.particles)
    written = np.loadtxt(folder / "final.oscar", dtype=hadronbox.PARTICLE)
    for name in written.dtype.names or ():
        np.testing.assert_array_equal(particles[name], written[name])

    last = pd.read_csv(folder / "last-reactions.csv")
    np.testing.assert_array_equal(particles["last_reaction"].astype(str), last["reaction"])
    np.testing.assert_array_equal(particles["last_t"], last["t_fm"])
    np.testing.assert_array_equal(particles["spectator"], last["is_spectator"])


def test_collide_gives_the_commands_events(tmp_path: Path) -> None:
    flags = "collide C O --sqrt-snn 7.7 --centrality 0:20 --events 5 --seed 3 --write last-reactions --out"
    assert run_command(["hadronbox", *flags.split(), str(tmp_path)]) == 0

    found = hadronbox.collide("C", "O", sqrt_snn=7.7, centrality=(0, 20), events=5, seed=3)
    assert_same(pickle.loads(pickle.dumps(found)), tmp_path)

    again = hadronbox.collide(found.scenario, particles=False)
    assert again.summary == found.summary and not again.particles
    assert 0.25 * found.spectrum("pi-plus")["value"].sum() == pytest.approx(found.events["pi_plus"].mean())


def test_afterburn_gives_the_commands_events(tmp_path: Path) -> None:
    source = tmp_path / "born.oscar"
    source.write_text(
        "#!OSCAR2013 particle_lists t x y z mass p0 px py pz pdg ID charge\n"
        "5 -2 0 0 0.138 0 0.3 0 0 211 0 1\n6 0 0 0 0.938 0 0 0 0 2212 1 1\n7 9 9 9 0.548 0 0 0 1 221 2 0\n"
        "7 9 9 0 0 0 0 0 1 22 3 0\n"
    )
    assert run_command(["hadronbox", "afterburn", str(source), "--out", str(tmp_path / "out")]) == 0

    with pytest.warns(UserWarning, match="left out"):
        assert_same(hadronbox.afterburn(source), tmp_path / "out")


def test_bad_input_is_a_value_error() -> None:
    with pytest.raises(ValueError, match="give the energy"):
        hadronbox.collide("Pb", "Pb")
    with pytest.raises(ValueError, match="only one of"):
        hadronbox.collide("Pb", "Pb", beam_momentum=40, sqrt_snn=8)
    with pytest.raises(ValueError, match="is no nucleus"):
        hadronbox.collide("lead", "Pb", beam_momentum=40)
    with pytest.raises(ValueError, match="no nuclei"):
        hadronbox.collide("default")
    with pytest.raises(ValueError, match="cannot read"):
        hadronbox.afterburn("missing.oscar")
