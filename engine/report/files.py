"""The files of a submission, by their names in its folder."""

from collections.abc import Callable, Collection, Iterator
from pathlib import PurePath

from ..analysis.uncertainty.results import WorksheetRow
from ..core.files import file_name
from ..core.formatting import format_years
from ..render.diff_workbook import diff_workbook
from ..render.key_categories_workbook import key_categories_workbook
from ..render.uncertainty_workbook import uncertainty_workbook
from .chapter import chapter
from .contents import Contents
from .qaqc import qaqc_record


def submission_files(contents: Contents, parts: Collection[str]) -> Iterator[tuple[str, bytes]]:
    writers: dict[str, tuple[str, str, Callable[[Contents], bytes]]] = {
        "chapter": ("waste chapter", "docx", chapter),
        "uncertainty": ("uncertainty", "xlsx", _uncertainty),
        "key-categories": ("key categories", "xlsx", _key_categories),
        "recalculations": ("recalculations", "xlsx", _recalculations),
        "qaqc": ("QAQC record", "docx", qaqc_record),
    }
    years = dict.fromkeys((contents.years.years[0], contents.last))
    for name, suffix, write in (writers[part] for part in writers if part in parts):
        yield f"{file_name(contents.years.country, name, *years)}.{suffix}", write(contents)
    if "crt" in parts:
        yield from ((f"crt/{name}", data) for name, data in contents.crt_files.items())


def _uncertainty(contents: Contents) -> bytes:
    """It has the other sectors too, if each of their rows has both uncertainties."""
    national = contents.national
    rows = (
        national.categories
        if national and national.has_base == bool(contents.scope.base_year)
        else []
    )
    others = [WorksheetRow(c.sector, c.code, c.title, c.gas, c.split) for c in rows if c.split]
    is_whole = len(others) == len(rows)
    return uncertainty_workbook(
        contents.uncertainty, others if is_whole else (), contents.draft_mark
    )


def _key_categories(contents: Contents) -> bytes:
    return key_categories_workbook(contents.key_categories, contents.draft_mark)


def _recalculations(contents: Contents) -> bytes:
    assert contents.previous
    old, new = (PurePath(side.name).name for side in (contents.previous, contents.years))
    origin = (
        f"From {old} to {new}, in the years that both cover: {format_years(contents.shared_years)}."
    )
    return diff_workbook(contents.recalculations, origin, contents.draft_mark)
