"""The page computes what the program `hadronbox` on the PATH computes, bit for bit."""

import base64
import json
import subprocess
import zlib

import msgpack
import pytest
from driver import ROOT, pion_pixels

# Four cores give the simulation two helpers, whatever this computer has.
FOUR_CORES = "Object.defineProperty(navigator, 'hardwareConcurrency', { value: 4 })"


def link_to(scenario, time):
    text = f"version = 1\ntime = {time}\nscenario = {json.dumps(scenario)}\n"
    return "#run=" + base64.urlsafe_b64encode(zlib.compress(text.encode())).decode().rstrip("=")


def records(saved_run):
    _, body = saved_run.read_bytes().split(b"\n", 1)
    return msgpack.unpackb(body)


def saved_particles(run):
    def numbers(each):
        return [each["mass"], each["momentum"]["e"], *each["momentum"]["p"], each["pdg"], each["id"]]

    return [[numbers(each) for each in box["particles"]] for box in run["main"]["boxes"]]


def assert_same_as_the_program(run, link, folder):
    out = folder / "out"
    subprocess.run(["hadronbox", "run", link, "--write", "particles", "--out", out], check=True)

    boxes = []
    for block in (out / "particles.oscar").read_text().split("# event")[1:]:
        rows = [[float(word) for word in line.split()] for line in block.splitlines()[1:]]
        if rows and rows[0][0] == run["time"]:
            boxes.append([row[4:11] for row in rows])

    assert len(boxes) > 0 and saved_particles(run) == boxes
    assert run["identity"] == json.loads((out / "summary.json").read_text())["physics_identity"]


def test_the_gas_moves_and_the_switch_stops_multi_particle_production(open_tab):
    tab = open_tab()
    tab.play_past(3)
    before = pion_pixels(tab.screenshot())

    tab.wait("production", lambda state: state["reactions_per_fm"]["multi-particle"])
    tab.press("Space")
    after = pion_pixels(tab.screenshot())
    assert len(before) > 100 and len(after - before) > len(after) / 3

    def production_in_the_next_ticks():
        rates = []
        for _ in range(3):
            tab.press(".")
            rates.append(tab.settle()["reactions_per_fm"])
        assert rates[-1]["elastic"] > 0
        return rates[1]["multi-particle"] + rates[2]["multi-particle"]

    # Heating makes it common again.
    tab.press("h", "h", "h", "h")
    assert production_in_the_next_ticks() > 0
    tab.click("Multi-particle production: on")
    assert production_in_the_next_ticks() == 0


def test_a_copied_link_gives_the_particles_of_hadronbox_run(open_tab, tmp_path):
    first = open_tab(script=FOUR_CORES)
    first.play_past(2)
    first.press("m", "h")
    first.play_past(9)
    first.press("Space")
    first.click("File", "Copy link")
    link = first.page.evaluate("navigator.clipboard.readText()")
    shown = records(first.download(lambda: first.press("s"), tmp_path))
    assert len(first.page.workers) == 3
    first.page.close()

    second = open_tab(link[link.index("#") :])
    state = second.settle()
    assert (state["t_fm"], state["playing"]) == (shown["time"], False)

    opened = records(second.download(lambda: second.press("s"), tmp_path))
    assert saved_particles(opened) == saved_particles(shown)
    assert opened["scenario"].count("[[interventions]]") == 2
    assert_same_as_the_program(opened, link, tmp_path)


def test_every_kind_of_start_and_every_model_give_the_same_particles(open_tab, tmp_path):
    tab = open_tab(script=FOUR_CORES)
    scenarios = [
        "events = 3\nstart = 'thermal'\ninterventions = [{ at = 5, inject_pions = 30 }]",
        "events = 3\nmodel = 'urasima-a'\nvolume = 64",
        "events = 3\nstart.nuclei = {}",
        "events = 1\nvolume = 12000\nenergy_density = 0.463",
        "events = 2\nmodel = 'urasima-a'\nvolume = 216\non = ['multi-absorption']",
        "events = 2\nmodel = 'full'\nvolume = 500",
        "events = 2\nmodel = 'full'\ntemperature = 0.16\nbaryon_potential = 0.2\nstart = 'thermal'",
        "events = 2\nmodel = 'full'\ntemperature = 0.17\nstart = 'pions'",
        "events = 2\nmodel = 'full-2'\nstart.nuclei = { beam_momentum = 80, frozen_fermi_motion = true }",
    ]

    for index, scenario in enumerate(scenarios):
        time = 20.25 + index
        link = link_to(scenario, time)
        tab.settle()
        tab.page.evaluate("link => { location.hash = link }", link)
        tab.wait("the link's time", lambda state, time=time: state["t_fm"] == time and not state["playing"])

        folder = tmp_path / str(index)
        run = records(tab.download(lambda: tab.press("s"), folder))
        assert_same_as_the_program(run, link, folder)


@pytest.mark.parametrize("name", ["saved-run-v1-eventful", "saved-run-v2", "saved-run-v2-full"])
def test_saved_runs_pass_both_ways(open_tab, tmp_path, name):
    fixture = ROOT / "tests" / "fixtures" / f"{name}.hadronbox"
    tab = open_tab("#lesson=temperature")

    tab.choose(fixture)
    opened = tab.wait("the saved run", lambda state: state["t_fm"] > 0)
    tab.press(".", ".")
    later = tab.settle()
    assert later["t_fm"] > opened["t_fm"]
    assert not any("other physics" in label for label in tab.labels())

    saved = tab.download(lambda: tab.press("s"), tmp_path)
    tab.press("r")
    tab.choose(saved)
    again = tab.wait("its own file", lambda state: state["t_fm"] == later["t_fm"] and not state["playing"])
    assert again["particles"] == later["particles"]

    # The desktop refuses to rewind a run that it cannot repeat.
    picture = tmp_path / "earlier.png"
    subprocess.run(["hadronbox", "render", saved, "--until", "1", "--out", picture], check=True)
