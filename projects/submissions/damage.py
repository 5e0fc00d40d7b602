"""Find out whether an uploaded drawing is whole. Nothing is decoded, so a huge picture costs no memory."""

import re
from io import BytesIO

from django.utils.translation import gettext as _

_PDF_TAIL = 4096


def pdf_damage(content: bytes) -> str:
    # The imports are inside the functions, because most web processes never see an upload.
    from pypdf import PasswordType, PdfReader
    from pypdf.errors import DependencyError

    if b"%%EOF" not in content.rstrip(b"\0 \r\n")[-_PDF_TAIL:]:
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
    # The reader stops where the picture's data begin, and only the end of the picture has this marker.
    return "" if content.find(b"\xff\xd9", file.tell()) >= 0 else _cut_off()


def _cut_off() -> str:
    return _("The file is cut off: its end is missing. Export or copy it again.")


def _unreadable() -> str:
    return _("The file is damaged and cannot be opened. Export it again.")
