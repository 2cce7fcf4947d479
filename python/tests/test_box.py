"""One box, its arrays, and its model."""

import numpy as np
import pandas as pd
import pytest

import hadronbox


def test_a_fermi_sea_collides_more_once_it_is_classical():
    box = hadronbox.Simulation("fermi-sea")
    box.advance_to(10)
    blocked = box.reactions
    box.switch_statistics("classical")
    box.advance_to(20)

    assert box.statistics == "classical"
    assert box.reactions - blocked > 10 * blocked
    with pytest.raises(ValueError, match="quantum"):
        box.switch_statistics("fermi")


def test_a_box_that_is_let_go_grows_and_loses_its_work():
    box = hadronbox.Simulation(volume=216, start="thermal")
    box.let_go("bjorken", 5)
    box.advance_to(10)
    box.stop_expansion()
    box.advance_to(15)

    assert box.edges == pytest.approx((6, 6, 18))
    assert box.work > 10
    assert box.particles()["p0"].sum() + box.work == pytest.approx(216 * 0.833, rel=1e-12)
    with pytest.raises(ValueError, match="hubble"):
        box.let_go("big bang")


def test_the_particles_hold_the_energy_and_are_on_their_mass_shells():
    box = hadronbox.Simulation(volume=500, energy_density=0.6)
    box.advance_to(20)
    particles = pd.DataFrame(box.particles())

    assert list(particles) == ["t", "x", "y", "z", "mass", "p0", "px", "py", "pz", "pdg", "ID", "charge"]
    assert particles.p0.sum() == pytest.approx(300)
    np.testing.assert_allclose(particles.eval("p0**2 - px**2 - py**2 - pz**2"), particles.mass**2)
    assert (particles.t == 20).all() and particles.ID.is_unique and particles.x.between(0, 500 ** (1 / 3)).all()

    table = pd.DataFrame(hadronbox.hadron_table()).set_index("pdg")
    assert (table.charge[particles.pdg].to_numpy() == particles.charge).all()


def test_recorded_reactions_conserve_and_are_those_that_a_run_counts():
    box = hadronbox.Simulation(volume=216)
    box.advance_to(10)
    reactions = box.record_to(20)
    events = reactions.events

    before = np.concatenate([[0], reactions.particles["p0"].cumsum()])
    middle = events["first"] + events["incoming"]
    incoming = before[middle] - before[events["first"]]
    np.testing.assert_allclose(incoming, before[middle + events["outgoing"]] - before[middle], atol=1e-8)
    assert len(pd.DataFrame(events)) == len(reactions) > 500

    ours = pd.DataFrame(reactions.counts()).set_index("channel").sort_index()
    theirs = pd.DataFrame(hadronbox.run(volume=216, until=20).channels).set_index("channel").sort_index()
    pd.testing.assert_frame_equal(ours, theirs, check_dtype=False)


def test_what_is_done_to_a_box_goes_into_its_scenario():
    box = hadronbox.Simulation(volume=216)
    box.advance_to(3)
    untouched = box.copy()

    box.switch_off("r-npi/backward")
    box.switch_on("multi-absorption")
    box.heat(1.2)
    box.expand(2)
    box.inject_pions(9)
    box.inject_nucleon(5)
    assert len(box.particles()) == len(untouched.particles()) + 10
    assert box.volume == pytest.approx(2 * untouched.volume)

    again = hadronbox.Simulation(box.scenario)
    for each in [box, again]:
        each.advance_to(9)
    assert np.array_equal(box.particles(), again.particles())


def test_a_box_starts_from_an_array_or_a_file(command, tmp_path):
    command("run --volume 216 --until 5 --write particles --out out")
    _, particles = hadronbox.read_particle_lists("out/particles.oscar")[0]

    with pytest.warns(UserWarning):
        from_file = hadronbox.Simulation(start=tmp_path / "out/particles.oscar")
    from_array = hadronbox.Simulation(volume=216, start=particles)

    assert from_file.volume == pytest.approx(216)
    assert np.array_equal(from_file.particles(), from_array.particles())

    table = pd.DataFrame(particles)
    assert hadronbox.Scenario(volume=216, start=table) == hadronbox.Scenario(volume=216, start=particles)
    with pytest.raises(ValueError, match="lack mass"):
        hadronbox.Scenario(start=table.drop(columns="mass"))

    with pytest.warns(UserWarning):
        assert np.array_equal(hadronbox.Simulation(start="out/particles.oscar").particles(), from_file.particles())


def test_a_nuclear_collision_stops_at_its_last_time():
    collision = hadronbox.Simulation("si-al")
    collision.advance_to(float("inf"))

    assert collision.time == 300


def test_the_free_gas_is_ideal_and_near_the_lattice():
    gas = hadronbox.free_gas(0.14, model="full")
    assert gas.pressure == pytest.approx(0.14 * gas.density, rel=1e-5)
    assert pd.DataFrame(gas.species).energy_density.sum() == pytest.approx(gas.energy_density)

    lattice = pd.DataFrame(hadronbox.lattice_qcd()).set_index("temperature_GeV").loc[0.14]
    assert gas.pressure * 0.19733**3 / 0.14**4 == pytest.approx(
        lattice.pressure_over_T4, abs=lattice.pressure_over_T4_error
    )
