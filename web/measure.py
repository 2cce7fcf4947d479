"""Measures the page in Chromium: its size, its first picture, its speed and its memory.

Usage: measure.py [MINUTES], where MINUTES is how long the gas plays for the memory.
It needs dist/hadronbox.html, tests/page/requirements.txt, and Linux for the memory.
"""

import statistics
import sys
import time
from pathlib import Path

from playwright.sync_api import Browser, sync_playwright

sys.path.insert(0, str(Path(__file__).parents[1] / "tests" / "page"))
from driver import PAGE, Tab, launch

REPEATS = 5
# Notes when the cover is first painted, and when it lifts off the gas.
STOPWATCH = """
    const watch = setInterval(() => {
        if (document.getElementById("cover")?.hidden) {
            window.firstPicture = performance.now();
            clearInterval(watch);
        }
    }, 10);
"""


FRAME_COUNTER = """
    window.frameCount = 0;
    const count = () => (frameCount++, requestAnimationFrame(count));
    count();
"""


def report(name: str, values: list[float], unit: str) -> None:
    spread = f"{min(values):.4g} to {max(values):.4g}"
    print(f"{name}: {statistics.median(values):.4g} {unit} ({spread})", flush=True)


def measure_start(browser: Browser) -> None:
    covers = []
    pictures = []

    for _ in range(REPEATS):
        with browser.new_context(offline=True) as context:
            context.add_init_script(STOPWATCH)
            page = Tab(context).page

            page.wait_for_function("() => window.firstPicture")
            pictures.append(page.evaluate("firstPicture") / 1000)
            covers.append(page.evaluate("performance.getEntriesByType('paint')[0].startTime") / 1000)

    report("to the cover", covers, "s")
    report("to the first picture of the gas", pictures, "s")


def frame_milliseconds(browser: Browser, page: Path = PAGE) -> float:
    """The mean time that the page's own thread spends on a frame, from 5 to 15 s after the first picture."""
    with browser.new_context(offline=True, color_scheme="dark") as context:
        context.add_init_script(STOPWATCH + FRAME_COUNTER)
        tab = context.new_page()
        session = context.new_cdp_session(tab)
        session.send("Performance.enable", {"timeDomain": "threadTicks"})

        def after(seconds: int) -> tuple[float, int]:
            tab.wait_for_timeout(1000 * seconds)
            metrics = {each["name"]: each["value"] for each in session.send("Performance.getMetrics")["metrics"]}
            return metrics["TaskDuration"], tab.evaluate("frameCount")

        # The probe would list the widgets in every frame.
        tab.goto(page.as_uri())
        tab.wait_for_function("() => window.firstPicture")

        (start, first), (end, last) = after(5), after(10)
        return 1000 * (end - start) / (last - first)


def measure_speed(browser: Browser) -> None:
    with browser.new_context(offline=True) as context:
        # A lesson waits for its user, so nothing else wants the processor.
        tab = Tab(context, "#lesson=temperature")
        tab.settle()

        # The browser optimises the program while it first runs.
        worker = tab.page.workers[-1]
        speeds = [worker.evaluate("wasm_bindgen.defaultBoxSpeed()") for _ in range(2 * REPEATS)]

    report("the default box on one core", speeds[REPEATS:], "fm/c per second")


def tab_megabytes(browser: Browser) -> float:
    """The resident memory of the largest renderer, which holds the page and all its workers."""
    processes = browser.new_browser_cdp_session().send("SystemInfo.getProcessInfo")["processInfo"]
    ids = [each["id"] for each in processes if each["type"] == "renderer"]

    pages = [int(Path(f"/proc/{each}/statm").read_text().split()[1]) for each in ids]
    return max(pages) * 4096 / 1e6


def measure_memory(browser: Browser, minutes: int) -> None:
    with browser.new_context(offline=True) as context:
        tab = Tab(context)
        tab.settle()
        # Nine doublings reach the highest speed.
        tab.press(*"]" * 9)

        for minute in range(1, minutes + 1):
            end = time.monotonic() + 60
            while time.monotonic() < end:
                tab.page.wait_for_timeout(1000)

            reached = tab.wait("a frame")["t_fm"]
            megabytes = tab_megabytes(browser)
            print(f"after {minute} min, at {reached:.0f} fm/c: {megabytes:.0f} MB", flush=True)


def main() -> None:
    minutes = int(sys.argv[1]) if len(sys.argv) > 1 else 1
    print(f"size: {PAGE.stat().st_size / 1e6:.2f} MB")

    with sync_playwright() as playwright:
        browser = launch(playwright)
        measure_start(browser)
        report("a frame", [frame_milliseconds(browser) for _ in range(REPEATS)], "ms")
        measure_speed(browser)
        measure_memory(browser, minutes)


if __name__ == "__main__":
    main()
