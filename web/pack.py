"""Joins the page, its scripts and the program into one HTML file.

Usage: pack.py FOLDER UNPACKER.wasm NOTICES OUT.html, where FOLDER holds what wasm-bindgen wrote. The other
editions are written beside OUT.html.
"""

import base64
import gzip
import html
import json
import lzma
import os
import re
import sys
from pathlib import Path

import editions

WEB = Path(__file__).parent
# Of the hosted edition. Links from a page that was opened as a file lead there.
ADDRESS = os.environ.get("HADRONBOX_ADDRESS", "")
# In the order in which they run. They share one scope.
PAGE_SCRIPTS = "cover unpack kept_runs workers files device_text mirror keyboard sound page"
# The progress bar moves once for each part of the program, in bytes.
PART_SIZE = 3 << 16
# Mail makes a file 37% larger, and many servers refuse more than 10 MB.
LARGEST_PAGE = 7_300_000
# From the digits of Ascii85 to those that `fromBase85` in unpack.js reads.
DIGITS = bytes.maketrans(bytes(range(33, 118)), bytes(range(40, 125)).replace(b"<", b"~").replace(b"\\", b"}"))


def script(source: str, attributes: str = "") -> str:
    """The source inside a script element."""
    if "</script" in source.lower() or "<!--" in source:
        sys.exit("error: a script holds text that would end its element early")

    return f'<script{attributes}>\n"use strict";\n{source}</script>\n'


def zipped(data: bytes) -> bytes:
    return gzip.compress(data, compresslevel=9, mtime=0)


def base85(data: bytes) -> str:
    """Ascii85 without its short form for four zeros, in digits that are safe in a script."""
    return base64.a85encode(data).replace(b"z", b"!!!!!").translate(DIGITS).decode()


def program_parts(program: bytes) -> list[str]:
    """Scripts that hand the compressed program to `unpack.js`."""
    # WebAssembly aligns nothing, so a byte's place says nothing of its value.
    filters = [{"id": lzma.FILTER_LZMA2, "preset": 8, "pb": 0, "lc": 4, "nice_len": 273}]
    packed = lzma.compress(program, check=lzma.CHECK_CRC32, filters=filters)
    parts = [packed[start : start + PART_SIZE] for start in range(0, len(packed), PART_SIZE)]

    return [f'<script>addPart({len(parts)}, "{base85(part)}")</script>\n' for part in parts]


def cover_phrases() -> str:
    """The cover shows before the program can read a catalogue, so its phrases become a script."""
    phrases = {
        file.stem: dict(re.findall(r"^(cover-[\w-]+) = (.*)$", file.read_text(encoding="utf-8"), re.MULTILINE))
        for file in sorted((WEB.parent / "assets" / "languages").glob("*.ftl"))
    }
    return f"const COVER_PHRASES = {json.dumps(phrases)};\n"


def hosted_link() -> str:
    address = html.escape(ADDRESS)
    return f'<a href="{address}">{address}</a>' if address else "ask your teacher for it."


def page(folder: Path, unpacker: bytes, notices: str) -> str:
    """The cover comes first, so that it shows while the rest loads."""

    def read(path: Path) -> str:
        return path.read_text(encoding="utf-8")

    pieces = [
        read(WEB / "page.html").replace("<!-- web/pack.py puts the address here. -->", hosted_link()),
        script(cover_phrases() + f"const HOSTED_ADDRESS = {json.dumps(ADDRESS)};\n"),
    ]
    pieces += [script(read(WEB / f"{name}.js")) for name in PAGE_SCRIPTS.split()]
    pieces.append(script(read(folder / "hadronbox.js"), ' id="wrapper"'))
    pieces.append(script(read(WEB / "worker.js"), ' id="worker" type="text/plain"'))
    pieces.append(f'<script>addNotices("{base85(zipped(notices.encode()))}")</script>\n')
    pieces.append(f'<script>addUnpacker("{base85(zipped(unpacker))}")</script>\n')
    pieces += program_parts((folder / "hadronbox_bg.wasm").read_bytes())

    return "".join(pieces)


def main() -> None:
    folder, unpacker, notices, out = map(Path, sys.argv[1:])
    contents = page(folder, unpacker.read_bytes(), notices.read_text(encoding="utf-8")).encode()

    out.parent.mkdir(parents=True, exist_ok=True)
    out.write_bytes(contents)
    editions.write_site(contents.decode(), out.with_name("site"))
    editions.write_course(contents.decode(), out.with_name("hadronbox-scorm.zip"))
    print(f"{out}: {len(contents) / 1e6:.2f} MB")

    if len(contents) > LARGEST_PAGE:
        sys.exit(f"error: the page is larger than {LARGEST_PAGE / 1e6} MB")


if __name__ == "__main__":
    main()
