"""Select the country and the years to export."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from ..core.errors import InputError, Message, option, warn
from ..core.formatting import format_list, format_years
from .reported_totals import ReportedTotal, country_key


def of_country(parts: Sequence[ReportedTotal], asked: str | None) -> list[ReportedTotal]:
    """Select by country, and unify its spelling. A file that names none takes the only one."""
    names: dict[str, str] = {}
    keys = {name: country_key(name) for name in dict.fromkeys(part.country for part in parts)}
    for name in filter(None, keys):
        names.setdefault(keys[name], name)
    if asked:
        wanted = country_key(asked)
        name = names.get(wanted, " ".join(asked.split()))
        kept = [replace(p, country=name) for p in parts if keys[p.country] in ("", wanted)]
        if not kept:
            raise InputError(
                f"No file is for {asked}. The files are for {format_list(names.values())}."
            )
        return kept
    nameless = (part.file for part in parts if not part.country)
    stand_in = _stand_in(nameless, "country", list(names.values()))
    return [replace(part, country=names.get(keys[part.country], stand_in)) for part in parts]


def of_years(parts: Sequence[ReportedTotal], asked: int | None) -> list[ReportedTotal]:
    """Select by year. With none asked for, drop the projections after the inventory year."""
    if asked is None:
        undated = (part.file for part in parts if part.year is None)
        stand_in = _stand_in(undated, "year", [str(year) for year in _inventory_years(parts)])
        dated = [replace(p, year=p.year or int(stand_in or 0) or None) for p in parts]
        return [p for p in dated if (p.year or 0) <= (p.inventory_year or p.year or 0)]
    kept = [replace(part, year=asked) for part in parts if part.year in (None, asked)]
    if not kept:
        years = format_years(str(part.year) for part in parts)
        raise InputError(f"No file has figures for {asked}. The files cover {years}.")
    for file in dict.fromkeys(p.file for p in kept if (p.inventory_year or asked) < asked):
        warn(f"{file}: {asked} is after its inventory year, so its figures are a projection.")
    return kept


def one_sector(parts: Sequence[ReportedTotal], asked: int | None) -> list[ReportedTotal]:
    """Select the one country and year for a set of tables, ignoring a landfill's history."""
    countries = list(dict.fromkeys(part.country for part in parts))
    if countries[1:]:
        raise InputError(
            Message(
                "Reporting tables are for one country, and the files are for "
                f"{format_list(countries)}. Choose one with ",
                option("country"),
                ".",
            )
        )
    if asked is not None:
        return of_years(parts, asked)
    years = _inventory_years(parts)
    if years[1:] or (not years and any(part.year for part in parts)):
        have = f"are for {format_years(years)}" if years else "give no inventory year"
        raise InputError(
            Message(
                f"Reporting tables are for one year, and the files {have}. Choose one with ",
                option("year"),
                ".",
            )
        )
    kept = [part for part in of_years(parts, None) if not years or part.year == years[0]]
    for file in {part.file for part in parts}.difference(part.file for part in kept):
        warn(f"{file} has no figures for {years[0]}, and was left out.")
    return kept


def _inventory_years(parts: Iterable[ReportedTotal]) -> list[int]:
    return sorted({year for part in parts if (year := part.inventory_year)})


def _stand_in(files: Iterable[str], what: str, known: Sequence[str]) -> str:
    for file in dict.fromkeys(files):
        if known[1:]:
            text = (
                f"{file} gives no {what}, and the other files give several. Enter it on the front "
                f"sheet, or export one {what} at a time with "
            )
            raise InputError(Message(text, option(what), "."))
        if known:
            warn(f"{file} gives no {what}, so {known[0]} is used.")
        else:
            warn(Message(f"{file} gives no {what}. Give it with ", option(what), "."))
    return known[0] if known else ""
