"""A lesson, a saved run and its opening, in each of the three engines. Selenium drives them all."""

import base64
import json
import os
import shutil
import subprocess
import time

import pytest
from driver import PAGE, PATIENCE_SECONDS, served
from selenium import webdriver


@pytest.fixture
def display(monkeypatch, tmp_path):
    """Firefox and WebKit have WebGL only on a screen."""
    command = ["Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1280x900x24"]

    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        monkeypatch.setenv("DISPLAY", f":{server.stdout.readline().strip()}")
        monkeypatch.delenv("WAYLAND_DISPLAY", raising=False)
        monkeypatch.setenv("HOME", str(tmp_path))
        monkeypatch.setenv("SE_OFFLINE", "true")
        yield
        server.terminate()


def firefox():
    options = webdriver.FirefoxOptions()
    options.binary_location = shutil.which("firefox-esr") or shutil.which("firefox")
    options.set_preference("webgl.force-enabled", True)
    return webdriver.Firefox(options, webdriver.FirefoxService(shutil.which("geckodriver")))


def webkit():
    return webdriver.WebKitGTK(
        webdriver.WebKitGTKOptions(), webdriver.WebKitGTKService(shutil.which("WebKitWebDriver"))
    )


def chromium():
    options = webdriver.ChromeOptions()
    options.binary_location = os.environ.get("CHROMIUM") or shutil.which("chromium")
    flags = ["--use-angle=swiftshader", "--enable-unsafe-swiftshader", "--disable-background-networking"]
    for flag in flags + ["--no-sandbox"] * (os.geteuid() == 0):
        options.add_argument(flag)
    return webdriver.Chrome(options, webdriver.ChromeService(shutil.which("chromedriver")))


@pytest.fixture(params=[chromium, firefox, webkit])
def engine(request, display):
    with request.param() as engine:
        engine.set_window_size(1280, 860)
        yield engine


def until(engine, script, *arguments):
    deadline = time.monotonic() + PATIENCE_SECONDS

    while not (found := engine.execute_script(script, *arguments)):
        cover = engine.execute_script("return document.getElementById('status').textContent")
        assert time.monotonic() < deadline, (script, arguments, cover)
        time.sleep(0.2)
    return found


def press(engine, name):
    """A menu's entries are disabled for the frame in which it measures them."""
    find = "return [...document.querySelectorAll('button:enabled')].find((it) => it.ariaLabel === arguments[0])"
    until(engine, find, name).send_keys(webdriver.Keys.ENTER)


def paused_at(engine, moment):
    state = "const state = JSON.parse(window.probe ?? '{}'); return state.answered && !state.playing"
    until(engine, f"{state} && state.t_fm === arguments[0]", moment)
    return json.loads(engine.execute_script("return probe"))


def learn_save_and_open(engine, folder):
    press(engine, "Start")
    particles = paused_at(engine, 4)["particles"]

    # No driver can answer each browser's dialog for downloads, so the file is taken on its way there.
    engine.execute_script("window.download = (_, blob) => blob.arrayBuffer().then((it) => { window.saved = it })")
    press(engine, "File")
    press(engine, "Save the run S")
    encode = "return window.saved && btoa(Array.from(new Uint8Array(window.saved), (it) => String.fromCharCode(it)).join(''))"
    saved = folder / "run.hadronbox"
    saved.write_bytes(base64.b64decode(until(engine, encode)))

    press(engine, "Next")
    paused_at(engine, 20)

    engine.find_element("css selector", "input[type=file]").send_keys(str(saved))
    state = paused_at(engine, 4)
    assert state["particles"] == particles and "Step 1 of 3" in str(state["widgets"])


def test_the_file_runs_a_lesson_saves_it_and_opens_it(engine, tmp_path):
    engine.get(f"{PAGE.as_uri()}?probe#lesson=hadron-gas")
    learn_save_and_open(engine, tmp_path)


def test_the_hosted_edition_does_so_once_its_server_is_gone(engine, tmp_path):
    with served(PAGE.with_name("site")) as address:
        engine.get(f"{address}#lesson=temperature")
        until(engine, "return navigator.serviceWorker.controller !== null")

    engine.get(f"{address}hadronbox.html?probe#lesson=hadron-gas")
    learn_save_and_open(engine, tmp_path)
