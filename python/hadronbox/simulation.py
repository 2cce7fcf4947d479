"""One box that is advanced step by step."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _native
from .arrays import PARTICLE, REACTION, Reactions
from .scenario import Scenario, Source


class Simulation:
    """One box of a scenario, at time zero.

    Args:
        source: As for `Scenario`.
        index: Which box of the scenario's ensemble it is. Each has its own random numbers.
        keys: As for `Scenario`.
    """

    def __init__(self, source: Source = None, /, *, index: int = 0, **keys: Any) -> None:
        self._native = _native.Simulation(Scenario(source, **keys)._native, index)

    @property
    def time(self) -> float:
        """In fm/c."""
        return self._native.time()

    @property
    def volume(self) -> float:
        """In fm³."""
        return self._native.volume()

    @property
    def reactions(self) -> int:
        """How many collisions and decays there have been."""
        return self._native.reactions()

    @property
    def scenario(self) -> Scenario:
        """Its scenario with all that has been done to it, which gives this box again, bit for bit."""
        return Scenario._of(self._native.scenario())

    def advance_to(self, time: float) -> None:
        """Carries out every reaction up to `time`, in fm/c. After Ctrl-C it can go on from where it is."""
        self._native.advance_to(time)

    def record_to(self, time: float) -> Reactions:
        """Advances to this time, in fm/c, and returns the reactions on the way. Each takes about 350 bytes.

        After Ctrl-C, the next call also returns the reactions that the interrupted one had seen.
        """
        events, particles = self._native.record_to(time)
        channels = np.array(self._native.scenario().channels())

        return Reactions(events.view(REACTION), particles.view(PARTICLE), channels)

    def particles(self) -> NDArray[np.void]:
        """A copy of the particles, as rows of the type `PARTICLE`, in GeV and fm."""
        rows = np.empty(self._native.particle_count(), PARTICLE)
        self._native.fill_with_particles(rows.view(np.uint64))
        return rows

    def switch_off(self, reactions: str) -> None:
        """Switches off a group, a channel or one direction, such as "r-npi:Delta/backward"."""
        self._native.switch(reactions, False)

    def switch_on(self, reactions: str) -> None:
        """Switches them on."""
        self._native.switch(reactions, True)

    def heat(self, factor: float) -> None:
        """Multiplies the kinetic energy by this factor."""
        self._native.heat(factor)

    def expand(self, factor: float) -> None:
        """Multiplies the volume by this factor. Momenta go as 1/L."""
        self._native.expand(factor)

    def inject_pions(self, count: int) -> None:
        """Adds so many pions, with no net charge."""
        self._native.inject_pions(count)

    def inject_nucleon(self, kinetic_energy: float) -> None:
        """Adds a proton with this kinetic energy, in GeV."""
        self._native.inject_nucleon(kinetic_energy)

    def copy(self) -> Simulation:
        """A twin that goes on exactly as this box does, until something is done to one of them."""
        twin = Simulation.__new__(Simulation)
        twin._native = self._native.copy()
        return twin

    __copy__ = copy

    def __deepcopy__(self, _memo: object) -> Simulation:
        return self.copy()

    def __repr__(self) -> str:
        return f"<Simulation: {self._native.particle_count()} particles in {self.volume:g} fm³ at {self.time:g} fm/c>"
