"""The views whose data come from the workers, and what the browser remembers."""


def test_the_first_visit_is_simple_and_the_next_remembers_the_controls(open_tab):
    tab = open_tab(first_visit=True)
    tab.find("Take a lesson")
    assert "Multi-particle production: on" in tab.labels() and "Unfold Elastic" not in tab.labels()

    tab.click("All controls")
    tab.page.reload()
    tab.find("Unfold Elastic")


def test_a_close_up_the_map_a_card_and_both_diffusion_constants(open_tab, tmp_path):
    tab = open_tab("#scenario=baryons-left")
    tab.press("]", "]")
    tab.until("both constants", lambda: any(it.startswith("D from") and it.count("±") == 2 for it in tab.labels()))

    tab.click("Close-up", "Nπ → R")
    tab.find("Energy (MeV)")
    tab.click("Reaction map", "Node Δ")
    tab.find("always into")

    drawing = tab.download(lambda: tab.click("Menu of Cross section", "Save the picture"), tmp_path)
    assert "that collide" in drawing.read_text()


def test_a_collision_fills_its_spectra_and_opens_the_box_of_its_cell(open_tab):
    tab = open_tab("#scenario=si-al")
    tab.play_past(0.5)
    tab.press("Space")
    while tab.settle()["t_fm"] < 3:
        tab.press(".")

    tab.click("Box of the cell")
    tab.find("The cell of")
    tab.find("Whole collisions: 200.")
