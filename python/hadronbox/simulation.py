"""One box that is advanced step by step."""

from __future__ import annotations

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _native
from .arrays import PARTICLE, REACTION, Reactions, whole
from .scenario import Scenario, Source

#: Of the state in a pickle.
_VERSION = 1


class Simulation:
    """One box of a scenario, at time zero.

    It pickles, and then goes on bit for bit. While one thread works on it, any other waits.

    Args:
        source: As for `Scenario`.
        index: Which box of the scenario's ensemble it is. Each has its own random numbers.
        keys: As for `Scenario`.
    """

    def __init__(self, source: Source = None, /, *, index: int = 0, **keys: Any) -> None:
        index = whole("index", index)
        self._hold(_native.Simulation(Scenario(source, **keys)._native, index), index)

    def _hold(self, native: _native.Simulation, index: int) -> None:
        self._native = native
        self._index = index
        self._lock = threading.RLock()

    @contextmanager
    def _box(self) -> Iterator[_native.Simulation]:
        """The box, once no other thread is using it."""
        with self._lock:
            yield self._native

    @property
    def time(self) -> float:
        """In fm/c."""
        with self._box() as box:
            return box.time()

    @property
    def volume(self) -> float:
        """In fm³."""
        with self._box() as box:
            return box.volume()

    @property
    def statistics(self) -> str:
        """Those that hold at present: "classical" or "quantum"."""
        with self._box() as box:
            return box.statistics()

    @property
    def edges(self) -> tuple[float, float, float]:
        """Along x, y and z, in fm."""
        with self._box() as box:
            return box.edges()

    @property
    def work(self) -> float:
        """What the gas has done in expanding, in GeV. A sudden change of the volume does not count."""
        with self._box() as box:
            return box.work()

    @property
    def reactions(self) -> int:
        """How many collisions and decays there have been."""
        with self._box() as box:
            return box.reactions()

    @property
    def scenario(self) -> Scenario:
        """Its scenario with all that has been done to it, which gives this box again, bit for bit."""
        with self._box() as box:
            return Scenario._of(box.scenario())

    def advance_to(self, time: float) -> None:
        """Carries out every reaction up to `time`, in fm/c. After Ctrl-C it can go on from where it is."""
        with self._box() as box:
            box.advance_to(time)

    def record_to(self, time: float) -> Reactions:
        """Advances to this time, in fm/c, and returns the reactions on the way. Each takes about 350 bytes.

        After Ctrl-C, the next call also returns the reactions that the interrupted one had seen.
        """
        with self._box() as box:
            events, particles = box.record_to(time)
            channels = np.array(box.scenario().channels())

            return Reactions(events.view(REACTION), particles.view(PARTICLE), channels)

    def particles(self) -> NDArray[np.void]:
        """A copy of the particles, as rows of the type `PARTICLE`, in GeV and fm."""
        with self._box() as box:
            rows = np.empty(box.particle_count(), PARTICLE)
            box.fill_with_particles(rows.view(np.uint64))
            return rows

    def switch_off(self, reactions: str) -> None:
        """Switches off a group, a channel or one direction, such as "r-npi:Delta/backward"."""
        with self._box() as box:
            box.switch(reactions, False)

    def switch_on(self, reactions: str) -> None:
        """Switches them on."""
        with self._box() as box:
            box.switch(reactions, True)

    def scale(self, reactions: str, factor: float) -> None:
        """Lets a group or a channel run so many times as often as in the model, in both directions."""
        with self._box() as box:
            box.scale(reactions, factor)

    def heat(self, factor: float) -> None:
        """Multiplies the kinetic energy by this factor."""
        with self._box() as box:
            box.heat(factor)

    def expand(self, factor: float) -> None:
        """Multiplies the volume by this factor. Momenta go as 1/L."""
        with self._box() as box:
            box.expand(factor)

    def let_go(self, expansion: str, time: float = 20.0) -> None:
        """From now on all edges ("hubble") or that along z ("bjorken") grow as 1 + t/`time`, in fm/c."""
        with self._box() as box:
            box.let_go(expansion, time)

    def switch_statistics(self, statistics: str) -> None:
        """From now on the reactions are "classical", or "quantum" with Pauli blocking and Bose enhancement."""
        with self._box() as box:
            box.switch_statistics(statistics)

    def stop_expansion(self) -> None:
        """The box keeps its present size."""
        with self._box() as box:
            box.stop_expansion()

    def inject_pions(self, count: int) -> None:
        """Adds so many pions, with no net charge."""
        with self._box() as box:
            box.inject_pions(whole("count", count))

    def inject_nucleon(self, kinetic_energy: float) -> None:
        """Adds a proton with this kinetic energy, in GeV."""
        with self._box() as box:
            box.inject_nucleon(kinetic_energy)

    def copy(self) -> Simulation:
        """A twin that goes on exactly as this box does, until something is done to one of them."""
        twin = Simulation.__new__(Simulation)
        with self._box() as box:
            twin._hold(box.copy(), self._index)
        return twin

    __copy__ = copy

    def __deepcopy__(self, _memo: object) -> Simulation:
        return self.copy()

    def __getstate__(self) -> tuple[Any, ...]:
        with self._box() as box:
            return _VERSION, box.scenario().to_toml(), self._index, box.time(), *box.packed()

    def __setstate__(self, state: tuple[Any, ...]) -> None:
        if state[0] > _VERSION:
            raise ValueError("this box was pickled by a newer hadronbox. Update hadronbox.")

        _, text, index, time, done, packed = state
        self._hold(_native.Simulation.unpacked(_native.Scenario(text), index, time, done, packed), index)

    def __repr__(self) -> str:
        with self._box() as box:
            return f"<Simulation: {box.particle_count()} particles in {box.volume():g} fm³ at {box.time():g} fm/c>"
