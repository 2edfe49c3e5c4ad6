"""The page, and the parts that its script puts into it. Every value is escaped."""

from functools import cache
from pathlib import Path
from typing import NamedTuple, get_args

from ..core import gwp
from ..core.version import version
from ..defaults.countries import all_countries
from ..formsets.landfill.inputs import Climate
from ..formsets.registry import FORM_SETS
from ..render.html import template_environment
from ..render.verdict import counted
from . import uploads
from .runs import TaskOutcome, TaskRun
from .wording import LABELS

_HERE = Path(__file__).parent


class Asset(NamedTuple):
    path: Path
    media_type: str
    """Given explicitly, because on Windows a guess comes from the registry and is often wrong."""


ASSETS = {
    "base.css": Asset(_HERE.parent / "render" / "templates" / "base.css", "text/css"),
    "page.css": Asset(_HERE / "static" / "page.css", "text/css"),
    "page.js": Asset(_HERE / "static" / "page.js", "text/javascript"),
    "files.js": Asset(_HERE / "static" / "files.js", "text/javascript"),
    "work.js": Asset(_HERE / "static" / "work.js", "text/javascript"),
}


@cache
def front() -> str:
    return _render(
        "page.html",
        version=version(),
        offers=FORM_SETS,
        countries=sorted(country.name for country in all_countries()),
        climates=get_args(Climate),
        gwp=gwp,
    )


def outcome(key: str, run: TaskRun, made: TaskOutcome) -> str:
    template = "audit.html" if run.task == "audit" and not made.error else "outcome.html"
    return _render(template, address=f"/runs/{key}", run=run, outcome=made)


def _render(template: str, **values: object) -> str:
    page = template_environment(_HERE / "templates").get_template(template)
    text = page.render(labels=LABELS, uploads=uploads, counted=counted, **values)
    # A message may quote text from a workbook that is not valid Unicode.
    return text.encode(errors="replace").decode()
