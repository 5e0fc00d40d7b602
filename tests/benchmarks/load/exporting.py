"""The instructor's side: ZIPs of graded PDFs, which the worker makes."""

from io import BytesIO
from zipfile import ZipFile

from django.urls import reverse

from projects.models import Archive, Document, DocumentState
from tests.servers.network import wait_for

from .browser import Browser
from .classes import Class
from .servers import Address


def start_exports(address: Address, class_: Class) -> None:
    browser = Browser(address, class_.instructor)
    with browser:
        for assignment in class_.assignments:
            browser.post(reverse("archive", args=[assignment.pk]), {})


def download_exports(address: Address, class_: Class) -> int:
    """Waits for the worker, and gives the number of PDFs in the ZIPs."""
    archives = Archive.objects.filter(assignment__in=class_.assignments)
    wait_for(lambda: not archives.filter(state=DocumentState.WAITING).exists(), "the exports", seconds=1200)
    browser = Browser(address, class_.instructor)
    with browser:
        files = [ZipFile(BytesIO(browser.get(reverse("archive_file", args=[each.pk])))) for each in archives]
    return sum(file.read(name).startswith(b"%PDF") for file in files for name in file.namelist())


def pdfs_made(class_: Class) -> int:
    made = Document.objects.filter(project__assignment__in=class_.assignments, state=DocumentState.READY)
    return made.count()


def failed_exports(class_: Class) -> int:
    return Archive.objects.filter(assignment__in=class_.assignments, state=DocumentState.FAILED).count()
