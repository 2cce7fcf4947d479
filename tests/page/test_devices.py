"""Tablets, phones, frames, and browsers that lack or lose something."""

import math

import pytest
from driver import PAGE, pion_pixels


def touch(tab, kind, *points):
    return tab.act(lambda: tab.touch(kind, *points))


def test_a_tablet_works_by_touch_alone(open_tab):
    tab = open_tab("#scenario=thermal", viewport={"width": 1024, "height": 768}, has_touch=True)
    tab.play_past(0.5)
    tab.tap("Pause")
    assert not tab.settle()["playing"]
    x, y = tab.find("The box")

    first = touch(tab, "touchStart", (x, y))["camera"]
    touch(tab, "touchMove", (x + 30, y))
    touch(tab, "touchMove", (x + 60, y))
    turned = touch(tab, "touchEnd")["camera"]
    assert turned["yaw"] != first["yaw"] and turned["magnification"] == first["magnification"]

    touch(tab, "touchStart", (x - 30, y), (x + 30, y))
    touch(tab, "touchMove", (x - 40, y), (x + 40, y))
    touch(tab, "touchMove", (x - 50, y), (x + 50, y))
    assert touch(tab, "touchEnd")["camera"]["magnification"] > 1.2 * first["magnification"]

    # A tap near a flash would open its close-up instead.
    flashes = tab.settle()["flashes"]
    pions = pion_pixels(tab.screenshot())
    pion = min(pion for pion in pions if all(math.dist(pion, flash) > 20 for flash in flashes))
    assert tab.act(lambda: tab.tap_at(pion))["following"]

    # Holding explains a switch, and does not flip it.
    before = tab.labels()
    touch(tab, "touchStart", tab.find("Multi-particle production: off"))
    tab.until("an explanation", lambda: any(len(new) > 60 for new in set(tab.labels()) - set(before)))
    tab.page.wait_for_timeout(1000)
    touch(tab, "touchEnd")
    assert "Multi-particle production: off" in tab.labels()


def test_the_first_tap_and_the_first_click_after_a_rest_count(open_tab):
    tab = open_tab("#lesson=antimatter", viewport={"width": 390, "height": 664}, has_touch=True, is_mobile=True)
    tab.tap("Baryons")

    # The step ends by itself. A pause before the gas has moved would turn "Next" back into "Start".
    tab.wait("the step's end", lambda state: state["t_fm"] == 5 and not state["playing"])
    tab.click("Next")
    tab.find("Step 2 of 3")


def test_a_phone_has_tabs(open_tab):
    tab = open_tab(viewport={"width": 390, "height": 844}, has_touch=True, is_mobile=True)
    landmarks = {"Box": "The box", "Plots": "Densities", "Controls": "Unfold Elastic"}

    for name, landmark in landmarks.items():
        tab.tap(name)
        assert set(tab.labels()) & set(landmarks.values()) == {landmark}


def test_it_runs_in_a_frame(open_tab, tmp_path):
    course = tmp_path / "course.html"
    course.write_text(f"<iframe src='{PAGE.as_uri()}?probe' width=900 height=600></iframe>")
    tab = open_tab(file=course)

    frame = tab.page.frames[1]
    tab.until("the gas", lambda: frame.evaluate("JSON.parse(probe ?? '{}').t_fm > 1"))


def test_a_hidden_tab_computes_nothing(open_tab):
    tab = open_tab()
    tab.play_past(1)

    def set_hidden(value):
        tab.page.evaluate(
            """value => {
                Object.defineProperty(document, "hidden", { value, configurable: true });
                document.dispatchEvent(new Event("visibilitychange"));
            }""",
            value,
        )
        tab.page.wait_for_timeout(1500)
        return tab.settle()["t_fm"]

    stopped_at = set_hidden(True)
    assert set_hidden(True) == stopped_at
    set_hidden(False)
    tab.play_past(stopped_at + 1)


def test_a_lost_graphics_context_recovers_with_the_same_run(open_tab):
    tab = open_tab("#scenario=thermal")
    tab.play_past(1)
    tab.press("Space")
    time = tab.settle()["t_fm"]
    before = pion_pixels(tab.screenshot())

    tab.page.evaluate(
        """() => {
            window.lost = document.querySelector("canvas");
            lost.getContext("webgl2").getExtension("WEBGL_lose_context").loseContext();
        }"""
    )
    tab.until("a new canvas", lambda: tab.page.evaluate("!lost.isConnected && cover.element.hidden"))

    assert tab.settle()["t_fm"] == time
    assert len(before) > 100 and pion_pixels(tab.screenshot()) == before
    tab.press("Space")
    tab.play_past(time + 1)


@pytest.mark.parametrize(
    ("script", "words"),
    [
        ("delete window.WebAssembly", "has no WebAssembly"),
        ("HTMLCanvasElement.prototype.getContext = () => null", "offers no WebGL2"),
        ("delete window.DecompressionStream", "too old"),
    ],
)
def test_a_missing_feature_is_named(open_tab, script, words):
    assert words in open_tab(script=script).page.locator("#status").inner_text()
