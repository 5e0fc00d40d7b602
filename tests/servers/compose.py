"""What docker-compose.yml and the Dockerfile say to run, read without Docker."""

import json
import re
import shlex
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

import yaml

ROOT = Path(__file__).resolve().parents[2]
COMPOSE_FILE = ROOT / "docker-compose.yml"
VARIABLE = re.compile(r"\$\{(?P<name>\w+)(?::(?P<operator>[-?])(?P<otherwise>[^}]*))?\}")


@dataclass(frozen=True)
class Service:
    command: list[str]
    environment: dict[str, str]
    health_check: list[str]


def read_service(name: str, env_file: Mapping[str, str]) -> Service:
    """A service of the Pitchline image, given what the administrator wrote into `.env`."""
    service = yaml.safe_load(COMPOSE_FILE.read_text())["services"][name]
    image = dict(pair.split("=", 1) for line in dockerfile("ENV") for pair in shlex.split(line))
    declared = {key: _interpolate(value, env_file) for key, value in service["environment"].items()}
    return Service(
        command=service.get("command") or json.loads(dockerfile("CMD")[-1]),
        environment={**image, **(env_file if "env_file" in service else {}), **declared},
        health_check=service.get("healthcheck", {}).get("test", [])[1:],
    )


def dockerfile(instruction: str) -> list[str]:
    """The arguments of each use of this instruction."""
    text = (ROOT / "Dockerfile").read_text().replace("\\\n", " ")
    return re.findall(rf"^{instruction} (.*)$", text, re.MULTILINE)


def _interpolate(text: str, variables: Mapping[str, str]) -> str:
    def value(use: re.Match[str]) -> str:
        given = variables.get(use["name"])
        if not given and use["operator"] == "?":
            raise LookupError(f"{use['name']}: {use['otherwise']}")
        return given or use["otherwise"] or ""

    return VARIABLE.sub(value, text)
