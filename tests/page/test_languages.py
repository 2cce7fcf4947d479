"""The choice of the language, and scripts that our fonts lack."""

from driver import ROOT
from PIL import ImageChops


def language(tab):
    tab.settle()
    return tab.page.evaluate("document.documentElement.lang")


def test_the_link_goes_before_the_users_choice_and_that_before_the_browser(open_tab):
    tab = open_tab("#lesson=temperature", locale="es-MX")
    assert language(tab) == "es" and "t = 0,0 fm/c" in tab.labels()

    tab.page.get_by_role("button").nth(3).press("Enter")
    tab.use("🌐", exact=False)
    tab.use("Deutsch", role="radio")
    tab.page.reload()
    assert tab.page.evaluate("coverLanguage") == "de" and language(tab) == "de"

    other = open_tab("#lang=ja")
    assert other.page.locator("#motto").text_content().count("ハドロン") == 1
    assert language(other) == "ja" and other.play_past(1)


def test_a_dropped_catalogue_is_still_there_after_a_reload(open_tab):
    tab = open_tab("#lesson=temperature")
    tab.choose(ROOT / "tests" / "fixtures" / "catalogue.ftl")
    tab.find("Arquivo")

    tab.page.reload()
    assert language(tab) == "pt" and "Arquivo" in tab.labels()


def test_a_teachers_text_is_drawn_in_scripts_that_our_fonts_lack(open_tab, tmp_path):
    tab = open_tab("#lesson=temperature")

    def picture_of(title):
        path = tmp_path / "own.toml"
        path.write_text(f"title = '{title}'\nvolume = 64\nevents = 1", encoding="utf-8")
        tab.choose(path)
        area = next(
            it["area"]
            for it in tab.wait(title, lambda state: title in str(state["widgets"]))["widgets"]
            if it["label"] == title
        )
        tab.settle()
        return tab.screenshot().crop(area)

    # Boxes or blanks would look the same for any letters.
    for first, second in [("газ", "жар"), ("غاز", "حار"), ("गरम", "कमल")]:
        pictures = [picture_of(first), picture_of(second)]
        assert pictures[0].convert("L").getextrema()[1] > 150
        assert ImageChops.difference(*pictures).getbbox(), first
