"""What is known of a model without a run."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from . import _native
from .arrays import Path, Table
from .scenario import Scenario


@dataclass(frozen=True, eq=False)
class FreeGas:
    """The Boltzmann gas of a model's hadrons, with no interactions.

    Attributes:
        density: Of all hadrons, in fm⁻³.
        energy_density: In GeV/fm³, rest masses included.
        pressure: In GeV/fm³.
        entropy_density: In fm⁻³.
        baryon_density: The net one, in fm⁻³.
        species: The first four for each isospin multiplet, beside the column `name`.
    """

    density: float
    energy_density: float
    pressure: float
    entropy_density: float
    baryon_density: float
    species: Table


def cross_sections(
    a: str | int,
    b: str | int,
    sqrt_s: ArrayLike,
    *,
    final_states: bool = False,
    model: str | None = None,
    hadrons: Path | None = None,
) -> Table:
    """The columns of `hadronbox xsec`, in mb. Below the pair's threshold they are zero.

    Args:
        a: A name such as "p", "pi+" or "Delta++", or a PDG code. A resonance is at its pole mass.
        b: Its partner.
        sqrt_s: One or more energies in the pair's frame, in GeV.
        final_states: List the stable particles that are left after all decays, and not the reactions.
        model: "urasima-b", which is the default, "urasima-a", "full" or "full-2".
        hadrons: Your own hadron table.
    """
    energies = np.asarray(sqrt_s, dtype=float).ravel().tolist()
    return _model(model, hadrons).cross_sections([str(a), str(b)], energies, final_states)


def hadron_table(*, model: str | None = None, hadrons: Path | None = None) -> Table:
    """A row for each charge state of a model. Its pole mass and its width there are in GeV."""
    names = [
        "name",
        "pdg",
        "species",
        "family",
        "mass",
        "width",
        "spin_states",
        "charge",
        "baryon_number",
        "strangeness",
    ]
    columns = zip(*_model(model, hadrons).hadron_table())

    return {name: np.array(column) for name, column in zip(names, columns)}


def free_gas(
    temperature: float, baryon_potential: float = 0.0, *, model: str | None = None, hadrons: Path | None = None
) -> FreeGas:
    """A model's free gas at T and μ_B, in GeV, with no net strangeness."""
    baryon_density, total, species = _model(model, hadrons).free_gas(temperature, baryon_potential)

    names = ["name", "density", "energy_density", "pressure", "entropy_density"]
    table = {name: np.array(column) for name, column in zip(names, zip(*species))}
    return FreeGas(*total[1:], baryon_density, table)


def lattice_qcd() -> Table:
    """The equation of state of lattice QCD at μ_B = 0 (HotQCD: Bazavov et al., 2014).

    The columns are `temperature_GeV`, `pressure_over_T4`, `energy_density_over_T4` and
    `entropy_density_over_T3`, with ħ = c = 1. Each of the last three has another that ends in `_error`.
    """
    return _native.lattice_qcd()


def _model(model: str | None, hadrons: Path | None) -> _native.Scenario:
    return Scenario(model=model, hadrons=hadrons)._native
