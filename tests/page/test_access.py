"""The page as a screen reader and a keyboard meet it."""

import pytest
from driver import PAGE, library

LESSON = """
version = 4
title = "Ours"
question = "Does heat make pions?"
answer = "It does."
[scenario]
volume = 216
events = 4
start = "thermal"
[[steps]]
text = "Watch the settled gas."
until = 2
speed = 50
[[steps]]
predict = { question = "What will heating do?", choices = ["Fewer pions", "More pions"], right = "More pions" }
task = { text = "Heat the gas.", do = "heat" }
text = "The densities change."
until = 6
expect = [{ that = "temperature", between = [150, 400] }]
"""
# egui's roles, and those that the browser must give the same controls.
ROLES = {
    "Button": "button",
    "ComboBox": "button",
    "CheckBox": "checkbox",
    "RadioButton": "radio",
    "Slider": "slider",
    "TextInput": "textbox",
    "MultilineTextInput": "textbox",
    "Image": "image",
}


def focused(tab):
    return tab.page.evaluate("document.activeElement.ariaLabel")


def test_a_lesson_with_a_prediction_and_a_task_is_finished_by_roles_names_and_keys(open_tab, tmp_path):
    (tmp_path / "lesson.toml").write_text(LESSON)
    tab = open_tab(first_visit=True)
    tab.settle()

    with tab.page.expect_file_chooser() as chooser:
        tab.use("File", "Open… O")
    chooser.value.set_files(tmp_path / "lesson.toml")
    tab.hear("Does heat make pions?")

    tab.use("Start")
    tab.hear("Paused at 2.0 fm/c")
    tab.use("Next")
    tab.hear("Predict: What will heating do?")

    # The button that goes away hands the focus to the one that leads on.
    tab.use("More pions")
    tab.hear("Your turn: Heat the gas.")
    tab.until("the task's button", lambda: focused(tab) == "Heat")
    tab.page.keyboard.press("Enter")
    tab.hear("As you predicted: More pions")
    tab.hear("temperature in MeV")

    assert tab.settle()["interventions"] == 1
    tab.use("Answer")
    tab.hear("It does.")
    assert "The time is 6.0 fm/c, and the run is paused" in tab.page.locator("#summary").inner_text()


def check_view(tab, name):
    """axe-core finds nothing, and each control of the probe is in the browser's tree."""
    tab.settle()
    if not tab.page.evaluate("'axe' in window"):
        tab.page.evaluate(library("axe-core/axe.min.js"))

    rules = {"runOnly": ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "best-practice"]}
    found = tab.page.evaluate("(rules) => axe.run(rules).then((result) => result.violations)", rules)
    assert [(each["id"], each["nodes"][0]["html"]) for each in found] == [], name

    # While something moves, the elements follow the canvas once a second.
    state = tab.settle()
    widgets = state["widgets"]
    if not state["idle"]:
        tab.page.wait_for_timeout(1500)

    nodes = tab.page.context.new_cdp_session(tab.page).send("Accessibility.getFullAXTree")["nodes"]
    listed = [(node["role"]["value"], node.get("name", {}).get("value")) for node in nodes if not node["ignored"]]

    # A dialog hides all that lies behind it.
    if not any(role == "dialog" for role, _ in listed):
        controls = {(ROLES[it["role"]], " ".join(it["label"].split())) for it in widgets if it["role"] in ROLES}
        assert len(controls) > 2 and controls - set(listed) == set(), name

        fields = [it for it in widgets if it["role"] in ("SpinButton", "TextInput", "MultilineTextInput")]
        assert len(fields) == sum(role == "textbox" and bool(label) for role, label in listed), name


def test_axe_finds_nothing_in_any_view_and_every_control_is_in_the_tree(open_tab):
    tab = open_tab("#scenario=thermal", first_visit=True, color_scheme="light")
    tab.play_past(1)
    tab.press("Space")
    check_view(tab, "the first screen")

    tab.press("b", "w", "f")
    tab.click("More")
    check_view(tab, "all controls, with a twin and a followed particle")

    for path in [["File"], ["View", "🌐 Language"], ["Plot: "], ["Help"], ["File", "Show the link"]]:
        tab.click(*path)
        check_view(tab, path)
        tab.press("Escape")

    for path in [
        ["Reaction map"],
        ["Hadrons"],
        ["Gas", "Close-up", "Nπ → R"],
        ["Menu of Densities", "Words and a table"],
        ["Enlarge Densities"],
    ]:
        tab.click(*path)
        tab.rest()
        check_view(tab, path)

    tab.page.evaluate("location.hash = '#lesson=antimatter&lang=ja'")
    tab.until("Japanese", lambda: tab.page.evaluate("document.documentElement.lang") == "ja")
    tab.page.set_viewport_size({"width": 390, "height": 664})
    tab.rest()
    check_view(tab, "a lesson on a phone")


def test_a_plot_has_a_sentence_and_a_table_and_a_slider_and_a_field_take_the_keyboard(open_tab):
    tab = open_tab("#scenario=default")
    tab.play_past(6)
    tab.use("Pause")
    tab.page.get_by_role("region", name="Plots").get_by_text("N falls from 0.157 to").wait_for(state="attached")

    tab.use("Menu of Densities")
    tab.use("Words and a table", role="checkbox")
    tab.page.keyboard.press("Escape")
    rows = tab.page.get_by_role("table", name="Densities").get_by_role("row")
    assert rows.nth(1).get_by_role("cell").all_inner_texts() == ["N", "0", "0.157"]
    tab.until("the menu's button", lambda: focused(tab) == "Menu of Densities")

    tab.reach("slider", "Speed")
    assert tab.act(lambda: tab.page.keyboard.press("End"))["speed"] == pytest.approx(1000)

    tab.reach("textbox", "Volume")
    for text, words in [("2,000", "can be read in two ways"), ("343,0", None)]:
        tab.page.keyboard.press("Control+a")
        tab.page.keyboard.type(f"{text}\n")
        if words:
            tab.hear(words)
    tab.use("Restart with these values")
    assert tab.settle()["particles"] < 300


def test_the_tab_key_leaves_a_frame_at_both_ends(open_tab, tmp_path):
    course = tmp_path / "course.html"
    frame = f"<iframe src='{PAGE.as_uri()}?probe#lesson=temperature' width=900 height=600></iframe>"
    course.write_text(f"<a href='#a'>before</a>{frame}<a href='#b'>after</a>")
    tab = open_tab(file=course)
    tab.page.frames[1].get_by_role("button", name="Start", exact=True).wait_for(state="attached")

    for start, key, goal in [("before", "Tab", "after"), ("after", "Shift+Tab", "before")]:
        tab.page.get_by_text(start).focus()
        presses = 0
        while tab.page.evaluate("document.activeElement.textContent") != goal:
            tab.page.keyboard.press(key)
            presses += 1
            assert presses < 100
        assert presses > 10


def test_the_browsers_wishes_are_followed_until_the_user_chooses(open_tab):
    tab = open_tab(color_scheme="light", reduced_motion="reduce")
    tab.rest()
    assert tab.settle()["t_fm"] == 0 and tab.screenshot().getpixel((2, 2)) == (255, 255, 255)

    tab.press("Space")
    assert tab.play_past(2)["flashes"] == []

    tab.act(lambda: tab.page.emulate_media(color_scheme="dark"))
    assert max(tab.screenshot().getpixel((2, 2))) < 30

    tab.click("View", "Light theme")
    tab.page.reload()
    tab.settle()
    assert tab.screenshot().getpixel((2, 2)) == (255, 255, 255)


def test_the_reactions_tick_and_a_curve_glides_as_it_is_drawn(open_tab):
    listener = """
        const start = AudioBufferSourceNode.prototype.start;
        window.ticks = 0;
        AudioBufferSourceNode.prototype.start = function (time) { ticks++; start.call(this, time) };

        const glide = AudioParam.prototype.setValueCurveAtTime;
        AudioParam.prototype.setValueCurveAtTime = function (tones, ...times) {
            window.tones = [...tones];
            return glide.call(this, tones, ...times);
        };
    """
    tab = open_tab("#scenario=default", script=listener)
    tab.play_past(3)
    assert tab.page.evaluate("ticks") == 0

    tab.use("View", "Accessibility ⏵")
    tab.use("Sound of the reactions", role="checkbox")
    tab.until("ticks", lambda: tab.page.evaluate("ticks > 20"))
    tab.press("Escape", "Space")
    assert tab.page.evaluate("sound.timer") == 0

    # The nucleons become fewer.
    tab.use("Menu of Densities", "Hear a curve ⏵", "N")
    tones = tab.page.evaluate("tones")
    assert 220 <= tones[-1] < 0.9 * tones[0] <= 880
