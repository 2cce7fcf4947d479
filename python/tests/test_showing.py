"""Plots, tables and links."""

import io
from pathlib import Path

import pytest

import hadronbox


def test_a_plot_has_each_family_in_its_colour():
    result = hadronbox.run(volume=216, until=30, events=2)
    densities = result.plot().axes[0]
    lines = {line.get_label(): line for line in densities.lines}

    for family in result.families[:6]:
        assert lines[family.symbol].get_color() == family.colour
        assert list(lines[family.symbol].get_ydata()) == list(result.timeline[f"density_{family.key}_per_fm3"])


def test_the_whole_gas_has_four_fugacities():
    result = hadronbox.run(model="full", temperature=0.165, until=10, events=8)
    curves = [list(line.get_ydata()) for line in result.plot().axes[-1].lines]

    for column in ["pion_fugacity", "fugacity_K", "fugacity_N", "fugacity_Lambda"]:
        assert list(result.timeline[column]) in curves


def test_a_nuclear_collision_has_numbers_and_no_densities():
    result = hadronbox.run("si-al", events=2)

    assert [axes.get_ylabel() for axes in result.plot().axes] == ["number"]
    assert "number of π" in repr(result) and "temperature" not in repr(result)


def test_a_title_stays_text():
    result = hadronbox.run(title=r"<script>$\frac$", volume=64, until=5)

    assert "<script>" not in result._repr_html_() and "&lt;script&gt;" in result._repr_html_()
    result.plot().savefig(io.BytesIO())


def test_a_warning_of_the_run_is_one_of_python():
    with pytest.warns(UserWarning, match="breaks detailed balance"):
        hadronbox.run(model="urasima-a", volume=64, until=5)


def test_a_link_opens_its_scenario(tmp_path, monkeypatch):
    scenario = hadronbox.Scenario(volume=216, events=2, off="elastic", interventions=[{"at": 150, "heat": 1.5}])
    assert hadronbox.Scenario(scenario.link("https://example.org/hadronbox.html"), until=300) == scenario

    monkeypatch.chdir(tmp_path)
    with pytest.raises(FileNotFoundError):
        scenario.show("my page.html")

    (tmp_path / "my page.html").touch()
    assert f'src="{scenario.link("my%20page.html")}"' in scenario.show(tmp_path / "my page.html")._repr_html_()


def test_the_hosted_page_is_the_default_and_its_link_stands_below_the_frame(monkeypatch):
    scenario = hadronbox.Scenario(volume=216)
    monkeypatch.delenv("HADRONBOX_ADDRESS", raising=False)
    with pytest.raises(ValueError, match="HADRONBOX_ADDRESS"):
        scenario.show()

    monkeypatch.setenv("HADRONBOX_ADDRESS", "https://example.org/gas/")
    assert f'<a href="{scenario.link("https://example.org/gas/")}"' in scenario.show()._repr_html_()


def test_the_example_of_the_manual_runs():
    manual = (Path(__file__).parents[2] / "docs/libraries.md").read_text(encoding="utf-8")
    example = manual.split("```python\n")[1].split("```")[0]

    names = {}
    exec(example, names)  # noqa: S102
    assert names["box"].time == 20 and len(names["reactions"]) > 0
