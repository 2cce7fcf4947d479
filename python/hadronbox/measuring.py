"""Whole runs, and the files of any program."""

import json
import multiprocessing
import sys
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple

from tqdm import tqdm

from . import _native
from .arrays import Path, Table, whole
from .result import Family, Result
from .scenario import Scenario, Source

Show = Callable[[float], object]


class Estimate(NamedTuple):
    """A measured value with its statistical error."""

    value: float
    error: float


class Transport(NamedTuple):
    """Green-Kubo integrals. One is None if the gas does not have it, or if the step is far too short for it.

    Attributes:
        diffusion: D in fm: that of one baryon, or of the net baryon number in a gas that has none.
        shear_viscosity: η in GeV/fm².
        heat_conductivity: κ in fm⁻².
        temperature: P/n in GeV.
    """

    diffusion: Estimate | None
    shear_viscosity: Estimate | None
    heat_conductivity: Estimate | None
    temperature: Estimate | None


def run(source: Source = None, /, *, threads: int = 0, progress: bool | Show | None = None, **keys: Any) -> Result:
    """Runs all boxes of a scenario, as `hadronbox run` does. Ctrl-C stops it.

    Args:
        source: As for `Scenario`.
        threads: How many boxes run at once; by default one for each core. It changes no result.
        progress: Whether to show a bar; by default in a terminal and in a notebook. A function is
            called with the share that is done, and cancels the run if it raises an exception.
        keys: As for `Scenario`.
    """
    scenario = Scenario(source, **keys)

    with _showing(progress) as show:
        return _result(*_native.measure(scenario._native, _checked(threads), show), scenario)


def transport(
    source: Source = None, /, *, step: float = 0.25, threads: int = 0, progress: bool | Show | None = None, **keys: Any
) -> Transport:
    """The transport coefficients of a scenario's gas, over its averaging window. It runs 8 boxes unless told.

    Args:
        source: As for `Scenario`.
        step: Between two samples, in fm/c. The correlations reach over 160 of them.
        threads: As for `run`.
        progress: As for `run`.
        keys: As for `Scenario`.
    """
    with _showing(progress) as show:
        estimates, notes = _native.transport(Scenario(source, **keys)._native, step, _checked(threads), show)

    for note in notes:
        warnings.warn(note, stacklevel=2)
    return Transport(*(None if each is None else Estimate(*each) for each in estimates))


def analyze(
    path: Path,
    *,
    volume: float | None = None,
    test_particles: int | None = None,
    average_from: float | None = None,
    model: str | None = None,
    hadrons: Path | None = None,
    statistics: str | None = None,
    progress: bool | Show | None = None,
) -> Result:
    """Measures and judges a particle list or a collision history, as `hadronbox analyze` does.

    Args:
        path: A file of hadronbox, SMASH, UrQMD, GiBUU or another program.
        volume: Of one box, in fm³, unless the file records it.
        test_particles: So many of the file's particles make one real one.
        average_from: When the averages begin, in fm/c; by default halfway through the file's times.
        model: The model whose free gas it is compared with.
        hadrons: Your own hadron table for that model.
        statistics: "classical" or "quantum"; by default what a file of ours records, or else classical.
        progress: As for `run`.
    """
    if test_particles is not None:
        test_particles = whole("test_particles", test_particles)

    with _showing(progress) as show:
        parts = _native.analyze(path, volume, test_particles, average_from, model, hadrons, statistics, show)
        return _result(*parts, None)


def _checked(threads: int) -> int:
    if not 0 <= threads <= 1024:
        raise ValueError(f"threads is {threads}; allowed are 1 to 1024, or 0 for all cores")
    return whole("threads", threads)


def _result(
    summary: str, tables: list[Table], families: list[tuple[str, str, str]], scenario: Scenario | None
) -> Result:
    timeline, expansion = tables
    named = [Family(*family) for family in families]
    result = Result(json.loads(summary), timeline, named, scenario, expansion or None)

    for warning in result.summary["warnings"]:
        warnings.warn(warning, stacklevel=3)
    return result


@contextmanager
def _showing(progress: bool | Show | None) -> Iterator[Show]:
    if progress is None:
        # The bars of a scan's workers would overwrite each other.
        is_watched = "ipykernel" in sys.modules or (sys.stderr is not None and sys.stderr.isatty())
        progress = is_watched and multiprocessing.parent_process() is None

    if callable(progress):
        yield progress
    elif progress:
        with tqdm(total=1000, bar_format="{bar} {percentage:3.0f}%, {remaining} left", delay=0.5, leave=False) as bar:
            yield lambda share: bar.update(round(1000 * share) - bar.n)
    else:
        yield lambda _: None
