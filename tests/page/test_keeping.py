"""Reloads, other tabs, the browser's history and a failing simulation lose nothing."""

import base64

from driver import ROOT


def marked_time(tab):
    return tab.page.evaluate("history.state?.mark?.time")


def leave_heated(tab):
    """Pauses, heats, and returns the time once that is kept."""
    tab.play_past(1)
    tab.press("Space", "h")
    time = tab.settle()["t_fm"]
    tab.until("the mark", lambda: marked_time(tab) == time)
    return time


def comes_back_to(tab, time):
    state = tab.wait("the run", lambda state: state["t_fm"] == time and state["answered"])
    assert state["interventions"] == 1 and not state["playing"]


def test_a_tab_keeps_its_run_whatever_other_tabs_do(open_tab):
    tab = open_tab("#scenario=elastic")
    time = leave_heated(tab)

    other = open_tab("#scenario=thermal")
    for _ in range(4):
        other.until("its mark", lambda: marked_time(other))
        other.page.goto("about:blank")
        other.page.goto(f"{tab.page.url.split('#')[0]}#scenario=thermal")

    other.wait("the window")
    assert not other.page.evaluate("leftRuns().then((runs) => runs.some(isWork))")
    other.page.close()

    tab.page.reload()
    comes_back_to(tab, time)
    assert tab.page.evaluate("allKeptRuns().then((runs) => runs.filter(isWork).length)") == 1


def test_a_reload_during_play_keeps_the_last_intervention_the_lesson_and_the_projector_mode(open_tab):
    tab = open_tab("#lesson=antimatter")
    tab.click("Baryons")
    tab.play_past(0.1)
    tab.press("p", "c")
    tab.page.reload()

    state = tab.wait("the run", lambda state: state["interventions"] == 4 and state["answered"])
    assert state["t_fm"] > 0
    tab.wait("the prediction", lambda state: any("Baryons" in each["label"] for each in state["widgets"]))
    assert tab.screenshot().getpixel((2, 2)) == (255, 255, 255)


def test_back_in_the_browser_and_a_failure_of_the_simulation_bring_the_run_back(open_tab):
    tab = open_tab("#scenario=elastic")
    time = leave_heated(tab)

    tab.page.evaluate("location.hash = '#lesson=temperature'")
    tab.find("Start")
    tab.page.go_back()
    comes_back_to(tab, time)

    tab.until("the mark", lambda: marked_time(tab) == time)
    tab.page.evaluate("simulation.tell({ kind: 'command', bytes: new Uint8Array([193]) })")
    tab.find("⚠ The simulation failed")
    comes_back_to(tab, time)
    tab.press("Space")
    tab.play_past(time + 1)


def test_a_run_that_was_kept_without_a_mark_is_offered(open_tab):
    saved = (ROOT / "tests" / "fixtures" / "saved-run-v1.hadronbox").read_bytes()
    tab = open_tab("#lesson=temperature")
    tab.find("Start")

    tab.page.evaluate(
        """async (text) => {
            const blob = new Blob([Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0))]);
            await withStoredRuns((runs) => runs.put({ visit: "1-0.5", savedAt: Date.now(), blob }));
        }""",
        base64.b64encode(saved).decode(),
    )
    tab.page.reload()
    tab.click("File", "Continue an earlier run", "A run that was left")
    tab.wait("the run", lambda state: state["t_fm"] > 0)


def test_a_link_is_called_copied_only_once_it_is_and_the_address_stays(open_tab):
    tab = open_tab("#lesson=temperature")
    address = tab.page.url

    tab.page.evaluate("() => { navigator.clipboard.writeText = () => Promise.reject() }")
    tab.click("File", "Copy link")
    assert "#run=" in tab.page.get_by_role("textbox", name="Link").input_value()
    assert not any("is copied" in label for label in tab.labels())

    tab.page.evaluate("delete navigator.clipboard.writeText")
    tab.click("Copy")
    tab.find("The link is copied")
    assert tab.page.url == address


def test_the_storage_is_left_alone_until_the_page_is_parsed(open_tab):
    """Chromium may give a file that looks sooner a storage which no reload keeps."""
    watch = """{
        const read = Object.getOwnPropertyDescriptor(window, "localStorage").get;
        window.looks = new Set();
        Object.defineProperty(window, "localStorage", {
            get: () => (looks.add(document.readyState), read.call(window)),
        });
    }"""
    tab = open_tab(script=watch)
    tab.settle()

    looks = tab.page.evaluate("[...looks]")
    assert looks and "loading" not in looks
