"""Files and links that go into the page, and files that come out of it."""

import gzip
import subprocess

from driver import PAGE, ROOT, pion_pixels
from PIL import Image


def shows(tab, words):
    return tab.wait(words, lambda state: any(words in each["label"] for each in state["widgets"]))


def drop(tab, path):
    tab.page.evaluate(
        """([name, text]) => {
            const dataTransfer = new DataTransfer();
            dataTransfer.items.add(new File([text], name));
            dispatchEvent(new DragEvent("drop", { dataTransfer }));
        }""",
        [path.name, path.read_text()],
    )


def test_pictures_clips_and_tables_download(open_tab, tmp_path):
    tab = open_tab("#scenario=thermal")
    tab.play_past(1)

    picture = Image.open(tab.download(lambda: tab.press("i"), tmp_path))
    assert picture.size == (1280, 720) and len(pion_pixels(picture)) > 100

    clip = Image.open(tab.download(lambda: (tab.press("v"), tab.settle(), tab.press("v")), tmp_path))
    assert clip.n_frames >= 2 and len(pion_pixels(clip)) > 50

    table = tab.download(lambda: tab.click("Menu of Densities", "Save all its numbers"), tmp_path)
    assert table.suffix == ".csv" and len(table.read_text().splitlines()) > 10


def test_the_help_gives_the_licences(open_tab, tmp_path):
    tab = open_tab("#lesson=temperature")
    tab.click("Help")

    notices = tab.download(lambda: tab.click("Third-party licences"), tmp_path).read_text()
    assert "bevy_egui" in notices and "Bitstream Vera" in notices


def test_a_gzipped_list_of_another_program_lies_over_ours(open_tab, tmp_path):
    flags = ["--volume", "125", "--until", "10", "--model", "urasima-a", "--write", "particles"]
    subprocess.run(["hadronbox", "run", *flags, "--out", tmp_path], check=True)
    rows = [f"{n} 321 0.{n}1 0 0 0 0.494 {n % 5} {n % 3} {n % 4} 5" for n in range(12)]
    other = tmp_path / "other.dat"
    other.write_bytes(gzip.compress("\n".join(["OSC1997A", "final_id_p_x", "Own 1.0", "1 12 0 0", *rows, ""]).encode()))
    tab = open_tab("#lesson=temperature")
    tab.find("Start")

    drop(tab, tmp_path / "particles.oscar")
    shows(tab, "OSCAR2013, from hadronbox")
    with tab.page.expect_file_chooser() as chooser:
        tab.click("Lay a file over…")
    chooser.value.set_files(other)

    shows(tab, "OSCAR1997, gzipped, from Own 1.0: 1 box")
    shows(tab, "K, K*")


def test_files_open_by_a_drop_and_by_the_picker(open_tab, tmp_path):
    flags = ["--volume", "125", "--until", "10", "--write", "particles"]
    subprocess.run(["hadronbox", "run", *flags, "--out", tmp_path], check=True)
    tab = open_tab("#lesson=temperature")
    tab.find("Start")

    drop(tab, tmp_path / "particles.oscar")
    shows(tab, "particles.oscar (125 fm³")

    scenario = tmp_path / "own.toml"
    scenario.write_text("title = '<b>Strange</b>'\nevents = 2\nhadrons = 'strange-hadrons.toml'")
    drop(tab, scenario)
    shows(tab, "both files together")

    tab.choose(ROOT / "examples" / "strange-hadrons.toml", scenario)
    shows(tab, "<b>Strange</b>")


def test_the_scan_runs_in_a_worker(open_tab):
    tab = open_tab("#lesson=temperature")
    while "Scan" not in " ".join(tab.labels()):
        tab.press("x")

    tab.click("Scan")
    tab.find("Stop 2/")


def test_a_cut_link_gets_a_message_over_the_default_gas(open_tab):
    link = (ROOT / "tests" / "fixtures" / "link-v1.txt").read_text().strip()
    tab = open_tab(link[:-9])

    shows(tab, "This link is cut off")
    tab.play_past(1)


def test_a_pasted_link_opens(open_tab):
    tab = open_tab("#lesson=temperature")
    tab.settle()

    tab.page.evaluate("navigator.clipboard.writeText('hadronbox.html#scenario=si-al')")
    tab.press("Control+v")
    shows(tab, "Central Si + Al")


def test_a_cut_file_says_so(open_tab, tmp_path):
    cut = tmp_path / "cut.html"
    cut.write_bytes(PAGE.read_bytes()[:3_000_000])

    open_tab(file=cut).page.get_by_text("This file is cut off").wait_for()
