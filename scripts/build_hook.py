"""Hatchling's build hook, which puts the asset folders and the compiled translations into the wheel."""

import sys
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class AssetsHook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if version == "editable":
            return
        sys.path.insert(0, self.root)
        from scripts.translations.compiler import compile_if_stale

        root = Path(self.root)
        compile_if_stale(root)
        for asset in ("fixtures", "locale/pl/LC_MESSAGES/django.mo", "static", "templates"):
            if (root / asset).exists():
                build_data["force_include"][asset] = f"config/assets/{asset}"
