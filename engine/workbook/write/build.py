"""Build a whole workbook from an inventory."""

from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from ...core.errors import InputError
from ...forms.sets import FormSet
from ...inventory.model import FORMAT, Inventory
from ...spreadsheet.cells import Book
from ..grid import Grid
from ..layout.defined_names import marks_of, name_of
from ..layout.form_header import frame_for
from ..layout.formulas import WILDCARDS
from ..layout.frames import FRONT_TAB, Frame
from ..layout.page import Page, as_book
from ..layout.reference_pages import CHOICES_TAB, ReferencePages
from .assumptions_page import AssumptionLine, assumptions_page
from .decimals import with_aligned_decimals
from .fixed_rows_page import FixedRowsPage
from .form_page import FormPage, WriteContext
from .front_page import FrontPage
from .optional_sheets import without_unused_sheets
from .row_plan import MAX_ROWS, Plan, is_blank, plan_rows, with_few_spare_years
from .sector_page import SECTOR_TITLE, sector_page


class DrawnForms(NamedTuple):
    """The pages of one form set."""

    front: FrontPage
    pages: list[Page]
    context: WriteContext


class Draft:
    """A workbook in memory, with its results worked out."""

    def __init__(
        self,
        forms: FormSet | Sequence[FormSet],
        inventory: Inventory,
        room: Mapping[str, int] | None = None,
        has_checks: bool = True,
    ) -> None:
        """Without its live checks, which are most of its formulas' text, it is only to be read."""
        sets = [forms] if isinstance(forms, FormSet) else forms
        drawn = draw_forms(sets, inventory, room or {}, has_checks=has_checks)
        pages = [sector_page([one.front for one in drawn], inventory)] if drawn[1:] else []
        pages += [page for one in drawn for page in one.pages]
        self._calculate(pages, SECTOR_TITLE if drawn[1:] else drawn[0].front.forms.title, FORMAT)

    def _calculate(self, pages: list[Page], title: str, version: int) -> None:
        self._pages, self._title, self._version = pages, title, version
        self.book: Book = as_book(pages)
        self.book.format_version, self.book.is_draft = version, True
        self.grid = Grid(self.book)
        self.book.values = dict(self.grid.values)

    def to_bytes(self, assumptions: Sequence[AssumptionLine] = ()) -> bytes:
        from .xlsx import to_xlsx

        results = {cell: self.book.values.get(cell) for cell in self.book.formulas}
        front, *others = (with_aligned_decimals(page, self.book.values) for page in self._pages)
        listed = [assumptions_page(assumptions, self._version > FORMAT)] if assumptions else []
        return to_xlsx([front, *listed, *others], self._title, results, self._version)


def draw_forms(
    sets: Sequence[FormSet],
    inventory: Inventory,
    room: Mapping[str, int],
    taken: Iterable[str] = (),
    has_checks: bool = True,
) -> list[DrawnForms]:
    """Draw each form set. A tab whose name is shared, or `taken`, gets its set's short name."""
    _check(room, sets)
    sets = [_without_idle(one, sets, inventory) for one in sets]
    sets = [without_unused_sheets(one, inventory.only(one.name), room) for one in sets]
    shared = Counter([*taken, *(tab for one in sets for tab in _tabs(one))])
    return [
        _pages(one, inventory.only(one.name), room, partial(_tab, shared, one), has_checks)
        for one in sets
    ]


def _check(room: Mapping[str, int], sets: Sequence[FormSet]) -> None:
    known = dict.fromkeys(name for forms in sets for name in forms.rooms)
    for name, count in room.items():
        if name not in known:
            raise InputError(f"There are no rows called {name!r}. Use {', '.join(known)}.")
        if not 1 <= count <= MAX_ROWS:
            raise InputError(f"{name}={count} is not possible. Ask for 1 to {MAX_ROWS} rows.")


def _without_idle(forms: FormSet, sets: Sequence[FormSet], inventory: Inventory) -> FormSet:
    """The form set without the categories that have no rows here and that a later edition has."""
    later = {t.sector_key[0] for s in sets if s.edition > forms.edition for t in s.totals}
    own = inventory.only(forms.name)
    tables: dict[str, set[str]] = {}
    for total in (total for total in forms.totals if total.sector_key[0] in later):
        tables.setdefault(total.category, set()).update(forms.feeding(total))
    idle = {code for code, names in tables.items() if not any(map(own.rows, names))}
    dropped = {table for code in idle for table in tables[code]}
    totals = tuple(total for total in forms.totals if total.category not in idle)
    if not dropped or not totals:
        return forms
    sheets = {table: sheet for table, sheet in forms.sheets.items() if table not in dropped}
    return replace(forms, sheets=sheets, totals=totals)


def _tabs(forms: FormSet) -> set[str]:
    return {FRONT_TAB, CHOICES_TAB, *forms.reference, *(s.tab for s in forms.sheets.values())}


def _tab(shared: Counter[str], forms: FormSet, name: str) -> str:
    return f"{name} ({forms.short})" if shared[name] > 1 else name


def _pages(
    forms: FormSet,
    inventory: Inventory,
    room: Mapping[str, int],
    tab: Callable[[str], str],
    has_checks: bool,
) -> DrawnForms:
    plans = plan_rows(
        forms, inventory, room if has_checks else with_few_spare_years(inventory, room)
    )
    real = [row for plan in plans for rows in plan.values() for row in rows if row.data is not None]
    escape = any(set(WILDCARDS) & set(str(label)) for row in real for label in row.labels.values())
    reference = ReferencePages(forms, tab)
    shared = (reference, escape, is_blank(inventory), inventory, tab(FRONT_TAB))
    contexts = [
        WriteContext(forms, _frames(forms, plan, tab, copy), plan, *shared, copy, has_checks)
        for copy, plan in enumerate(plans, 1)
    ]
    order: list[tuple[WriteContext, Frame]] = []
    for sheet in forms.sheets.values():
        if not sheet.repeat:
            order.append((contexts[0], contexts[0].frames[sheet.table]))
        elif sheet is forms.repeated[0]:
            order += [(c, c.frames[s.table]) for c in contexts for s in forms.repeated]
    pages, copies = [], Counter[str]()
    for context, frame in (pair for pair in order if not pair[1].sheet.under):
        page_class = FixedRowsPage if frame.sheet.has_fixed_rows else FormPage
        page, table = page_class(context, frame).draw(), frame.sheet.table
        copies[table] += 1
        page.names = {name_of(forms.name, table, p, copies[table]): a for p, a in marks_of(frame)}
        pages.append(page)
    front = FrontPage(forms, [frame for _, frame in order], inventory, tab(FRONT_TAB))
    return DrawnForms(front, [front.draw(reference.pages), *pages, *reference.pages], contexts[0])


def _frames(forms: FormSet, plan: Plan, tab: Callable[[str], str], copy: int) -> dict[str, Frame]:
    frames = {}
    for sheet in (sheet for sheet in forms.sheets.values() if not sheet.under):
        name = tab(sheet.tab) + (f" ({copy})" if sheet.repeat else "")
        frame = frames[sheet.table] = frame_for(sheet, len(plan[sheet.table]), name)
        if sheet.foot:
            frames[sheet.foot.table] = frame.foot(frame.bottom + 1)
    return frames
