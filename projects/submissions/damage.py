"""Find out whether an uploaded drawing is whole. Nothing is decoded, so a huge picture costs no memory."""

import re
from io import BytesIO

from django.utils.translation import gettext as _

_TAIL = 4096
# The header of a DWG file alone is this long.
_SHORTEST_DWG = 256
# Inside a JPEG's picture data, the byte FF is followed by 00, by a restart marker or by more padding.
_JPEG_MARKER = re.compile(rb"\xff([^\x00\xd0-\xd7\xff])")
_JPEG_END = 0xD9
_JPEG_SEGMENTS = {0xC4, 0xCC, 0xDA, 0xDB, 0xDC, 0xDD, 0xFE, *range(0xE0, 0xF0)}


def pdf_damage(content: bytes) -> str:
    # The imports are inside the functions, because most web processes never see an upload.
    from pypdf import PasswordType, PdfReader
    from pypdf.errors import DependencyError

    if b"%%EOF" not in _tail(content):
        return _cut_off()
    # The file says where its own index begins. If that is past its end, a piece of it is missing.
    starts = re.findall(rb"startxref\s+(\d{1,12})", content)
    if starts and int(starts[-1]) > len(content):
        return _unreadable()
    try:
        reader = PdfReader(BytesIO(content))
        if reader.is_encrypted and reader.decrypt("") is PasswordType.NOT_DECRYPTED:
            return _("The PDF needs a password, so your instructor could not open it. Export it without one.")
        contents = [page["/Contents"] for page in reader.pages if "/Contents" in page]
        if None in contents:
            return _unreadable()
    except DependencyError:
        # pypdf cannot read this kind of encryption, which viewers can.
        return ""
    except Exception:
        # A damaged file makes pypdf raise errors of many kinds.
        return _unreadable()
    return "" if reader.pages else _("The PDF has no pages. Export the drawing again.")


def png_damage(content: bytes) -> str:
    from PIL.PngImagePlugin import PngImageFile

    if b"IEND" not in content:
        return _cut_off()
    try:
        PngImageFile(BytesIO(content)).verify()
    except (OSError, SyntaxError, ValueError, IndexError):
        return _unreadable()
    return ""


def jpeg_damage(content: bytes) -> str:
    from PIL.JpegImagePlugin import JpegImageFile

    file = BytesIO(content)
    try:
        JpegImageFile(file)
    except (OSError, SyntaxError, ValueError):
        return _unreadable()
    # The reader stops where the picture's data begin. They have no checksum, but garbage breaks their markers.
    position = file.tell()
    while marker := _JPEG_MARKER.search(content, position):
        if marker[1][0] == _JPEG_END:
            return ""
        if marker[1][0] not in _JPEG_SEGMENTS:
            return _unreadable()
        position = marker.end() + int.from_bytes(content[marker.end() : marker.end() + 2])
    return _cut_off()


def dxf_damage(content: bytes) -> str:
    return "" if re.search(rb"[\s\0]EOF(?:[\s\0\x1a]|$)", _tail(content)) else _cut_off()


def dwg_damage(content: bytes) -> str:
    """The format is closed and has no mark at its end, so only a stump can be told from a whole file."""
    return "" if len(content) > _SHORTEST_DWG else _cut_off()


def step_damage(content: bytes) -> str:
    return "" if b"END-ISO-10303-21" in _tail(content) else _cut_off()


def _tail(content: bytes) -> bytes:
    return content.rstrip(b"\0 \r\n")[-_TAIL:]


def _cut_off() -> str:
    return _("The file is cut off: its end is missing. Export or copy it again.")


def _unreadable() -> str:
    return _("The file is damaged and cannot be opened. Export it again.")
