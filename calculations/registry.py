"""Find worksheets by name. A module in `elements`, or a package in `designs`, is one."""

import pkgutil
from functools import cache
from importlib import import_module

from . import designs, elements
from .engine import Worksheet


@cache
def _modules() -> dict[str, str]:
    found = {}
    for package in (designs, elements):
        for module in pkgutil.iter_modules(package.__path__):
            path = f"{package.__name__}.{module.name}"
            found[module.name] = f"{path}.worksheet" if module.ispkg else path
    return found


def worksheet_names() -> list[str]:
    return sorted(_modules())


@cache
def get_worksheet(name: str) -> Worksheet:
    """Return the worksheet, or raise `KeyError` if there is none of this name."""
    worksheet: Worksheet = import_module(_modules()[name]).WORKSHEET
    return worksheet
