"""Particles and reactions as NumPy arrays. `src/rows.rs` has the same layouts."""

from dataclasses import dataclass
from os import PathLike
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from . import _native

Path: TypeAlias = str | PathLike[str]
#: Columns by their names. `pandas.DataFrame` takes it as it is.
Table: TypeAlias = dict[str, NDArray[Any]]

#: The columns of an OSCAR2013 file: t in fm/c; x, y and z in fm; mass, p0, px, py and pz in GeV.
PARTICLE = np.dtype(
    [(name, "f8") for name in ["t", "x", "y", "z", "mass", "p0", "px", "py", "pz"]]
    + [("pdg", "i8"), ("ID", "u8"), ("charge", "i8")]
)

#: One reaction: t in fm/c, x, y and z in fm, and sqrt_s in GeV. `Reactions` explains the rest.
REACTION = np.dtype(
    [(name, "f8") for name in ["t", "x", "y", "z", "sqrt_s"]]
    + [("first", "i8"), ("channel", "i4"), ("incoming", "u1"), ("outgoing", "u1"), ("forward", "?")],
    align=True,
)


@dataclass(frozen=True, eq=False)
class Reactions:
    """The reactions of a stretch of time, in their order.

    Attributes:
        events: A row for each, of the type `REACTION`. `forward` is true for a decay or an excitation,
            and false for its reverse.
        particles: Rows of the type `PARTICLE`. A reaction's `incoming` particles begin at its row
            `first`, and its `outgoing` ones follow them. They may lie a little outside the box.
        channels: The keys, such as "r-npi:Delta", in which `channel` is a place.
    """

    events: NDArray[np.void]
    particles: NDArray[np.void]
    channels: NDArray[np.str_]

    def __len__(self) -> int:
        return len(self.events)

    def counts(self) -> Table:
        """How often each channel ran, in the columns `channel`, `forward` and `backward`."""
        channel = self.events["channel"]
        forward = self.events["forward"]

        return {
            "channel": self.channels,
            "forward": np.bincount(channel[forward], minlength=len(self.channels)),
            "backward": np.bincount(channel[~forward], minlength=len(self.channels)),
        }


def whole(name: str, number: float) -> int:
    """A count, which a notebook may well hold as 8.0. `name` is for the message if it is none."""
    if not (0 <= number < 2**32 and number == int(number)):
        raise ValueError(f"{name} is {number}; allowed are whole numbers from 0 to {2**32 - 1}")
    return int(number)


def read_particle_lists(path: Path) -> list[tuple[int, NDArray[np.void]]]:
    """Reads a file of any program that `analyze` knows, all into memory.

    Each list comes with the number of its box, and has rows of the type `PARTICLE`.
    """
    return [(box, words.view(PARTICLE)) for box, words in _native.read_particle_lists(path)]
