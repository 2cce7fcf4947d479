"""Cuts the window's fonts down to the characters that it needs, and writes them into this folder.

Usage: cut.py. Run it when a test says that the fonts lack a character. It needs fontTools, cargo, and
Debian's fonts-dejavu-extra and fonts-noto-cjk.
"""

import json
import subprocess
import unicodedata
from pathlib import Path

from fontTools import subset
from fontTools.fontBuilder import FontBuilder
from fontTools.ttLib import TTFont
from fontTools.ttLib.tables._g_l_y_f import Glyph

HERE = Path(__file__).parent
ROOT = HERE.parents[1]
SYSTEM = Path("/usr/share/fonts")

ASCII = range(0x20, 0x7F)
# Accented Latin, Greek, punctuation, raised and lowered digits, and arrows, for a teacher's own text.
COMMON = [range(0xA0, 0x180), range(0x391, 0x3CA), range(0x2010, 0x2027), range(0x2070, 0x208F), range(0x2190, 0x2196)]
KANA = range(0x3041, 0x3100)
# egui draws these itself: for a missing character, for a submenu, and in a text that is cut.
OF_EGUI = "◻?⏵…"
# The blank font has this many glyphs of each width.
RUN = 256


def characters_in_use() -> set[int]:
    patterns = ["assets/**/*.ftl", "assets/**/*.toml", "crates/*/src/**/*.rs"]
    files = [file for pattern in patterns for file in ROOT.glob(pattern) if "tests" not in file.parts]
    return {ord(letter) for letter in OF_EGUI + "".join(file.read_text(encoding="utf-8") for file in files)}


def icon_font() -> Path:
    """The one that comes with egui."""
    metadata = subprocess.run(["cargo", "metadata", "--format-version", "1"], check=True, capture_output=True, cwd=ROOT)
    crate = next(each for each in json.loads(metadata.stdout)["packages"] if each["name"] == "epaint_default_fonts")
    return Path(crate["manifest_path"]).parent / "fonts" / "emoji-icon-font.ttf"


def cut(source: Path, characters: set[int], name: str, features: list[str]) -> set[int]:
    """Returns the characters that the source lacks."""
    font = TTFont(source, fontNumber=0, recalcTimestamp=False)
    missing = characters - set(font.getBestCmap())

    # The page is packed as a whole, which does better without a font's own sharing of outlines.
    options = subset.Options(hinting=False, desubroutinize=True, layout_features=features, notdef_outline=True)
    options.drop_tables += ["FFTM", "MATH", "BASE", "VORG", "vhea", "vmtx"]
    subsetter = subset.Subsetter(options)
    subsetter.populate(unicodes=characters)
    subsetter.subset(font)

    font.save(HERE / name)
    return missing


def write_blanks() -> None:
    """A font without ink, which keeps room for any character that the browser will draw.

    A run of characters that have consecutive glyphs takes one entry, so each width has a run of glyphs.
    """
    widths = {"mark": 0, "narrow": 600, "wide": 1000}

    def kind(letter: str) -> str:
        if unicodedata.category(letter) == "Mn":
            return "mark"
        return "wide" if unicodedata.east_asian_width(letter) in "WF" else "narrow"

    glyphs = {".notdef": 0} | {f"{name}{place}": width for name, width in widths.items() for place in range(RUN)}
    codes = [*range(0xA0, 0xD800), *range(0xF900, 0x32400)]

    builder = FontBuilder(1000, isTTF=True)
    builder.setupGlyphOrder(list(glyphs))
    builder.setupCharacterMap({code: f"{kind(chr(code))}{code % RUN}" for code in codes}, allowFallback=True)
    builder.setupGlyf({name: Glyph() for name in glyphs})
    builder.setupHorizontalMetrics({name: (width, 0) for name, width in glyphs.items()})
    builder.setupHorizontalHeader(ascent=928, descent=-236)
    builder.setupPost(keepGlyphNames=False)

    builder.font["cmap"].tables = [table for table in builder.font["cmap"].tables if table.format == 12]
    builder.font["head"].created = builder.font["head"].modified = 0x80000000
    builder.font.recalcTimestamp = False
    builder.save(HERE / "blanks.ttf")


def main() -> None:
    dejavu = SYSTEM / "truetype" / "dejavu"
    wanted = characters_in_use().union(ASCII, *COMMON)

    left = cut(dejavu / "DejaVuSansCondensed.ttf", wanted, "text.ttf", ["kern", "mark"])

    # The icons have bold forms of Japanese punctuation.
    wide = {code for code in left if unicodedata.east_asian_width(chr(code)) == "F"}
    left = cut(icon_font(), left - wide, "icons.ttf", []) | wide
    cut(SYSTEM / "opentype" / "noto" / "NotoSansCJK-Regular.ttc", left.union(KANA), "japanese.otf", [])
    cut(dejavu / "DejaVuSansMono.ttf", {*ASCII, *map(ord, "←↑→↓−…◻")}, "fixed-width.ttf", [])
    write_blanks()


if __name__ == "__main__":
    main()
