"""Makes the two other editions of the page: one for a web server, and one for course systems."""

import hashlib
import json
import math
import struct
import zipfile
import zlib
from pathlib import Path

WEB = Path(__file__).parent
GROUND = (11, 14, 22)
# The icon's particles: centre, radius and colour, in a square of side 1. A launcher may crop all but
# a circle of radius 0.4.
PARTICLES = [(0.37, 0.56, 0.15, (56, 142, 245)), (0.60, 0.38, 0.13, (238, 104, 28)), (0.66, 0.66, 0.08, (250, 232, 86))]
ICON_SIZES = [192, 512]

# The page's own policy admits no file at all, and this edition has a few of its own.
POLICY = (
    "worker-src blob:; style-src 'unsafe-inline'; img-src data:;",
    "worker-src blob: 'self'; style-src 'unsafe-inline'; img-src data: 'self'; manifest-src 'self';",
)
HOSTED_HEAD = """<link rel="manifest" href="manifest.webmanifest">
<link rel="apple-touch-icon" href="icon-192.png">
<script>
// A browser allows this only over HTTPS. Elsewhere the page still runs while it is online.
navigator.serviceWorker?.register("service_worker.js").catch(() => {});
// Otherwise a full device may clear the kept runs of an installed page.
if (matchMedia("(display-mode: standalone)").matches) navigator.storage?.persist?.();
</script>
"""

COURSE_MANIFEST = """<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="hadronbox" version="1"
  xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2" xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata><schema>ADL SCORM</schema><schemaversion>1.2</schemaversion></metadata>
  <organizations default="course">
    <organization identifier="course">
      <title>hadronbox</title>
      <item identifier="gas" identifierref="page"><title>A hot hadron gas</title></item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="page" type="webcontent" adlcp:scormtype="sco" href="hadronbox.html">
      <file href="hadronbox.html"/>
    </resource>
  </resources>
</manifest>
"""


def with_head(page: str, addition: str) -> str:
    return page.replace("<style>", f"{addition}<style>", 1)


def icon(size: int) -> bytes:
    """A PNG file."""

    def pixel(x: int, y: int) -> bytes:
        for centre_x, centre_y, radius, colour in PARTICLES:
            inside = size * radius - math.hypot(x + 0.5 - size * centre_x, y + 0.5 - size * centre_y)
            if inside > 0:
                return bytes(round(low + min(inside, 1) * (high - low)) for low, high in zip(GROUND, colour))
        return bytes(GROUND)

    def chunk(kind: bytes, data: bytes) -> bytes:
        return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))

    rows = b"".join(b"\0" + b"".join(pixel(x, y) for x in range(size)) for y in range(size))
    header = struct.pack(">IIBBBBB", size, size, 8, 2, 0, 0, 0)
    return b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", header) + chunk(b"IDAT", zlib.compress(rows)) + chunk(b"IEND", b"")


def write_site(page: str, folder: Path) -> None:
    """The files for any web server. The page installs from there, and then works offline."""
    icons = [{"src": f"icon-{size}.png", "sizes": f"{size}x{size}", "purpose": "any maskable"} for size in ICON_SIZES]
    manifest = {
        "name": "hadronbox",
        "start_url": ".",
        "display": "standalone",
        "background_color": "#0b0e16",
        "icons": icons,
    }
    hosted = with_head(page.replace(*POLICY, 1), HOSTED_HEAD).encode()

    files = {"index.html": hosted, "manifest.webmanifest": json.dumps(manifest).encode()}
    files |= {f"icon-{size}.png": icon(size) for size in ICON_SIZES}

    # A browser fetches the files again only if the worker's own text has changed.
    edition = {"version": hashlib.sha256(b"".join(files.values())).hexdigest()[:16], "files": list(files)}
    worker = f"const EDITION = {json.dumps(edition)};\n" + (WEB / "service_worker.js").read_text(encoding="utf-8")

    # A link from the desktop program or from Python names the page so.
    folder.mkdir(parents=True, exist_ok=True)
    for name, contents in {**files, "hadronbox.html": hosted, "service_worker.js": worker.encode()}.items():
        (folder / name).write_bytes(contents)


def write_course(page: str, out: Path) -> None:
    """A package of SCORM 1.2."""
    script = (WEB / "course.js").read_text(encoding="utf-8")

    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as package:
        package.writestr("imsmanifest.xml", COURSE_MANIFEST)
        package.writestr("hadronbox.html", with_head(page, f"<script>\n{script}</script>\n"))
