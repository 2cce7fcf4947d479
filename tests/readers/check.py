"""Reads a run's files with sparkx, ASE and pandas, and compares what the three find.

Usage: check.py DIR, where DIR comes from `hadronbox run --write particles,xyz`.
"""

import json
import math
import sys
import tomllib
from pathlib import Path

import ase.io
import pandas
from sparkx.Oscar import Oscar


def check(folder: Path) -> None:
    scenario = tomllib.loads((folder / "scenario.toml").read_text())
    timeline = pandas.read_csv(folder / "timeline.csv")
    events = Oscar(str(folder / "particles.oscar")).particle_objects_list()
    frames = ase.io.read(folder / "particles.xyz", index=":")
    boxes, times, volume = scenario["events"], len(timeline), scenario["volume"]
    assert len(events) == len(frames) == boxes * times > 1

    energy = scenario["energy_density"] * volume
    for particles, frame in zip(events, frames, strict=True):
        assert [particle.pdg for particle in particles] == list(frame.arrays["pdg"])
        assert math.isclose(sum(particle.E for particle in particles), energy, rel_tol=1e-9)
        assert math.isclose(frame.arrays["energy_GeV"].sum(), energy, rel_tol=1e-9)
        assert math.isclose(frame.get_volume(), volume, rel_tol=1e-9)

    densities = timeline.filter(regex="^density_").filter(regex="^(?!.*_error)").sum(axis=1)
    for row, density in enumerate(densities):
        assert round(density * volume * boxes) == sum(len(particles) for particles in events[row::times])
    assert json.loads((folder / "summary.json").read_text())["reactions"] > 0
    print(f"sparkx, ASE and pandas agree on {len(events)} particle lists")


if __name__ == "__main__":
    check(Path(sys.argv[1]))
