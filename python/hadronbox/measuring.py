"""Whole runs, and the files of any program."""

import json
import multiprocessing
import sys
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from tqdm import tqdm

from . import _native
from .arrays import Path, Table
from .result import Family, Result
from .scenario import Scenario, Source

Show = Callable[[float], object]


def run(source: Source = None, /, *, threads: int = 0, progress: bool | Show | None = None, **keys: Any) -> Result:
    """Runs all boxes of a scenario, as `hadronbox run` does. Ctrl-C stops it.

    Args:
        source: As for `Scenario`.
        threads: How many boxes run at once; by default one for each core. It changes no result.
        progress: Whether to show a bar; by default in a terminal and in a notebook. A function is
            called with the share that is done, and cancels the run if it raises an exception.
        keys: As for `Scenario`.
    """
    if not 0 <= threads <= 1024:
        raise ValueError(f"threads is {threads}; allowed are 1 to 1024, or 0 for all cores")
    scenario = Scenario(source, **keys)

    with _showing(progress) as show:
        return _result(*_native.measure(scenario._native, threads, show), scenario)


def analyze(
    path: Path,
    *,
    volume: float | None = None,
    test_particles: int | None = None,
    average_from: float | None = None,
    model: str | None = None,
    hadrons: Path | None = None,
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
        progress: As for `run`.
    """
    with _showing(progress) as show:
        return _result(*_native.analyze(path, volume, test_particles, average_from, model, hadrons, show), None)


def _result(summary: str, timeline: Table, families: list[tuple[str, str, str]], scenario: Scenario | None) -> Result:
    result = Result(json.loads(summary), timeline, [Family(*family) for family in families], scenario)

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
