"""Compare two submissions."""

from ...api.diff import diff
from ...core.errors import InputError
from ...core.formatting import format_span
from ...render import diff_text
from ...render.page_words import LABELS
from ...render.records import from_frame
from .request import Made, TaskRequest


def compare(request: TaskRequest) -> Made:
    old, new = map(request.attached_as_one, ("old", "new"))
    if not (old and new):
        raise InputError("Give a file under both “{old}” and “{new}”.".format_map(LABELS))
    table = request.out / "comparison.xlsx"
    rows = from_frame(diff(old, new, gwp=request.gwp, output=table))
    countries = {row["country"] for row in rows}
    years = [row["year"] for row in rows if row["year"]]
    subject = {
        "country": countries.pop() if len(countries) == 1 else "",
        "years": format_span(years),
    }
    made = table.rename(request.download("comparison", ".xlsx", subject))
    return {"file": made}, diff_text.view_of(rows, with_unchanged=False)._asdict()
