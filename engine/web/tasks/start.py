"""Start a workbook for a country, or give a blank one."""

import re
from typing import Any

from ...api import blank as blanks
from ...api.new import write_new
from ...api.sector import new_sector
from ...core.errors import InputError
from ...defaults.countries import find_country
from ...formsets.registry import form_set
from ...render.page_words import LABELS, for_the_page
from ...workbook.layout.sector.positions import SECTOR
from ..fields import decimal, percent, text, whole
from .request import Made, TaskRequest


def blank(request: TaskRequest) -> Made:
    forms = _forms(request)
    return {"file": blanks.blank(request.out / f"{forms}.xlsx", forms)}, {}


def new(request: TaskRequest) -> Made:
    fields, forms = request.fields, _forms(request)
    needed = ("country", "first", "last") if forms == SECTOR else ("country", "year", "population")
    for name in (name for name in needed if not text(fields, name)):
        raise InputError(f"Fill in “{LABELS[name]}”.")
    country, people = find_country(fields["country"]).name, whole(fields, "population")
    options: dict[str, Any] = {name: text(fields, name) for name in ("like", "climate", "edition")}
    options |= {name: percent(fields, name) for name in ("growth", "urban")}
    options["protein"] = decimal(fields, "protein")
    if forms == SECTOR:
        years = years_between(whole(fields, "first"), whole(fields, "last"))
        target = request.download("waste", ".xlsx", {"country": country, "years": years})
        data = request.attached("data")
        remarks = new_sector(target, country, years, data, population=people, **options)
        subject = f"{country} from {years.replace('-', ' to ')}"
        subject += f", with {people:,} people in the last year" if people else ""
    else:
        year = whole(fields, "year") or 0
        what = re.sub(r"\d{4}$", r"IPCC\g<0>", forms)  # "waste-2006-2015" would read as ten years.
        target = request.download(what, ".xlsx", {"country": country, "years": year})
        remarks = write_new(target, forms, country, year, people or 0, **options)
        subject = f"{country} in {year}, with {people:,} people"
    told = [remark._asdict() | {"text": for_the_page(remark.text)} for remark in remarks]
    return {"file": target}, {"subject": subject, "remarks": told}


def years_between(first: int | None, last: int | None) -> str:
    if not (first and last and 1000 <= first <= last <= 9999):
        raise InputError(
            "“{first}” and “{last}” need years of four digits, and the first must not be after "
            "the last.".format_map(LABELS)
        )
    return f"{first}-{last}"


def _forms(request: TaskRequest) -> str:
    name = request.fields.get("forms", "")
    return name if name == SECTOR else form_set(name).name
