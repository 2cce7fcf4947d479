"""Opens the page from a file, in a real browser with no network, and works it as a user does."""

import io
import json
import os
import shutil
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any, TypeVar

from PIL import Image
from playwright.sync_api import Browser, BrowserContext, CDPSession, Playwright

ROOT = Path(__file__).parents[2]
PAGE = ROOT / "dist" / "hadronbox.html"
# Generous, since a software renderer on a busy machine draws a frame or two a second.
PATIENCE_SECONDS = 180
# How long a person presses, and how long the sleeping window is then left alone before that.
PRESS_MS = 100
REST_MS = 1000

State = dict[str, Any]
T = TypeVar("T")


def launch(playwright: Playwright) -> Browser:
    """The Chromium on the PATH, or the one that $CHROMIUM names, drawing in software."""
    return playwright.chromium.launch(
        executable_path=os.environ.get("CHROMIUM") or shutil.which("chromium"),
        args=["--use-angle=swiftshader", "--enable-unsafe-swiftshader", "--disable-quic"],
    )


def library(file: str) -> str:
    """The text of a file of an npm package, from the folder that $NODE_PATH names."""
    return (Path(os.environ.get("NODE_PATH", ROOT / "node_modules")) / file).read_text(encoding="utf-8")


@contextmanager
def served(folder: Path) -> Iterator[str]:
    """Serves a folder on this computer, and gives its address."""

    class Quiet(SimpleHTTPRequestHandler):
        def log_message(self, *_: object) -> None:
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), partial(Quiet, directory=folder)) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}/"
        finally:
            server.shutdown()


class Tab:
    """One tab. Coordinates are in CSS pixels."""

    def __init__(self, context: BrowserContext, fragment: str = "", file: Path | str = PAGE) -> None:
        self.page = context.new_page()
        self.page.set_default_timeout(1000 * PATIENCE_SECONDS)
        self.fingers: CDPSession | None = None
        self.errors: list[str] = []
        self.requests: list[str] = []

        self.page.on("pageerror", lambda error: self.errors.append(str(error)))
        self.page.on("request", lambda request: self.requests.append(request.url))
        self.page.goto(f"{file.as_uri() if isinstance(file, Path) else file}?probe{fragment}")

    def until(self, what: str, attempt: Callable[[], T | None]) -> T:
        """The first true value that `attempt` gives."""
        deadline = time.monotonic() + PATIENCE_SECONDS

        while not (found := attempt()):
            assert time.monotonic() < deadline, f"no sign of {what}: {self.errors}"
            self.page.wait_for_timeout(50)
        return found

    def wait(self, what: str, done: Callable[[State], object] = bool) -> State:
        """The first state of the window that is `done`."""

        def attempt() -> State | None:
            failure = self.page.evaluate("cover.hasFailed && cover.status.textContent")
            assert not failure, failure

            state: State = json.loads(self.page.evaluate("cover.element.hidden && probe || '{}'"))
            return state if state and done(state) else None

        return self.until(what, attempt)

    def settle(self) -> State:
        """Waits until the window has answered what it was told, and has drawn that. It never wakes it."""
        frames = self.wait("a frame")["frames"]
        return self.wait(
            "an answer", lambda state: state["answered"] and (state["asleep"] or state["frames"] > frames + 4)
        )

    def rest(self) -> None:
        """Waits as a reader does, until a window that has nothing to do has gone to sleep."""
        if self.wait("a rest", lambda state: state["asleep"] or not state["idle"])["asleep"]:
            self.page.wait_for_timeout(REST_MS)

    def act(self, action: Callable[[], object]) -> State:
        """Does something that the window must notice by itself."""
        frames = self.wait("a frame")["frames"]
        action()
        self.wait("the window waking", lambda state: state["frames"] > frames + 2)
        return self.settle()

    def touch(self, kind: str, *points: tuple[float, float]) -> None:
        """Sets where the fingers are. Playwright's own tap takes no time."""
        self.fingers = self.fingers or self.page.context.new_cdp_session(self.page)
        places = [{"x": x, "y": y, "id": index} for index, (x, y) in enumerate(points)]
        self.fingers.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": places})

    def labels(self) -> list[str]:
        return [widget["label"] for widget in self.settle()["widgets"]]

    def find(self, label: str) -> tuple[float, float]:
        """The centre of the widget with this label, or else of one whose label starts so."""

        def matches(state: State) -> list[State]:
            found = [each for each in state["widgets"] if each["label"].startswith(label)]
            return sorted(found, key=lambda each: each["label"] != label)

        left, top, right, bottom = matches(self.wait(label, matches))[0]["area"]
        scale = 2 * self.page.evaluate("devicePixelRatio")
        return (left + right) / scale, (top + bottom) / scale

    def click(self, *labels: str) -> None:
        for label in labels:
            self.page.mouse.move(*self.find(label))
            self.settle()
            self.rest()
            place = self.find(label)
            self.act(partial(self.page.mouse.click, *place, delay=PRESS_MS))

    def tap(self, *labels: str) -> None:
        for label in labels:
            self.find(label)
            self.rest()
            self.act(partial(self.tap_at, self.find(label)))

    def tap_at(self, place: tuple[float, float]) -> None:
        self.touch("touchStart", place)
        self.page.wait_for_timeout(PRESS_MS)
        self.touch("touchEnd")

    def press(self, *keys: str) -> None:
        for key in keys:
            self.page.locator("canvas").focus()
            self.act(partial(self.page.keyboard.press, key, delay=PRESS_MS))

    def reach(self, role: Any, name: str, exact: bool = True) -> None:
        """Presses Tab until the control of this role and name has the focus."""
        control = self.page.get_by_role(role, name=name, exact=exact).first
        control.wait_for(state="attached")

        for _ in range(200):
            if control.evaluate("(element) => element === document.activeElement"):
                return
            self.page.keyboard.press("Tab")
        raise AssertionError(f"Tab does not reach {name}")

    def use(self, *names: str, role: Any = "button", exact: bool = True) -> None:
        """Works each of these controls by the keyboard alone."""
        for name in names:
            self.reach(role, name, exact)
            self.act(partial(self.page.keyboard.press, "Space"))

    def hear(self, words: str) -> None:
        """Waits until the live region has said them."""
        self.page.get_by_role("log").get_by_text(words).first.wait_for(state="attached")

    def play_past(self, moment: float) -> State:
        return self.wait(f"{moment} fm/c", lambda state: state["t_fm"] >= moment)

    def download(self, action: Callable[[], None], folder: Path) -> Path:
        with self.page.expect_download() as coming:
            action()

        path = folder / coming.value.suggested_filename
        coming.value.save_as(path)
        return path

    def choose(self, *paths: Path) -> None:
        """Opens files through the browser's picker."""
        with self.page.expect_file_chooser() as coming:
            self.click("File", "Open…")
        coming.value.set_files(paths)

    def screenshot(self) -> Image.Image:
        return Image.open(io.BytesIO(self.page.screenshot())).convert("RGB")


def pion_pixels(image: Image.Image) -> set[tuple[int, int]]:
    """The yellow pixels in the middle of a window of the usual layout, where only the box is."""
    rgb = image.convert("RGB")
    width, height = rgb.size

    def is_yellow(place: tuple[int, int]) -> bool:
        colour = rgb.getpixel(place)
        return isinstance(colour, tuple) and min(colour[:2]) > 150 and colour[2] < 100

    columns = range(width * 3 // 10, width * 6 // 10)
    rows = range(height * 3 // 10, height * 7 // 10)
    return {(x, y) for x in columns for y in rows if is_yellow((x, y))}
