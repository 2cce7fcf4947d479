"""What a notebook holds acts as its plain equivalent, and nothing is lost on the way."""

import pickle
import threading
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import hadronbox
from hadronbox import Scenario, Simulation

FIXTURES = Path(__file__).parents[2] / "tests" / "fixtures"


@pytest.mark.parametrize(
    ("held", "plain"),
    [
        ({"events": 8.0, "seed": np.float64(3)}, {"events": 8, "seed": 3}),
        ({"off": pd.Series(["r-npi", "elastic"])}, {"off": ["r-npi", "elastic"]}),
        ({"off": pd.Index(["r-npi"]), "on": {"r-npi:Delta"}}, {"off": ["r-npi"], "on": ["r-npi:Delta"]}),
        ({"start": {"counts": pd.Series({"p": 10.0, "n": 5.0})}}, {"start": {"counts": {"p": 10, "n": 5}}}),
        (
            {"interventions": pd.DataFrame([{"at": 1, "heat": 2}, {"at": 2, "inject_pions": 9}])},
            {"interventions": [{"at": 1, "heat": 2}, {"at": 2, "inject_pions": 9}]},
        ),
    ],
)
def test_keys_take_the_types_of_numpy_and_pandas(held, plain):
    assert Scenario(**held) == Scenario(**plain) != Scenario()


def test_a_start_takes_any_table_of_particles():
    particles = Simulation(volume=64).particles()
    floats = pd.DataFrame(particles).astype(float)

    for table in [floats, {name: floats[name].to_numpy() for name in floats}]:
        assert Scenario(volume=64, start=table) == Scenario(volume=64, start=particles)


def test_a_number_that_cannot_serve_is_told_its_range():
    with pytest.raises(ValueError, match="`seed` is .* up to 9223372036854775807"):
        Scenario(seed=np.uint64(2**63 + 5))

    box = Simulation(volume=64, index=2.0)
    box.inject_pions(30.0)
    with pytest.raises(ValueError, match="whole numbers"):
        box.inject_pions(2.5)
    assert len(box.particles()) == 10 + 30


def eventful():
    box = Simulation(volume=64, index=2, interventions={"at": 8, "expand": 2})
    box.advance_to(5)
    box.heat(1.3)
    box.scale("nn-nr", 2)
    return box


def test_a_pickled_box_goes_on_bit_for_bit_in_this_release_and_in_later_ones():
    box = eventful()
    copies = [pickle.loads(pickle.dumps(box)), pickle.loads((FIXTURES / "simulation-v1.pickle").read_bytes())]

    for each in [box, *copies]:
        each.advance_to(12)
    for copy in copies:
        assert np.array_equal(copy.particles(), box.particles()) and copy.scenario == box.scenario


def test_a_second_thread_waits_for_the_box():
    box = Simulation()
    worker = threading.Thread(target=box.advance_to, args=[300])

    worker.start()
    times = set()
    while worker.is_alive():
        times.add(box.time)
    assert times <= {0, 300} and box.time == 300


def test_a_temperature_outlasts_a_link_and_a_pickle():
    scenario = Scenario(temperature=0.15, baryon_potential=0.4, events=4)
    hotter = Scenario(temperature=0.16, baryon_potential=0.4, events=4)

    for copy in [Scenario(scenario.link()), pickle.loads(pickle.dumps(scenario))]:
        assert Scenario(copy, temperature=0.16, until=300) == hotter


def test_a_box_that_would_pass_a_limit_stops_and_says_so():
    box = Simulation(volume=64, off="all", interventions={"at": 3, "heat": 40})

    with pytest.raises(ValueError, match="the energy density"):
        box.advance_to(10)
    assert box.time == 3


def test_a_gas_whose_reactions_all_run_twice_as_often_diffuses_more_slowly():
    keys = {"start": "thermal", "volume": 343, "energy_density": 0.3, "average_from": 10, "until": 400, "step": 0.5}
    plain = hadronbox.transport(**keys).diffusion
    slowed = hadronbox.transport(**keys, scale={"of": "all", "by": 2}).diffusion

    assert slowed.value + 4 * slowed.error < plain.value - 4 * plain.error
