"""Gather the inventories of single years, and a landfill's, into one inventory of all years."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

from ...audit.trends.timeline import country_name
from ...core.amounts import close
from ...core.categories import with_name
from ...core.errors import InputError, Mention, Message, warn
from ...core.formatting import format_list, format_years, runs_of
from ...core.notation import BLANK, Amount
from ...formsets.common.fields import Row, identity
from ...formsets.common.source_text import assumed, joined
from ...formsets.registry import form_set, titles_of
from ...inventory.by_year import SAME_AS, ByYear, figures_of
from ...inventory.country_data import country_figures
from ...inventory.input_names import JOINT, NamedInput, inputs_of, name_among, row_names
from ...inventory.model import SECTOR_FORMAT, Inventory, attribute_of, combined
from ...inventory.sector import (
    SectorInputs,
    SeriesKey,
    key_of,
    takes_series,
    with_last_year,
    with_rows,
)
from ...sources.sector import SectorSource
from ...workbook.input_clauses import clauses_on
from .input_series import InputSeries
from .years import with_values

_POPULATION = "population"


def gathered(parts: Sequence[Inventory]) -> Inventory:
    """`parts` have one form set each. Rows are matched by their names."""
    names = dict.fromkeys(country_name(part.country) for part in parts if part.country)
    if len(names) > 1:
        raise InputError(
            f"These files are for {format_list(names)}. Choose the files of one country."
        )
    landfills = [part for part in parts if part.years]
    if landfills[1:]:
        raise InputError(
            "Several of these files have landfill worksheets. Keep only the latest, which has all "
            "years."
        )
    by_set = _by_set_and_year(part for part in parts if not part.years)
    known = [year for years in by_set.values() for year in years]
    known = known or [landfills[0].year or landfills[0].years[-1], max(1990, landfills[0].years[0])]
    years = range(min(known), max(known) + 1)
    latest = [_with_all_rows(inventories) for inventories in by_set.values()]
    whole = with_last_year(combined([*latest, *landfills]), years[-1])
    if landfills and landfills[0].years[-1] > years[-1]:
        warn(
            f"The landfill's years after {years[-1]} are left out, because no other file has them."
        )
    by_year, cleared = {}, dict[SeriesKey, None]()
    for item in (item for item in inputs_of(whole) if item.forms in by_set):
        rows = {year: _row_in(one, item) for year, one in sorted(by_set[item.forms].items())}
        values = {year: getattr(row, item.column.field, None) for year, row in rows.items()}
        is_alike = len(set(values.values())) == 1 and len(values) == len(years)
        is_factor = len(set(values.values()) - {None}) <= 1 and item.column.input != "amount"
        if not (is_alike or is_factor) and takes_series(item):
            name, cleared[key_of(item)] = name_among(item, whole.form_sets), None
            by_year[name] = ByYear(years=values, source=_source(item, rows))
    return _sharing_population(with_rows(whole, cleared), years, by_year)


def with_table(inventory: Inventory, years: range, table: Sequence[InputSeries]) -> Inventory:
    """An inventory of all years, from one of a single year and the lines of a table of years."""
    if fixed := [
        s.name for s in table if not s.input.column.is_quantity and len(set(s.values.values())) > 1
    ]:
        raise InputError(
            f"{fixed[0]} is a choice, and in a sector workbook it must be the same in all years."
        )
    whole = with_values(inventory, [s for s in table if not takes_series(s.input)], years[-1])
    by_year, cleared = dict(inventory.by_year), dict[SeriesKey, None]()
    for series in (series for series in table if takes_series(series.input)):
        is_live = series.technique in ("interpolate", "hold", "trend")
        typed = {y: v for y, v in series.values.items() if not (is_live and y in series.filled)}
        said = [] if is_live else [assumed(how) for how in series.filled.values()]
        gaps = series.technique if is_live and series.filled else None
        by_year[series.name] = ByYear.model_validate(
            {"years": typed, "gaps": gaps, "source": joined([series.source, *said])}
        )
        cleared |= {} if series.input.index is None else {key_of(series.input): None}
    return _sharing_population(with_last_year(with_rows(whole, cleared), years[-1]), years, by_year)


def relinked(whole: Inventory, old: Inventory) -> Inventory:
    """Give an inventory the country's data of another, and link each input that repeats them."""
    inputs = SectorInputs(whole)
    shared = country_figures(old.country_data, inputs.history)
    own = {name: series for name, series in whole.by_year.items() if series.gaps != SAME_AS}
    by_year, cleared = dict(whole.by_year), dict[SeriesKey, None]()
    wanted = {
        (name.split(JOINT)[-1], series.follows)
        for name, series in old.by_year.items()
        if series.gaps == SAME_AS
    }
    for item in (item for item in inputs_of(whole) if takes_series(item) and not item.is_fixed):
        name, series = name_among(item, whole.form_sets), inputs.series.get(key_of(item))
        years = inputs.history if item.index is None else inputs.years
        if series is None or (name in by_year and name not in own):
            continue
        (figures,) = figures_of([series], years, shared)
        keys = (key for field, key in sorted(wanted) if field == item.column.field or series.varies)
        if key := next(
            (k for k in keys if all(close(figures[y], shared[k][y]) for y in years)), ""
        ):
            by_year[name], cleared[key_of(item)] = ByYear(gaps=SAME_AS, follows=key), None
    country = whole.country_data | old.country_data
    linked = with_rows(whole, cleared)
    signed = {"confirmed": old.confirmed, "accepted": old.accepted}
    return linked.model_copy(update={"by_year": by_year, "country_data": country} | signed)


def warn_of_changes(parts: Sequence[Inventory], written: SectorSource) -> None:
    """Warn of each total that the sector workbook does not give as its year's own file did."""
    new = {(r.category, r.gas, r.year): r.engine for r in written.auditor.results.values()}
    changed: dict[str, list[str]] = {}
    for part in parts:
        estimate = part.estimate()
        old: dict[tuple[str, str, int | None], Amount] = {
            (*key, year): amount
            for key, years in estimate.series.items()
            for year, amount in years.items()
        } or {(*key, part.year): amount for key, amount in estimate.totals.items()}
        for (category, gas, year), amount in old.items():
            is_due = isinstance(amount, float) and year in written.reading.years
            if is_due and not close(amount, new.get((category, gas, year), BLANK)):
                changed.setdefault(f"{category} {gas}", []).append(str(year))
    for name, years in changed.items():
        text = (
            f"{with_name(name)} in {format_years(years)} differs from the total in that year's own "
            "file. A row or a choice may differ between the years. "
        )
        warn(Message(text, Mention("run-diff", "`wastesheets diff` shows which.")))


def _by_set_and_year(parts: Iterable[Inventory]) -> dict[str, dict[int, Inventory]]:
    found: dict[str, dict[int, Inventory]] = {}
    for part in parts:
        if part.year is None:
            raise InputError(
                f"A file for {titles_of(part.forms)} has no year. Enter the year, or leave the "
                "file out."
            )
        if found.setdefault(part.forms, {}).setdefault(part.year, part) is not part:
            raise InputError(
                f"Two files for {titles_of(part.forms)} are both for {part.year}. Leave one out."
            )
    return found


def _named_rows(inventory: Inventory, table: str) -> dict[tuple[str, ...], Row]:
    rows = inventory.rows(table)
    names = row_names(form_set(inventory.forms).sheets[table], rows)
    return {tuple(map(identity, name)): row for name, row in zip(names, rows, strict=True)}


def _with_all_rows(by_year: dict[int, Inventory]) -> Inventory:
    """The latest inventory, with the rows that only earlier years have."""
    latest, *earlier = (by_year[year] for year in sorted(by_year, reverse=True))
    tables = {}
    for table in filter(lambda name: hasattr(latest.inputs, name), form_set(latest.forms).sheets):
        rows = _named_rows(latest, table)
        for other in earlier:
            rows |= {
                name: row for name, row in _named_rows(other, table).items() if name not in rows
            }
        tables[table] = tuple(rows.values())
    inputs = latest.inputs.model_copy(update=tables)
    return latest.model_copy(update={attribute_of(latest.forms): inputs})


def _row_in(inventory: Inventory, item: NamedInput) -> Row | None:
    return _named_rows(inventory, item.sheet.table).get(tuple(map(identity, item.row)))


def _source(item: NamedInput, rows: dict[int, Row | None]) -> str:
    """An input's sources, each with the years that have it, and what any year assumes of it."""
    texts, assumptions = {}, []
    for year, row in rows.items():
        said = clauses_on(item.sheet, row.source) if row else []
        named = [clause for clause in said if item.column.id in clause.columns]
        given = [c.text for c in named if not c.is_assumption]
        texts[year] = ", ".join(
            given or (c.text for c in said if not c.columns and not c.is_assumption)
        )
        assumptions += [assumed(c.text) for c in named if c.is_assumption and row and row.mark]
    if len(set(texts.values())) == 1:
        return joined([*texts.values(), *assumptions])
    return joined([*_by_years(texts), *assumptions])


def _by_years(texts: dict[int, str]) -> Iterator[str]:
    for text, run in groupby(texts, texts.__getitem__):
        yield from (f"{years}: {text}" for years in runs_of(run) if text)


def _sharing_population(whole: Inventory, years: range, by_year: dict[str, ByYear]) -> Inventory:
    """Move the population to the sheet Country, where one row has it all, and link its copies."""
    country = dict(whole.country_data)
    people = [name for name in by_year if name.endswith(f" / {_POPULATION}")]
    regions = [name for name in people if "regions / " in name]
    if len(regions) == 1 and _POPULATION not in country:
        shared = country[_POPULATION] = by_year[regions[0]]
        for name in (
            n for n in people if (by_year[n].years, by_year[n].gaps) == (shared.years, shared.gaps)
        ):
            by_year[name] = ByYear(gaps=SAME_AS, follows=_POPULATION)
    about = {"format": SECTOR_FORMAT, "span": f"{years[0]}-{years[-1]}", "year": None}
    return whole.model_copy(update=about | {"by_year": by_year, "country_data": country})
