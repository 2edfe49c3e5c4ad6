"""The page, and the parts that its script puts into it. Every value is escaped."""

from functools import cache
from pathlib import Path
from typing import NamedTuple, get_args

from ..core import gwp
from ..core.version import version
from ..defaults.countries import all_countries
from ..formsets.landfill.inputs import Climate
from ..formsets.registry import FORM_SETS, form_set
from ..render.html import template_environment
from ..render.page_words import LABELS
from ..render.verdict import counted
from . import uploads
from .runs import TaskOutcome, TaskRun

_HERE = Path(__file__).parent


class Asset(NamedTuple):
    path: Path
    media_type: str
    """Given explicitly, because on Windows a guess comes from the registry and is often wrong."""


ASSETS = {
    "base.css": Asset(_HERE.parent / "render" / "templates" / "base.css", "text/css"),
    "page.css": Asset(_HERE / "static" / "page.css", "text/css"),
    **{path.name: Asset(path, "text/javascript") for path in (_HERE / "static").glob("*.js")},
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
        row_kinds=_row_kinds(),
    )


def _row_kinds() -> dict[tuple[str, str], list[str]]:
    """The form sets that can have more rows, by the kind of row and the first tab that has it."""
    kinds: dict[tuple[str, str], list[str]] = {}
    for forms in map(form_set, FORM_SETS):
        for kind, capacity in forms.rooms.items():
            if not capacity.exact or capacity.labels:
                sheets = forms.sheets.values()
                tabs = (s.tab for s in sheets if any(kind in run.new.values() for run in s.rows))
                kinds.setdefault((kind, next(tabs, "")), []).append(forms.name)
    return dict(sorted(kinds.items()))


def outcome(key: str, run: TaskRun, made: TaskOutcome) -> str:
    has_own = run.task in ("audit", "map") and not made.error
    template = f"{run.task}.html" if has_own else "outcome.html"
    return _render(template, address=f"/runs/{key}", run=run, outcome=made)


def _render(template: str, **values: object) -> str:
    page = template_environment(_HERE / "templates").get_template(template)
    text = page.render(labels=LABELS, uploads=uploads, counted=counted, **values)
    # A message may quote text from a workbook that is not valid Unicode.
    return text.encode(errors="replace").decode()
