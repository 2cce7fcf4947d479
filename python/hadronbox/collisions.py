"""Events in open space: two nuclei, or a fluid code's particles. `src/collisions.rs` has the same layout."""

import html
import json
import warnings
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from . import _native
from .arrays import PARTICLE, Path, Table
from .measuring import Show, _checked, _showing
from .scenario import Scenario, Source

#: Its lower and its upper end, or one number for both.
Range: TypeAlias = float | Sequence[float] | NDArray[Any]

#: The columns of `PARTICLE`, and those of last-reactions.csv. `ancestor` is 0 unless a final decay has made the particle.
FINAL_PARTICLE = np.dtype(
    PARTICLE.descr
    + [(name, "f8") for name in ["last_t", "last_x", "last_y", "last_z"]]
    + [("ancestor", "i8"), ("last_reaction", "S31"), ("spectator", "?")]
)

_DEFAULTS: dict[str, Any] = {"model": "full-2", "until": 100}


@dataclass(frozen=True, eq=False, repr=False)
class Collisions:
    """What `hadronbox collide` or `hadronbox afterburn` writes to its folder. A notebook shows its report.

    Attributes:
        summary: The contents of summary.json.
        events: The columns of events.csv. An empty cell is NaN.
        particles: Each event's block of final.oscar, with rows of the type `FINAL_PARTICLE`.
        report: The text of report.html.
        scenario: All that decides the events, apart from an afterburner's file.
    """

    summary: dict[str, Any]
    events: Table
    particles: list[NDArray[np.void]]
    report: str
    scenario: Scenario

    def spectrum(self, species: str, name: str = "rapidity") -> Table:
        """One spectrum of the summary, in the columns `centre`, `value` and `error`.

        Args:
            species: Such as "charged", "pi-plus" or "proton".
            name: "rapidity", "pt", "mt", "v1_of_y", "v2_of_y" or "v2_of_pt".
        """
        known = self.summary["species"]
        if species not in known:
            raise ValueError(f"`{species}` is not counted. Choose one of {', '.join(known)}.")

        spectra = {key: bins for key, bins in known[species].items() if isinstance(bins, list)}
        if name not in spectra:
            raise ValueError(f"`{name}` is no spectrum. Choose one of {', '.join(spectra)}.")

        return {key: np.array([each[key] for each in spectra[name]], float) for key in ["centre", "value", "error"]}

    def __repr__(self) -> str:
        return f"<Collisions: {self.summary['title']}, {self.summary['events']} events>"

    def _repr_html_(self) -> str:
        return f'<iframe srcdoc="{html.escape(self.report)}" title="report" width="100%" height="720"></iframe>'


def collide(
    projectile: "str | Source",
    target: str | None = None,
    /,
    *,
    beam_momentum: float | None = None,
    beam_energy: float | None = None,
    sqrt_snn: float | None = None,
    impact: Range | None = None,
    centrality: Range | None = None,
    particles: bool = True,
    threads: int = 0,
    progress: bool | Show | None = None,
    **keys: Any,
) -> Collisions:
    """Lets two nuclei collide, as `hadronbox collide` does. Ctrl-C stops it.

    Args:
        projectile: An element's symbol, the like of "Xe129", or "p". Without a target, a scenario that has nuclei.
        target: Likewise.
        beam_momentum: Per nucleon on a target at rest, in GeV/c.
        beam_energy: Or the kinetic energy per nucleon, in GeV.
        sqrt_snn: Or the energy of two nucleons in their own frame, in GeV.
        impact: The range of the impact parameter, in fm.
        centrality: Or that of the centrality in percent; by default (0, 100).
        particles: Whether to keep the final particles, which take 168 bytes each.
        threads: As for `run`.
        progress: As for `run`.
        keys: As for `Scenario`, such as `events`, `seed`, `off` and `decay_pi0`. The model is full-2 unless told.
    """
    energies = {"beam_momentum": beam_momentum, "beam_energy": beam_energy, "sqrt_snn": sqrt_snn}
    ranges = {"impact": impact, "centrality": centrality}

    if target is None:
        if any(value is not None for value in (energies | ranges).values()):
            raise ValueError('give both nuclei, as in collide("Pb", "Pb", beam_momentum=40), or a scenario alone')
        return _events(Scenario(projectile, **keys), None, particles, threads, progress)

    if all(value is None for value in energies.values()):
        raise ValueError("give the energy with one of `beam_momentum`, `beam_energy` and `sqrt_snn`")

    given = {key: [value] * 2 if np.ndim(value) == 0 else value for key, value in ranges.items() if value is not None}
    nuclei = {"projectile": projectile, "target": target, "frozen_fermi_motion": True, **energies}
    start = {"nuclei": nuclei | (given or {"centrality": [0, 100]})}

    return _events(Scenario(Scenario(start=start, **_DEFAULTS), **keys), None, particles, threads, progress)


def afterburn(
    path: Path,
    source: Source = None,
    /,
    *,
    particles: bool = True,
    threads: int = 0,
    progress: bool | Show | None = None,
    **keys: Any,
) -> Collisions:
    """Lets the particles in a file rescatter and decay, as `hadronbox afterburn` does. Ctrl-C stops it.

    Args:
        path: Particles with their times and places of birth, in any format that `analyze` reads.
        source: A scenario for the model, the switches and the seed; by default the model full-2.
        particles: As for `collide`. Without them, a file of any size needs little memory.
        threads: As for `run`.
        progress: As for `run`.
        keys: As for `Scenario`, such as `seed` and `off`. With `events`, only so many are read.
    """
    scenario = Scenario(Scenario(**_DEFAULTS) if source is None else source, **keys)
    return _events(scenario, path, particles, threads, progress)


def _events(
    scenario: Scenario, path: Path | None, particles: bool, threads: int, progress: bool | Show | None
) -> Collisions:
    with _showing(progress) as show:
        text, events, lists, report = _native.events(scenario._native, path, particles, _checked(threads), show)

    summary = json.loads(text)
    for warning in summary["warnings"]:
        warnings.warn(warning, stacklevel=3)

    return Collisions(summary, events, [words.view(FINAL_PARTICLE) for words in lists], report, scenario)
