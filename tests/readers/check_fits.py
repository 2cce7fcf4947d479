"""Holds the fits of `hadronbox pool` against SciPy's, and a class's slope of P(ε) against the study's.

Usage: check_fits.py REPORTS EOS-PRESSURE.csv
"""

import json
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from scipy.optimize import curve_fit

Law = Callable[[Any, float, float], Any]

LAWS: dict[str, Law] = {
    "line": lambda x, a, b: a + b * x,
    "power": lambda x, a, b: a * x**b,
    "exponential": lambda x, a, b: a * np.exp(b * x),
}
# With errors in y alone, and in both.
AXES = [("eps", "P"), ("n", "P")]


def pooled(reports: str, *flags: str) -> tuple[Any, Any]:
    """Our fit, and the table that it was made of."""
    with tempfile.TemporaryDirectory() as out:
        subprocess.run(["hadronbox", "pool", reports, "--out", out, *flags], check=True, capture_output=True)
        return json.loads(Path(out, "fit.json").read_text()), pd.read_csv(Path(out, "readings.csv"))


def column(table: Any, key: str) -> tuple[Any, Any]:
    """Its values and their errors."""
    name = next(it for it in table.columns if it.split()[0] == key.replace("eps", "ε"))
    return table[name].to_numpy(), table[f"σ {name}"].to_numpy()


def scipy_fit(law: Law, x: Any, x_error: Any, y: Any, y_error: Any) -> tuple[Any, Any, float]:
    """The parameters, their errors and χ², with the effective variance."""
    found = np.array([0.1, 1.0])

    for _ in range(30):
        slope = (law(x + 1e-6, *found) - law(x - 1e-6, *found)) / 2e-6
        sigma = np.hypot(y_error, slope * x_error)
        found, covariance = curve_fit(law, x, y, found, sigma, absolute_sigma=True, xtol=1e-14, ftol=1e-14)

    return found, np.sqrt(np.diag(covariance)), float(np.sum(((y - law(x, *found)) / sigma) ** 2))


def check_fits(reports: str) -> None:
    for name, law in LAWS.items():
        for x_key, y_key in AXES:
            ours, table = pooled(reports, "--no-check", "--fit", name, "--x", x_key, "--y", y_key)
            values, errors, chi_squared = scipy_fit(law, *column(table, x_key), *column(table, y_key))

            gaps = [abs(ours[key]["value"] - value) / error for key, value, error in zip("ab", values, errors)]
            gaps += [abs(ours[key]["error"] / error - 1) for key, error in zip("ab", errors)]
            gaps.append(abs(ours["chi_squared"] / chi_squared - 1))

            print(f"{name}, {y_key} against {x_key}: differs from SciPy by {max(gaps):.1e}")
            assert max(gaps) < 1e-3


def check_slope(reports: str, study_file: str) -> None:
    """P(ε) is slightly curved, so a line's slope depends on the places and weights of its points. The study's
    curve is therefore read at the class's places, and fitted with the class's weights."""
    ours, table = pooled(reports)
    assert set(table["Check"]) == {"confirmed"}

    study = pd.read_csv(study_file)
    study = study[study["series"] == study["series"][0]].to_numpy()[:, 1:].astype(float)
    curve, covariance = np.polyfit(study[:, 0], study[:, 1], 2, w=1 / study[:, 2], cov="unscaled")

    (places, _), (_, errors) = column(table, "eps"), column(table, "P")
    slopes_of_powers = np.polyfit(places, np.vander(places, 3), 1, w=1 / errors)[0]
    slope, error = slopes_of_powers @ curve, np.sqrt(slopes_of_powers @ covariance @ slopes_of_powers)

    print(f"the class: {ours['b']['value']:.4f} ± {ours['b']['error']:.4f}; the study: {slope:.4f} ± {error:.4f}")
    assert abs(ours["b"]["value"] - slope) < 3 * np.hypot(ours["b"]["error"], error)


if __name__ == "__main__":
    check_fits(sys.argv[1])
    check_slope(sys.argv[1], sys.argv[2])
