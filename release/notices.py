"""Prints the licence notices of all crates that go into the program for one target.

Usage: notices.py TARGET. A text that many crates share is printed once, under all their names.
"""

import json
import re
import subprocess
import sys
from collections import defaultdict
from pathlib import Path

LICENCE_FILE = re.compile(r"licen[cs]e|copying|copyright|notice|^ofl|^ufl|hack-regular", re.IGNORECASE)
# Fonts have licences of their own, which lie beside them.
FOLDERS = [".", "fonts", "fonts/*", "src"]
FONT_LICENCES = Path(__file__).parents[1] / "assets" / "fonts" / "LICENCES.txt"
CODE_OR_DATA = {".rs", ".ttf", ".otf", ".py", ".toml"}


def cargo(*arguments: str) -> str:
    command = ["cargo", *arguments, "--locked"]
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, encoding="utf-8").stdout


def linked_crates(target: str) -> set[tuple[str, str]]:
    """Names and versions. Macros and build scripts leave no code of theirs in the program."""
    packages = ["--package=hadronbox"] + ["--package=hadronbox-unpacker"] * target.startswith("wasm")
    tree = cargo("tree", *packages, "--target", target, "--edges", "normal,no-proc-macro", "--prefix", "none")
    words = (line.split() for line in tree.splitlines() if line)

    return {(name, version.lstrip("v")) for name, version, *_ in words if not name.startswith("hadronbox")}


def licence_texts(crate: Path) -> list[str]:
    files = [file for folder in FOLDERS for file in sorted(crate.glob(f"{folder}/*"))]

    return [
        file.read_text(encoding="utf-8", errors="replace").strip()
        for file in files
        if file.is_file() and LICENCE_FILE.search(file.name) and file.suffix not in CODE_OR_DATA
    ]


def notices(target: str) -> str:
    linked = linked_crates(target)
    metadata = json.loads(cargo("metadata", "--format-version", "1", "--filter-platform", target))

    lines = ["hadronbox contains Rust's standard library (MIT OR Apache-2.0) and these crates.", ""]
    # By the words of a text, since copies differ in their white space.
    texts: dict[str, str] = {}
    owners: dict[str, list[str]] = defaultdict(list)

    for package in metadata["packages"]:
        if (package["name"], package["version"]) not in linked:
            continue

        name = f"{package['name']} {package['version']}"
        lines.append(f"{name}: {package['license']}. {package['repository'] or ''}")

        for text in licence_texts(Path(package["manifest_path"]).parent):
            words = " ".join(text.split())
            texts.setdefault(words, text)
            owners[words].append(name)

    for words, text in texts.items():
        lines += ["", "=" * 79, ", ".join(owners[words]), "=" * 79, "", text]

    lines += ["", "=" * 79, "Fonts", "=" * 79, "", FONT_LICENCES.read_text(encoding="utf-8")]
    return "\n".join(lines)


if __name__ == "__main__":
    sys.stdout.buffer.write(notices(sys.argv[1]).encode())
