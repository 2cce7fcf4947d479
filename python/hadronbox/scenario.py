"""What to simulate."""

from __future__ import annotations

import html
import math
import os
import pathlib
import re
import warnings
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any, TypeAlias
from urllib.parse import quote

import numpy as np
import tomli_w

from . import _native
from .arrays import Path

#: A scenario, the name of a built-in one, the path of a file, a link, or None for the default box.
Source: TypeAlias = "Scenario | Path | None"


class Scenario:
    """Everything that decides a run. It is checked when it is made, and never changes.

    Args:
        source: Another scenario, the name of a built-in one, the path of a file, or a link.
        keys: Any keys of a scenario file, which take the place of the source's. Among them are
            `volume` (fm³), `baryon_density` (fm⁻³), `energy_density` (GeV/fm³), `temperature` and
            `baryon_potential` (GeV), `until`, `every` and `average_from` (fm/c), `events`, `seed`,
            `model`, `off`, `on`, `scale`, `expansion`, `expansion_time` (fm/c), `sound_wave`, `shock_tube`,
            `statistics`, `start` and `interventions`. `start` may also be the path of a
            particle list, or particles as a table. Lists and tables may be NumPy's or pandas's. A key that is
            None is left out.
    """

    def __init__(self, source: Source = None, /, **keys: Any) -> None:
        if isinstance(source, Scenario):
            native = source._native
        else:
            native = _native.Scenario("") if source is None else _native.Scenario.open(source)

        start_file = keys.pop("start") if _is_file(keys.get("start")) else None
        if keys:
            native = _with_keys(native, keys)

        if start_file is not None:
            native, notes = native.with_start_from(start_file)
            for note in notes:
                warnings.warn(note, stacklevel=2)

        self._native: _native.Scenario = native

    @classmethod
    def from_toml(cls, text: str) -> Scenario:
        """Reads the text of a scenario file."""
        return cls._of(_native.Scenario(text))

    def to_toml(self) -> str:
        """The text of a scenario file that gives the same run."""
        return self._native.to_toml()

    def link(self, page: str = "hadronbox.html") -> str:
        """The address that opens it in the `page`, which is the address of a hadronbox.html."""
        return self._native.link(page)

    def show(self, page: Path | None = None, height: int = 720) -> LivePage:
        """The live page with this scenario, for the last line of a notebook's cell.

        Args:
            page: The web address of a hadronbox.html, or its path. Jupyter serves only files within
                its own folder, and VS Code and Colab serve none. By default it is the hosted page: the one
                that the variable HADRONBOX_ADDRESS names, or else that of this release.
            height: In pixels.
        """
        address = _hosted_page() if page is None else os.fspath(page)
        if not re.match("https?://", address):
            if not os.path.isfile(address):
                raise FileNotFoundError(f"there is no page at {address}. web/build.sh writes hadronbox.html.")
            address = quote(pathlib.Path(os.path.relpath(address)).as_posix())

        return LivePage(self.link(address), height)

    @classmethod
    def _of(cls, native: _native.Scenario) -> Scenario:
        scenario = cls.__new__(cls)
        scenario._native = native
        return scenario

    def __getstate__(self) -> tuple[str, list[float] | None]:
        return self.to_toml(), None

    def __setstate__(self, state: tuple[str, list[float] | None]) -> None:
        text, point = state
        self._native = _native.Scenario(text)

        # Earlier releases kept T and μ_B beside the text, which did not record them.
        if point is not None:
            self._native = _with_keys(self._native, {"temperature": point[0], "baryon_potential": point[1]})

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Scenario) and self._native == other._native

    def __hash__(self) -> int:
        # What has set the densities is no part of what makes two scenarios equal.
        return hash(re.sub(r"(?m)^set_by = .*\n", "", self.to_toml()))

    def __repr__(self) -> str:
        return f"Scenario.from_toml({self.to_toml()!r})"


@dataclass(frozen=True)
class LivePage:
    """A notebook shows it as a frame with the running page, and a link to it."""

    address: str
    height: int

    def _repr_html_(self) -> str:
        source = html.escape(self.address)
        frame = f'<iframe src="{source}" title="hadronbox" width="100%" height="{self.height:d}" allow="fullscreen">'
        link = f'<a href="{source}" target="_blank">Open the page in a tab of its own</a>'
        return f"{frame}</iframe><p>{link}, if the frame stays empty.</p>"


def _hosted_page() -> str:
    """The release workflow writes its address beside this file."""
    released = pathlib.Path(__file__).with_name("address.txt")
    address = os.environ.get("HADRONBOX_ADDRESS") or (released.read_text().strip() if released.exists() else "")

    if not address:
        raise ValueError("this build knows no hosted page. Give `page`, or set the variable HADRONBOX_ADDRESS.")
    return address


def _is_file(start: object) -> bool:
    """No name of a start has a dot or a folder."""
    return isinstance(start, os.PathLike) or (isinstance(start, str) and re.search(r"[./\\]", start) is not None)


def _with_keys(native: _native.Scenario, keys: dict[str, Any]) -> _native.Scenario:
    for key in ["off", "on", "without", "scale", "interventions"]:
        if isinstance(keys.get(key), (str, Mapping)):
            keys[key] = [keys[key]]

    if columns := _particle_columns(keys.get("start")):
        keys["start"] = {"particles": _listed(keys["start"], columns)}

    try:
        return native.with_keys(tomli_w.dumps(_plain(keys, "")))
    except ValueError as error:
        # The user has seen no file, and so no line of it.
        raise ValueError(re.sub(r"^scenario(, line \d+)?: ", "", str(error))) from None


def _particle_columns(start: Any) -> list[str]:
    """The names of its columns if it is a table of particles, and otherwise none."""
    if isinstance(start, np.ndarray):
        return list(start.dtype.names or ())
    if isinstance(start, Mapping):
        return list(start) if {"pdg", "px"} & set(start) else []
    return list(getattr(start, "columns", ()))


def _listed(particles: Any, columns: list[str]) -> list[list[Any]]:
    """Rows with OSCAR's column names, as a scenario file lists them."""
    needed = ["pdg", "mass", "x", "y", "z", "px", "py", "pz"]
    if missing := [name for name in needed if name not in columns]:
        raise ValueError(
            f"the starting particles lack {', '.join(missing)}. They need the columns {', '.join(needed)}."
        )

    try:
        table = np.column_stack(np.broadcast_arrays(*(np.asarray(particles[name], float) for name in needed)))
    except ValueError:
        raise ValueError("the columns of the starting particles must be numbers, and equally long") from None
    return [[pdg, mass, rest[:3], rest[3:]] for pdg, mass, *rest in table.tolist()]


def _plain(value: Any, key: str) -> Any:
    """The value of this `key` in the types that TOML has."""
    if hasattr(value, "columns") and hasattr(value, "to_dict"):
        # A DataFrame has NaN where a row lacks a key.
        value = [row.dropna().to_dict() for _, row in value.iterrows()]
    elif key == "counts" and hasattr(value, "to_dict"):
        value = value.to_dict()
    elif hasattr(value, "tolist"):
        value = value.tolist()

    if isinstance(value, Mapping):
        return {str(name): _plain(item, name) for name, item in value.items() if item is not None}
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    if isinstance(value, Iterable) and not isinstance(value, (str, bytes)):
        return [_plain(item, key) for item in (sorted(value) if isinstance(value, (set, frozenset)) else value)]

    if isinstance(value, int) and abs(value) >= 2**63:
        raise ValueError(f"`{key}` is {value}; whole numbers are allowed up to {2**63 - 1}")
    if isinstance(value, float) and value.is_integer() and abs(value) <= 2**53:
        # A whole number serves for a decimal in any key, but not the reverse. It has no −0, though.
        return value if value == 0 and math.copysign(1, value) < 0 else int(value)
    return value
