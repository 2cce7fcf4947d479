"""Draws a result with matplotlib."""

from typing import NamedTuple

import matplotlib.pyplot as plt
import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from .result import Family, Result

#: The columns of the fugacities of π, K, N and Λ, by the family in whose colour each is drawn.
_FUGACITIES = {"pi": "pion_fugacity", "kaons": "fugacity_K", "N": "fugacity_N", "hyperons": "fugacity_Lambda"}


class Curve(NamedTuple):
    """One quantity of the timeline, whose columns are its name and its unit, with `_error` between."""

    family: Family
    name: str
    unit: str
    #: The free gas's value, if it has one.
    level: float | None


def against_time(result: Result) -> Figure:
    """A panel for each kind of quantity that the result has."""
    free = result.summary["free_gas"] or {}
    densities = free.get("densities_per_fm3", {})
    families = result.families

    # A user's table may have another key for its pions.
    by_key = {"pi": Family("pi", "π", "black")} | {it.key: it for it in families}
    levels = free.get("fugacities", {})
    fugacities = [
        Curve(by_key[key], name, "", levels.get(name.removeprefix("fugacity_"), levels.get("pi", 1.0)))
        for key, name in _FUGACITIES.items()
        if key in by_key
    ]

    panels = {
        "density (fm⁻³)": [Curve(it, f"density_{it.key}", "_per_fm3", densities.get(it.key)) for it in families],
        "number": [Curve(it, f"yield_{it.key}", "", None) for it in families],
        "inverse slope (GeV)": [Curve(it, f"slope_{it.key}", "_GeV", free.get("temperature_GeV")) for it in families],
        "fugacity": fugacities,
    }
    panels = {label: [curve for curve in curves if _is_measured(result, curve)] for label, curves in panels.items()}
    panels = {label: curves for label, curves in panels.items() if curves}
    if not panels:
        raise ValueError("there is nothing to plot, because this file has no list of particles")

    figure = plt.figure(figsize=(7.5, 0.6 + 2.2 * len(panels)), layout="constrained")
    column = figure.subplots(len(panels), sharex=True, squeeze=False)[:, 0]

    for axes, (label, curves) in zip(column, panels.items()):
        for curve in curves:
            _draw(axes, result, curve)

        axes.set_ylabel(label)
        axes.grid(alpha=0.25)

    if free:
        label = "free gas" if result.summary.get("is_free_gas_reachable", True) else "free gas (out of reach)"
        column[0].plot([], [], "--", color="grey", label=label)
    figure.legend(*column[0].get_legend_handles_labels(), loc="outside right upper", frameon=False)

    column[0].set_title(result.summary["title"], parse_math=False)
    column[-1].set_xlabel("t (fm/c)")
    return figure


def _is_measured(result: Result, curve: Curve) -> bool:
    values = result.timeline.get(curve.name + curve.unit)
    return values is not None and bool(np.any(values > 0))


def _draw(axes: Axes, result: Result, curve: Curve) -> None:
    times = result.timeline["t_fm"]
    values = result.timeline[curve.name + curve.unit]
    errors = result.timeline[f"{curve.name}_error{curve.unit}"]
    colour = curve.family.colour

    # A file may have a single time, which a line would not show.
    axes.plot(times, values, "o-" if len(times) < 5 else "-", color=colour, label=curve.family.symbol)
    axes.fill_between(times, values - errors, values + errors, color=colour, alpha=0.2, linewidth=0)

    if curve.level:
        is_shared = curve.unit != "_per_fm3"
        axes.axhline(curve.level, color="grey" if is_shared else colour, linestyle="--", linewidth=1)
