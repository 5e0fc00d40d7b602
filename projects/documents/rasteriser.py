"""Turn an uploaded drawing into plain pictures. This is a program of its own, which `previews` runs for each file.

A decoder may crash, hang or fill the memory on a bad file, so it runs under limits and without Django or its
settings. It reads the file from standard input, and writes lines of JSON: the number of pages, and then each page's
size in millimetres with its picture in Base64.
"""

import json
import math
import resource
import sys
from base64 import b64encode
from collections.abc import Iterator
from contextlib import suppress
from io import BytesIO
from itertools import islice

import pypdfium2
from PIL import Image, ImageChops, ImageOps

MOST_PAGES = 20
MOST_PIXELS = 16_000_000
"""That is an A1 sheet at 144 dots an inch, on which 2.5 mm lettering is 14 dots high."""
LONGEST_SIDE = 8000
DOTS_PER_INCH = 200
MOST_OUTPUT_BYTES = 20 * 2**20
LIMITS = {
    resource.RLIMIT_AS: 1536 * 2**20,
    resource.RLIMIT_CPU: 30,
    resource.RLIMIT_FSIZE: 0,
    resource.RLIMIT_CORE: 0,
}
_MILLIMETRES_PER_POINT = 25.4 / 72
# A line drawing packs well into a PNG. A scan or a photograph does not, and becomes a JPEG.
_PNG_BYTES_PER_PIXEL = 0.15
_LONG_SIDE_OF_A3 = 420

Page = tuple[Image.Image, tuple[float, float]]


def _fitted(scale: float, width: float, height: float) -> float:
    return min(scale, math.sqrt(MOST_PIXELS / (width * height)), LONGEST_SIDE / max(width, height))


def _pdf_pages(document: pypdfium2.PdfDocument) -> Iterator[Page]:
    for page in islice(document, MOST_PAGES):
        width, height = page.get_size()
        bitmap = page.render(scale=_fitted(DOTS_PER_INCH / 72, width, height))
        yield bitmap.to_pil(), (width * _MILLIMETRES_PER_POINT, height * _MILLIMETRES_PER_POINT)
        page.close()


def _picture_page(content: bytes) -> Page:
    picture: Image.Image = Image.open(BytesIO(content), formats=["PNG", "JPEG"])
    scale = _fitted(1, *picture.size)
    size = (math.ceil(picture.width * scale), math.ceil(picture.height * scale))
    picture.draft(None, size)
    if picture.mode.startswith("I"):
        # Converting sixteen bits to eight would clip them instead of scaling.
        picture = picture.point(lambda level: level / 257).convert("L")
    picture = picture.convert("RGBA" if picture.has_transparency_data else "RGB")
    picture.thumbnail(size)
    picture = ImageOps.exif_transpose(picture)
    # The new sheet has none of the file's metadata, and is white where the file is transparent.
    sheet = Image.new("RGB", picture.size, "white")
    sheet.paste(picture, mask=picture if picture.mode == "RGBA" else None)
    millimetres = _LONG_SIDE_OF_A3 / max(sheet.size)
    return sheet, (sheet.width * millimetres, sheet.height * millimetres)


def _encoded(picture: Image.Image) -> bytes:
    red, green, blue = picture.convert("RGB").split()
    if not any(ImageChops.difference(red, other).getbbox() for other in (green, blue)):
        picture = red
    picture.save(file := BytesIO(), "PNG", compress_level=3)
    if file.tell() > max(2**17, _PNG_BYTES_PER_PIXEL * picture.width * picture.height):
        picture.save(file := BytesIO(), "JPEG", quality=80)
    return file.getvalue()


def _say(value: object) -> None:
    sys.stdout.write(json.dumps(value) + "\n")
    # The pages that are done are kept, even if a later one ends this process.
    sys.stdout.flush()


def main() -> None:
    for kind, limit in LIMITS.items():
        # macOS has no limit of the address space.
        with suppress(ValueError):
            resource.setrlimit(kind, (limit, limit))
    content = sys.stdin.buffer.read()
    if content.startswith(b"%PDF-"):
        document = pypdfium2.PdfDocument(content)
        count, pages = len(document), _pdf_pages(document)
    else:
        count, pages = 1, iter([_picture_page(content)])
    _say(count)
    written = 0
    for picture, size in pages:
        encoded = _encoded(picture)
        _say([size, b64encode(encoded).decode()])
        if (written := written + len(encoded)) > MOST_OUTPUT_BYTES:
            break


if __name__ == "__main__":
    main()
