"""Put downloaded statistics into an inventory of all years."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from ...core.amounts import close, number_in
from ...core.archives import files_in_archive, is_archive
from ...core.error_lists import capped
from ...core.errors import InputError, message_of, warn
from ...core.files import StrPath, read_bytes
from ...core.formatting import format_list, format_years, runs_of
from ...core.wording import folded
from ...defaults.countries import Country
from ...defaults.lookup import choices
from ...formsets.common import field_names as F
from ...formsets.common.fields import identity
from ...formsets.common.source_text import clauses, joined
from ...formsets.common.starter import Remark
from ...inventory.by_year import ByYear
from ...inventory.country_data import name_of
from ...inventory.input_names import JOINT, inputs_of, name_among
from ...inventory.model import Inventory, attribute_of
from ...inventory.sector import SPARE_YEARS, SectorInputs
from ...sources.in_memory import as_path
from .industries import industry_of
from .quantities import PRODUCTION
from .reading import Statistic, read_statistics

_LEAST_STEP = 0.005


def _tables_in(path: Path) -> list[Path]:
    """The file itself, or the tables in a zip. The World Bank's also has files of metadata."""
    inside = files_in_archive(path) if is_archive(path) else []
    tables = (file for file in inside if file.suffix.lower() in (".csv", ".xlsx", ".xls"))
    return [file for file in tables if not file.name.startswith(("Metadata_", "."))] or [path]


class Downloads:
    """The statistics of some files. Where two give one year of a series, the later file counts."""

    def __init__(self, files: Iterable[StrPath], country: Country | None) -> None:
        self.remarks: list[Remark] = []
        self.country_data: dict[str, ByYear] = {}
        self.industries: dict[str, ByYear] = {}
        self._products: dict[str, str] = {}
        errors = []
        for file in (table for given in files for table in _tables_in(as_path(given))):
            try:
                self._read(file, country)
            except InputError as error:
                errors.append(message_of(error))
        if errors:
            raise InputError(capped(errors))

    def _read(self, file: Path, country: Country | None) -> None:
        found = read_statistics(read_bytes(file), str(file), country)
        replaced = [
            sentence
            for one in found.taken
            if (earlier := self.country_data.get(one.key))
            for sentence in _replacing(one.key, earlier, one.figures, None)
        ]
        taken, passed_over = list(self._take(found.taken)), list(found.passed_over)
        products = (s.item for s in found.taken if s.key == PRODUCTION)
        if others := [item for item in products if not industry_of(item)]:
            passed_over.append(f"No industry of Table 6.9 makes {format_list(others)}.")
        took = f"Used {format_list(taken)}." if taken else "Nothing was used."
        text = " ".join([took, *replaced, *passed_over])
        self.remarks.append(Remark("statistics", file.name, text))

    def into(self, inventory: Inventory) -> Inventory:
        """An inventory whose series have these figures in their years, and keep their others."""
        history = SectorInputs(inventory).history
        room = range(history.start, history.stop + SPARE_YEARS)
        country = dict(inventory.country_data)
        for key, series in self.country_data.items():
            if key in country and (said := list(_replacing(key, country[key], series.years, room))):
                warn(" ".join(said))
            country[key] = _updated(country.get(key), series, room)
        return self.with_industries(inventory.model_copy(update={"country_data": country}))

    def with_industries(self, inventory: Inventory) -> Inventory:
        sets = [n for n in inventory.form_sets if hasattr(inventory.only(n).inputs, "industries")]
        if not self.industries or not sets:
            return inventory
        forms, years = sets[-1], inventory.inventory_years
        own = [row.sector for row in getattr(inventory.only(forms).inputs, "industries", ())]
        by_row = {self._row_of(name, own): series for name, series in self.industries.items()}
        new = [name for name in by_row if name not in own]
        if own and new:
            warn(
                f"The statistics add a new industry: {format_list(new)}. If the file already has "
                "it under another name, remove one of the two rows, or it is counted twice."
            )
        inventory, by_year = _with_rows_for(inventory, forms, new), dict(inventory.by_year)
        outputs = (
            i
            for i in inputs_of(inventory)
            if (i.forms, i.column.field) == (forms, F.PRODUCT_TONNES_PER_YEAR)
        )
        known = {identity(name): series for name, series in by_row.items()}
        for item in (
            i
            for i in outputs
            if i.sheet.table == "industries" and identity(JOINT.join(i.row)) in known
        ):
            name = (
                item.full_name
                if item.full_name in by_year
                else name_among(item, inventory.form_sets)
            )
            room = range(years.start, years.stop + SPARE_YEARS)
            by_year[name] = _updated(by_year.get(name), known[identity(JOINT.join(item.row))], room)
        return inventory.model_copy(update={"by_year": by_year})

    def _row_of(self, industry: str, rows: Sequence[str]) -> str:
        """The compiler's own name for an industry or its product, or else the industry's."""
        if same := [row for row in rows if identity(row) == identity(industry)]:
            return same[0]
        names = (industry, self._products[industry])
        return next((r for n in names for r in rows if _words(r) == _words(n)), industry)

    def _take(self, statistics: Sequence[Statistic]) -> Iterator[str]:
        products: dict[str, list[Statistic]] = {}
        for one in statistics:
            if one.key != PRODUCTION:
                series = ByYear(years=dict(one.figures), source=one.source)
                self.country_data[one.key] = _updated(self.country_data.get(one.key), series, None)
                yield f"{name_of(one.key)} ({format_years(one.figures)})"
            elif industry := industry_of(one.item):
                products.setdefault(industry, []).append(one)
        for industry, made in products.items():
            # A file may list a total beside its parts, so products are never added up.
            most = max(made, key=lambda one: sum(one.figures.values()))
            self.industries[industry] = ByYear(years=dict(most.figures), source=most.source)
            self._products[industry] = most.item
            left = (
                f", and not {format_list(s.item for s in made if s is not most)}"
                if made[1:]
                else ""
            )
            yield f"{industry} ({most.item}{left})"


def _replacing(
    key: str, old: ByYear, new: Mapping[int, object], room: range | None
) -> Iterator[str]:
    """Say which figures newer ones replace, and where the two sources meet with a step."""
    ratios = {
        year: figure / earlier
        for year, figure in new.items()
        if room is None or year in room
        if isinstance(figure, float) and (earlier := number_in(old.years.get(year)))
    }
    if changed := [year for year, ratio in ratios.items() if not close(ratio, 1.0)]:
        yield f"{name_of(key)}: these figures replace the earlier ones in {format_years(changed)}."
    ends = [(min(ratios), "before", -1), (max(ratios), "after", 1)] if ratios else []
    for year, side, step in ends:
        is_kept = any((other - year) * step > 0 and other not in new for other in old.years)
        if is_kept and abs(ratios[year] - 1) > _LEAST_STEP:
            yield (
                f"They differ by {ratios[year] - 1:+.1%} in {year}, and earlier figures are kept "
                f"{side} that year. Check the step in the series there."
            )


def _words(name: str) -> set[str]:
    return set(folded(name).split()) - {"and"}


def _updated(old: ByYear | None, new: ByYear, room: range | None) -> ByYear:
    years = {year: figure for year, figure in new.years.items() if room is None or year in room}
    if old is None or not years:
        return old or ByYear(years=years, gaps="hold" if years else None, source=new.source)
    said = clauses(old.source)
    general = [c.whole for c in said if not c.is_assumption and not c.subject[:4].isdecimal()]
    earlier = runs_of(year for year in old.years if year not in years) if general else []
    # The first clause for a year counts, so each kept year still has the source that it had.
    dated = [c.whole for c in said if c.subject[:4].isdecimal() and int(c.subject[:4]) not in years]
    kept = [f"{run}: {', '.join(general)}" for run in earlier]
    source = joined([new.source, *dated, *kept, *(c.whole for c in said if c.is_assumption)])
    return ByYear.model_validate(
        dict(old) | {"years": old.years | years, "gaps": old.gaps or "hold", "source": source}
    )


def _with_rows_for(inventory: Inventory, forms: str, industries: Iterable[str]) -> Inventory:
    """Add each industry, with its defaults. Its treatment is left to the compiler."""
    tables: dict[str, Any] = inventory.only(forms).inputs.model_dump(exclude_defaults=True)
    for name in industries:
        listed = choices("industries")[name]
        found = {F.WASTEWATER_M3_PER_TONNE: "wastewater_volume", F.COD_KG_PER_M3: "cod"}
        factors = {field: listed[key].value for field, key in found.items() if key in listed}
        for table, row in (("industries", factors), ("industrial_ch4_emissions", {})):
            tables[table] = [*tables.get(table, ()), {"sector": name} | row]
    inputs = inventory.only(forms).inputs.model_validate(tables)
    return inventory.model_copy(update={attribute_of(forms): inputs})
