"""The hosted edition, the package for course systems, and links as QR codes."""

import re
import shutil
import zipfile
from xml.etree import ElementTree

from driver import PAGE, Tab, library, served


def test_the_hosted_edition_installs_and_an_update_keeps_the_run(browser, tmp_path):
    site = shutil.copytree(PAGE.with_name("site"), tmp_path / "gas")

    with browser.new_context() as context, served(tmp_path) as address:
        tab = Tab(context, "#scenario=elastic", f"{address}gas/")
        tab.play_past(1)
        tab.press("Space", "h")
        time = tab.settle()["t_fm"]
        tab.until("the worker", lambda: tab.page.evaluate("navigator.serviceWorker.controller !== null"))

        # The tests' browser has a private profile, from which nothing is installed.
        session = context.new_cdp_session(tab.page)
        faults = session.send("Page.getInstallabilityErrors")["installabilityErrors"]
        assert {fault["errorId"] for fault in faults} <= {"in-incognito"}

        worker, page = site / "service_worker.js", site / "index.html"
        worker.write_text(re.sub(r'"version": "\w+"', '"version": "next"', worker.read_text()))
        page.write_bytes(page.read_bytes() + b"<script>window.isNext = true</script>")
        tab.page.wait_for_timeout(1100)
        worker.touch()
        page.touch()

        tab.page.evaluate("navigator.serviceWorker.ready.then((it) => it.update()).then(() => {})")
        only_next = "caches.keys().then((names) => names.length === 1 && names[0].endsWith('next'))"
        tab.until("the update", lambda: tab.page.evaluate(only_next))

        context.set_offline(True)
        tab.page.reload()
        state = tab.wait("the run", lambda state: state["t_fm"] == time and state["answered"])
        assert state["interventions"] == 1 and tab.page.evaluate("isNext") and tab.errors == []


def test_a_course_system_hears_of_a_finished_lesson(browser, tmp_path):
    with zipfile.ZipFile(PAGE.with_name("hadronbox-scorm.zip")) as package:
        package.extractall(tmp_path)
    start = ElementTree.parse(tmp_path / "imsmanifest.xml").find(".//{*}resource").get("href")

    (tmp_path / "course.html").write_text(
        f"""<script>
            const kept = {{ "cmi.core.lesson_status": "not attempted" }}, calls = [];
            const call = (name) => () => (calls.push(name), "true");
            var API = {{
                LMSInitialize: call("start"), LMSCommit: call("commit"), LMSFinish: call("finish"),
                LMSGetValue: (name) => kept[name], LMSSetValue: (name, value) => (kept[name] = value, "true"),
            }};
        </script><iframe src="{start}#lesson=thermal-first" width=1200 height=680></iframe>"""
    )

    with browser.new_context() as context, served(tmp_path) as address:
        tab = Tab(context, file=f"{address}course.html")
        frame = tab.page.frames[1]

        for button in ["Start", "Next", "Next", "Answer"]:
            assert tab.page.evaluate("kept['cmi.core.lesson_status']") == "incomplete"
            frame.get_by_role("button", name=button, exact=True).press("Enter")
            tab.page.wait_for_timeout(1000)
        tab.until("the end", lambda: tab.page.evaluate("kept['cmi.core.lesson_status']") == "completed")

        frame.get_by_role("button", name="File").press("Enter")
        frame.get_by_role("button", name="Open in a tab of its own").wait_for(state="attached")

        frame.goto("about:blank")
        calls = tab.page.evaluate("calls")
        assert (calls[0], calls[-1]) == ("start", "finish")
        assert re.fullmatch(r"00:\d\d:\d\d", tab.page.evaluate("kept['cmi.core.session_time']"))


def test_a_scanner_reads_the_qr_code_of_a_lesson_and_of_any_other_link(open_tab):
    tab = open_tab("#lesson=resonances")
    tab.click("File", "Show the link")
    tab.page.evaluate(library("jsqr/dist/jsQR.js"))
    field = tab.page.get_by_role("textbox", name="Link")

    def scanned():
        area = next(it["area"] for it in tab.settle()["widgets"] if it["label"] == "QR code of the link")
        code = tab.screenshot().crop(area).convert("RGBA")
        scan = "([bytes, side]) => jsQR(Uint8ClampedArray.from(bytes, (it) => it.charCodeAt(0)), side, side)?.data"
        return tab.page.evaluate(scan, [code.tobytes().decode("latin-1"), code.width])

    tab.rest()
    assert "#run=" in field.input_value() and scanned() == field.input_value()

    tab.act(lambda: field.fill("https://example.org/gas/#lang=ja"))
    assert scanned() == "https://example.org/gas/#lang=ja"

    tab.act(lambda: field.fill("https://example.org/" + "x" * 3000))
    tab.find("⚠ This link is too long")
