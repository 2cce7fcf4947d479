"""A hot hadron gas in a periodic box: the cascade of N. Sasaki (2001), and the whole hadron gas.

    import hadronbox

    result = hadronbox.run(energy_density=0.463, events=8)
    result.plot()

Units are GeV and fm with c = 1, and mb for cross sections. Every number is that of the `hadronbox`
command, bit for bit. Bad input raises a ValueError with that command's message.
"""

from importlib.metadata import version

from .arrays import PARTICLE, REACTION, Reactions, read_particle_lists
from .collisions import FINAL_PARTICLE, Collisions, afterburn, collide
from .measuring import Estimate, Transport, analyze, run, transport
from .properties import FreeGas, cross_sections, free_gas, hadron_table, lattice_qcd
from .result import Family, Result
from .scenario import Scenario
from .simulation import Simulation

__version__ = version("hadronbox")

__all__ = [
    "FINAL_PARTICLE",
    "PARTICLE",
    "REACTION",
    "Collisions",
    "Estimate",
    "Family",
    "FreeGas",
    "Reactions",
    "Result",
    "Scenario",
    "Simulation",
    "Transport",
    "afterburn",
    "analyze",
    "collide",
    "cross_sections",
    "free_gas",
    "hadron_table",
    "lattice_qcd",
    "read_particle_lists",
    "run",
    "transport",
]
