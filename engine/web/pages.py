"""The page, and the parts that its script puts into it. Every value is escaped."""

from __future__ import annotations

from functools import cache
from pathlib import Path
from typing import NamedTuple, get_args

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from .. import gwp
from ..audit.faults import shown
from ..defaults.countries import all_countries
from ..inventory.landfill import Climate
from ..report.verdict import counted
from ..version import version
from . import uploads
from .runs import Outcome, Run
from .wording import LABELS

_HERE = Path(__file__).parent


class Asset(NamedTuple):
    path: Path
    media_type: str
    """Stated, since Windows takes it from its registry, where it is often wrong."""


ASSETS = {
    "base.css": Asset(_HERE.parent / "report" / "templates" / "base.css", "text/css"),
    "page.css": Asset(_HERE / "static" / "page.css", "text/css"),
    "page.js": Asset(_HERE / "static" / "page.js", "text/javascript"),
    "files.js": Asset(_HERE / "static" / "files.js", "text/javascript"),
    "work.js": Asset(_HERE / "static" / "work.js", "text/javascript"),
}


class Offer(NamedTuple):
    title: str
    covers: str
    is_landfill: bool = False


OFFERS = {
    "wastewater-2019": Offer(
        "Wastewater, 2019 Refinement", "Domestic and industrial wastewater (4D)."
    ),
    "waste-2006": Offer(
        "Waste, 2006 Guidelines", "Biological treatment (4B), burning (4C) and wastewater (4D)."
    ),
    "landfill-2019": Offer(
        "Landfills, 2019 Refinement", "Solid waste disposal (4A), year by year.", True
    ),
    "landfill-2006": Offer(
        "Landfills, 2006 Guidelines", "Solid waste disposal (4A), year by year.", True
    ),
    "waste-1996": Offer(
        "Waste, Revised 1996 Guidelines", "Disposal sites, wastewater and human sewage (Module 6)."
    ),
}


@cache
def front() -> str:
    return _render(
        "page.html",
        version=version(),
        offers=OFFERS,
        countries=sorted(country.name for country in all_countries()),
        climates=get_args(Climate),
        gwp=gwp,
    )


def outcome(key: str, run: Run, made: Outcome) -> str:
    template = "audit.html" if run.task == "audit" and not made.error else "outcome.html"
    return _render(template, address=f"/runs/{key}", run=run, outcome=made)


def _render(template: str, **values: object) -> str:
    page = _environment().get_template(template)
    text = page.render(labels=LABELS, uploads=uploads, counted=counted, **values)
    # A message may quote text from a workbook that is not valid Unicode.
    return text.encode(errors="replace").decode()


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(_HERE / "templates"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters["shown"] = shown
    return environment
