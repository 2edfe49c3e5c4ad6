"""Tell what each column of a table holds: a place, a name, a unit, or figures."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from itertools import islice

from ...core.units import parse_unit
from ...core.wording import folded, text_of
from .places import country_of
from .tables import Table, is_number

_ROLES = {
    "codes": r"((country|area|location|geo) )?(code )?(iso ?(3166 )?(1 )?(alpha|a)? ?[23]?[cn]?"
    r"|m49|alpha ?[23])( alpha| numeric)?( code)?|(country|geo) ?code|countryiso3code|geo|ref area",
    "own_codes": r"(area|location) (code|id)( fao)?|country code fao",
    "places": r"(country|economy|nation|pais|pays)( or area| area| territory)?( ?name)?|countries"
    r"|entity|(reference |geographic )?area|location|region subregion country or area",
    "items": r"(item|product|commodity|producto|produit)( name)?",
    "units": r"(units?|unidad|unite|unidade)( of measure(ment)?| measure| name)?|scale|magnitude",
    "labels": r"(indicator|series|element|variable|measure|parameter|quantity|statistic|subject)"
    r"( name| descriptor)?|sex|gender|age( group)?|variant|scenario|residence( type)?|category"
    r"|(service|facility) (type|level)|type|prices?|currency|setting|(unit )?mult(iplier)?",
    "label_codes": r"(indicator|series) code",
    "flags": "flag",
    "ignored": r"(.* )?(code( .*)?|id|notes?|footnotes?|comments?|remarks?|status)"
    r"|(data )?sources?|flag description|domain|continent|income ?group|no|index|unnamed \d+",
}
_PATTERNS = {role: re.compile(pattern) for role, pattern in _ROLES.items()}
_PLAIN_FIGURES = re.compile(r"(obs )?(values?|valor|valeur)|amount|figure|data|quantity|")
_GROUPS = {"urban", "rural", "total", "national", "male", "female", "both sexes"}
# A gap or a mistyped figure, such as ".." or "about 53".
_NEARLY_A_FIGURE = re.compile(r"\W+|.{0,8}\d.{0,12}")
_SAMPLE = 12


@dataclass
class Columns:
    """The numbers of the columns in each role."""

    codes: list[int] = field(default_factory=list)
    own_codes: list[int] = field(default_factory=list)
    """A publisher's own numbers for places. FAO's 404 is not Kenya."""
    places: list[int] = field(default_factory=list)
    items: list[int] = field(default_factory=list)
    units: list[int] = field(default_factory=list)
    labels: list[int] = field(default_factory=list)
    label_codes: list[int] = field(default_factory=list)
    flags: list[int] = field(default_factory=list)
    ignored: list[int] = field(default_factory=list)
    figures: list[int] = field(default_factory=list)


def columns_of(table: Table) -> Columns:
    columns, unknown = Columns(figures=list(table.years)), []
    before_years = range(1, min(table.years, default=1))
    for column in sorted({*table.headings, *before_years} - {table.year_column, *table.years}):
        if role := _role(table, column):
            getattr(columns, role).append(column)
        elif column < min(table.years, default=column + 1):
            unknown.append(column)
    # Other text names the figures where nothing else does, or may say that they are of a county.
    is_named = columns.labels or any(own_heading(table, c) for c in columns.figures)
    for column in unknown:
        if not is_named or (_is_local(table, column) and not (columns.codes or columns.places)):
            columns.labels.append(column)
    return columns


def own_heading(table: Table, column: int) -> str:
    """The heading of a column of figures, unless it is only a year or a word such as "Value"."""
    heading = "" if column in table.years else table.headings[column]
    return "" if _PLAIN_FIGURES.fullmatch(folded(heading)) else heading


def _is_local(table: Table, column: int) -> bool:
    words = {"region", "county", "province", "state", "district", "city", "municipality"}
    return not words.isdisjoint(folded(table.headings.get(column, "")).split())


def _is_unit(text: str) -> bool:
    return not is_number(text) and parse_unit(text) is not None


def _role(table: Table, column: int) -> str:
    heading = folded(table.headings.get(column, ""))
    filled = dict.fromkeys(row[column] for row in table.rows.values() if column in row)
    sample = list(islice(filled, _SAMPLE))
    has_numbers = any(map(is_number, filled))
    role = next((role for role, pattern in _PATTERNS.items() if pattern.fullmatch(heading)), "")
    if role in ("places", "") and sample and all(folded(text_of(v)) in _GROUPS for v in sample):
        return "labels"
    if (heading, has_numbers) in (("area", True), ("quantity", True)):
        role = ""
    if not has_numbers and (not role or heading == "code"):
        texts = [text for text in map(text_of, sample) if len(text) > 2 or heading == "code"]
        if 2 * sum(country_of(text) is not None for text in texts) > len(sample):
            return "codes" if heading == "code" else "places"
    if not role and sample and all(_is_unit(text_of(value)) for value in sample):
        return "units"
    if not role and table.year_column and heading and sample:
        has_numbers |= all(_NEARLY_A_FIGURE.fullmatch(text_of(value)) for value in sample)
    if not role and has_numbers:
        return "figures" if table.year_column else "ignored"
    return role
