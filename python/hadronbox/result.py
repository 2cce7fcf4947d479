"""What a run or an analysis has found."""

from __future__ import annotations

import html
import math
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from .arrays import Table
from .scenario import Scenario

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_VERDICTS = ["thermal_equilibrium", "chemical_equilibrium", "detailed_balance"]


class Family(NamedTuple):
    """Hadrons that are counted and drawn together, with their colour in the window."""

    key: str
    symbol: str
    colour: str


@dataclass(frozen=True, eq=False, repr=False)
class Result:
    """What `hadronbox run` or `hadronbox analyze` writes to its folder. Each name ends in its unit.

    Attributes:
        summary: The contents of summary.json.
        timeline: The columns of timeline.csv. A value that is withheld is NaN.
        families: Those that the keys and the columns are named after.
        scenario: None for the analysis of a file.
        expansion: The columns of expansion.csv. None unless the box has expanded.
    """

    summary: dict[str, Any]
    timeline: Table
    families: list[Family]
    scenario: Scenario | None
    expansion: Table | None = None

    @property
    def channels(self) -> Table:
        """How often each channel of a run ran within the averaging window, forward and backward."""
        counts = self.summary["channels"] or {}
        directions = {way: np.array([each[way] for each in counts.values()]) for way in ["forward", "backward"]}

        return {"channel": np.array(list(counts)), **directions}

    def plot(self) -> Figure:
        """The densities, the inverse slopes and the fugacities against time, beside the free gas."""
        # Importing matplotlib takes longer than many a run.
        from .plots import against_time

        return against_time(self)

    def _rows(self) -> list[tuple[str, str, str]]:
        """The name, the measured value and the free gas's value of each quantity."""
        summary = self.summary
        free = summary["free_gas"] or {}
        rows = []

        def add(name: str, estimate: dict[str, float] | None, free_value: float | None, scale: float = 1.0) -> None:
            if estimate is not None:
                rows.append((name, _with_error(estimate, scale), f"{scale * free_value:.4g}" if free_value else ""))

        add("temperature (MeV)", summary["temperature_GeV"], free.get("temperature_GeV"), 1e3)
        for key, fugacity in sorted(summary["fugacities"].items(), key=lambda item: item[0] != "pi"):
            add(f"fugacity of {key}", fugacity, free.get("fugacities", {}).get(key, 1.0))
        add("pressure (GeV/fm³)", summary["pressure_GeV_per_fm3"], free.get("total", {}).get("pressure_GeV_per_fm3"))

        for key, symbol, _ in self.families:
            add(f"{symbol} (fm⁻³)", summary["densities_per_fm3"].get(key), free.get("densities_per_fm3", {}).get(key))
            add(f"number of {symbol}", summary.get("yields_per_collision", {}).get(key), None)

        if freeze_out := summary.get("freeze_out"):
            for kind in ["chemical", "kinetic"]:
                add(f"{kind} freeze-out (fm/c)", freeze_out[kind]["time"], None)
                add(f"{kind} freeze-out (MeV)", freeze_out[kind]["temperature"], None, 1e3)

        for key in _VERDICTS:
            if verdict := summary.get(key):
                rows.append((key.replace("_", " "), f"{verdict['status']}: {verdict['reason']}", ""))
        return rows

    def _table(self) -> list[tuple[str, str, str]]:
        start, end = self.summary["average_window_fm"]
        free = "free gas" if self.summary.get("is_free_gas_reachable", True) else "free gas (out of reach)"
        return [(self.summary["title"], f"{start:g} to {end:g} fm/c", free), *self._rows()]

    def __repr__(self) -> str:
        return "\n".join(f"{name:24} {ours:24} {free}".rstrip() for name, ours, free in self._table())

    def _repr_html_(self) -> str:
        def line(tag: str, cells: tuple[str, ...]) -> str:
            return "<tr>" + "".join(f"<{tag}>{html.escape(cell)}</{tag}>" for cell in cells) + "</tr>"

        header, *rows = self._table()
        body = "".join(line("td", row) for row in rows)
        return f"<table><thead>{line('th', header)}</thead><tbody>{body}</tbody></table>"


def _with_error(estimate: dict[str, float], scale: float) -> str:
    """Rounded to two digits of the error. JSON has null for a number that is not known."""
    value, error = estimate["value"], estimate["error"]
    if value is None:
        return ""
    if not error or error < 1e-9 * abs(value):
        return f"{scale * value:.4g}"

    decimals = max(0, 1 - math.floor(math.log10(scale * error)))
    return f"{scale * value:.{decimals}f} ± {scale * error:.{decimals}f}"
