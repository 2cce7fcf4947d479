"""A laboratory course from the teacher's form to the pool, and a notebook that outlasts its tab."""

import json
import re

from driver import Tab
from test_access import check_view


def type_into(tab, name, text):
    tab.reach("textbox", name)
    tab.page.keyboard.press("Control+a")
    tab.act(lambda: tab.page.keyboard.insert_text(text))
    tab.act(lambda: tab.page.keyboard.press("Tab"))


def make_an_assignment(tab, tmp_path):
    (tmp_path / "box.toml").write_text("title = 'Small'\nvolume = 216\nevents = 8\nstart = 'thermal'")
    tab.choose(tmp_path / "box.toml")
    tab.find("Small")
    tab.press("Space")

    tab.use("Lessons", "Make an assignment…", "Share out: Nothing", "Energy density", "Reactions: Free", "Locked")
    tab.use("Fit: None", "Line")
    tab.use("Ask for a prediction", role="checkbox")
    for name, text in [
        ("Title", "Pressure <b>lab</b>"),
        ("Task", "Measure P at both of your values."),
        ("Question", "Does P rise?"),
        ("Choices, one on each line", "It rises\nIt falls"),
        ("From", "0,3"),
        ("To", "0.6"),
        ("Values for each student", "2"),
    ]:
        type_into(tab, name, text)
    check_view(tab, "the teacher's form")
    assert "Does P rise?" in tab.page.evaluate("localStorage['hadronbox-draft']")

    tab.use("Show its link")
    link = tab.page.get_by_role("textbox", name="Link").input_value()
    tab.act(lambda: tab.page.keyboard.press("Escape"))
    return link[link.index("#") :]


def measure_and_hand_in(tab, name, choice, folder):
    """By roles, names and the keyboard alone."""
    tab.use(choice, role="radio")

    for place in range(2):
        tab.use("Run…")
        value = tab.page.get_by_role("button", name="Small: ").nth(place)
        tab.act(lambda value=value: value.press("Enter"))
        tab.use("Read when settled")
        tab.hear(f"Reading {place + 1} is taken.")

    assert tab.page.get_by_role("table", name="Readings").get_by_role("row").count() == 3
    assert tab.page.get_by_role("checkbox", name="Elastic").is_disabled()

    tab.use("Hand in")
    type_into(tab, "Your name", name)
    return tab.download(lambda: tab.use("Save the report"), folder)


def test_three_students_hand_in_and_the_pool_marks_exactly_the_edited_reading(browser, open_tab, tmp_path):
    teacher = open_tab("#scenario=elastic")
    link = make_an_assignment(teacher, tmp_path)

    reports = []
    for name, choice in [("Ada", "It rises"), ("Ben <i>", "It rises"), ("千代", "It falls")]:
        with browser.new_context(offline=True) as context:
            student = Tab(context, link)
            reports.append(measure_and_hand_in(student, name, choice, tmp_path))
            assert student.errors == []

    # Ben raises his second pressure, in the data that the pool plots.
    page = reports[1].read_text(encoding="utf-8")
    stated = re.findall(r'"measured": \{"P": \{"value": ([\d.]+)', page)[1]
    reports[1].write_text(page.replace(stated, str(1.05 * float(stated))), encoding="utf-8")
    (tmp_path / "cut.html").write_text(page[:4000], encoding="utf-8")

    teacher.choose(*reports, tmp_path / "cut.html")
    teacher.find("Readings computed again: 6 of 6")
    warnings = [label for label in teacher.labels() if label.startswith("⚠") and "melts" not in label]
    assert len(warnings) == 2 and "cut.html" in warnings[0] and warnings[1] == "⚠ Ben <i>, #2: different"
    assert {"It rises: 2", "It falls: 1"} <= set(teacher.labels())
    assert any(re.fullmatch(r"χ²/ν = [\d.]+/3", label) for label in teacher.labels())
    check_view(teacher, "the class")

    teacher.use("Hide the names", role="checkbox")
    assert not re.search("Ada|Ben|千代|cut.html", teacher.page.locator("#mirror").inner_text())

    with browser.new_context(offline=True, java_script_enabled=False) as context:
        printed = context.new_page()
        printed.goto(reports[2].as_uri())
        assert printed.get_by_role("heading", level=1).inner_text() == "Pressure <b>lab</b>"
        assert printed.get_by_role("row").count() == 3
        assert printed.get_by_role("img", name="“P (GeV/fm³)” against “ε (GeV/fm³)”").count() == 1


def test_a_notebook_outlasts_a_crash_and_a_second_tab_and_its_report_opens_elsewhere(browser, open_tab, tmp_path):
    first = open_tab("#lab=lifetime")
    first.use("A quarter", role="radio")
    check_view(first, "the task")
    first.use("Take a reading", "+1 fm/c", "Take a reading")

    second = open_tab("#lab=lifetime")
    second.use("+1 fm/c", "+1 fm/c", "Take a reading", "Add a picture…", "The box")
    first.page.bring_to_front()
    first.wait("the other tab's reading", lambda state: state["readings"] == 3)
    first.use("Add a note")
    type_into(first, "Note", "Halved </script>")
    first.until("the note", lambda: "Halved" in first.page.evaluate("localStorage['hadronbox-notebooks']"))

    for tab in [first, second]:
        tab.page.close(run_before_unload=False)
    third = open_tab()
    third.wait("the notebook", lambda state: state["readings"] == 3)
    assert third.page.get_by_role("textbox", name="Note").input_value() == "Halved </script>"

    for page in ["Readings", "Plot and fit", "Hand in"]:
        third.use(page)
        check_view(third, page)
    report = third.download(lambda: third.use("Save the report"), tmp_path)
    assert len(json.loads(third.page.evaluate("localStorage['hadronbox-notebooks']"))["entries"]) == 6

    with browser.new_context(offline=True) as context:
        context.add_init_script("Storage.prototype.setItem = () => { throw new Error('full') }")
        other = Tab(context, "#lesson=temperature")
        other.choose(report)
        other.wait("the notebook", lambda state: state["readings"] == 3)
        other.find("⚠ This device does not store the notebook")
