"""Draw the front sheet: its fields, the totals, the checks, and links to every other sheet."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from ...core import gwp
from ...core.notation import CODES
from ...forms.checks import CarryCheck
from ...forms.sets import FormSet, Total
from ...inventory.model import Inventory
from ...spreadsheet.cells import Cell, column_name
from ..layout import live_checks
from ..layout.defined_names import FRONT, name_of
from ..layout.formulas import FormulaWriter
from ..layout.frames import (
    ALL_TOTALS,
    FRONT_FIELDS,
    GWP_HEADING,
    PART_HEADINGS,
    TOTAL_HEADINGS,
    Frame,
)
from ..layout.front_formulas import line_formula, sum_or_keys, total_formula, weighted
from ..layout.live_checks import ANY_FLAG, flagged
from ..layout.page import (
    ALARM,
    ASIDE,
    BAND,
    BOLD,
    BOX,
    GREY,
    HEADING,
    INPUT,
    LINK,
    OFFER,
    WRAPPED,
    Content,
    Formula,
    Page,
    Printed,
    Style,
)
from . import validation

LOOK = "Look at the checks"

_WIDTHS = (19, 8, 36, 15, 8, 14, 10, 17)
_LAST = len(_WIDTHS)
GG_COLUMN, POTENTIAL_COLUMN, CO2_EQ_COLUMN, STATE_COLUMN = 4, 5, 6, 8
"""The columns of the table of totals that other sheets read."""
FIELD: Style = BOX | WRAPPED | {"align": "left"}
GG: Style = BOX | {"num_format": "#,##0.0000", "align": "right"}
CO2_EQ: Style = BOX | {"num_format": "#,##0.0", "align": "right"}
_COUNTS = _LAST + 2
"""The first column of the counts behind the checks, which stand outside the print."""
_COMPLETE = "Every row in use has its inputs and a result"
_WELL_FORMED = "Numbers are typed correctly, and names match between sheets"
_IN_PLACE = "No row was sorted or deleted. If one was, see the top of its sheet"
_IN_SIGHT = "No row in use is folded away. If one is, press 2 at the top left of its sheet"


def draw_fields(page: Page, inventory: Inventory, first: int, last: int) -> dict[str, Cell]:
    """Draw the country, year and other fields from row `first`, merged up to column `last`."""
    hint = "100-year values. Reports under the Paris Agreement use AR5."
    rules = {
        "gwp": validation.one_of(gwp.SETS, "Warming potentials", hint),
        "year": validation.for_year(1900, "The inventory year."),
    }
    cells = {}
    for row, (name, label) in enumerate(FRONT_FIELDS.items(), first):
        page.put(row, 1, label, BOX | BOLD)
        cells[name] = page.put(row, 2, getattr(inventory, name), FIELD | INPUT, last)
        if name in rules:
            page.validations.append((page.area(row, 2), rules[name]))
    return cells


class FrontPage:
    def __init__(
        self, forms: FormSet, every: Sequence[Frame], inventory: Inventory, tab: str
    ) -> None:
        self.forms, self.inventory = forms, inventory
        self.every = [frame for frame in every if not frame.sheet.under]
        self.page = Page(tab, landscape=False, one_page=True, colour="#000000")
        frames = {frame.sheet.table: frame for frame in reversed(every)}
        self.writer = FormulaWriter(frames, tab, series=forms.series, every=every)
        self.fields: dict[str, Cell] = {}
        self.totals: dict[Total, int] = {}
        """The Excel row of each total, once it is drawn."""
        self.row = 1

    def draw(self, reference: Iterable[Page]) -> Page:
        page = self.page
        page.widths = dict(enumerate(_WIDTHS, 1))
        page.put_title(self.forms.title)
        page.put(2, 1, f"Worksheets of the {self.forms.source}", ASIDE)
        self.row = 4
        fields = self.fields = draw_fields(page, self.inventory, self.row, _LAST)
        self.row += len(fields)
        for name, cell in fields.items():
            self._mark(name, cell.row, cell.column)
        # The totals stand first, and are filled in once the cells that they read have a place.
        title = (
            "Totals in the year above (the last year, if that is empty)"
            if self.forms.series
            else "Totals"
        )
        totals_row = self._band(title, TOTAL_HEADINGS)
        self.row += len(self.forms.totals) + 1
        flags = self._flags()
        checks_row = self._band("Checks")
        self.row += len(flags)
        self._legend()
        self._checks(checks_row, flags, self._sheets(reference, flags), totals_row)
        parts = self._parts(fields["year"])
        potentials = self._potentials(fields["gwp"])
        page.print_area = page.area(1, 1, self.row - 1, _LAST)
        self._totals(totals_row, parts, potentials)
        states = page.area(totals_row, _LAST, self.row)
        alarming = f'OR(H{totals_row}="{LOOK}",RIGHT(H{totals_row},8)="to check")'
        page.highlights.append((states, alarming, ALARM | {"bg_color": "#FDE7E9"}))
        return page

    def _mark(self, part: str, top: int, left: int, bottom: int = 0, right: int = 0) -> None:
        name = name_of(self.forms.name, FRONT, part)
        self.page.names[name] = self.page.area(top, left, bottom, right)

    def _band(self, title: str, headings: Iterable[str] = ()) -> int:
        self.page.put(self.row + 1, 1, title, BAND, _LAST)
        self.row += 2
        if headings:
            self._line([(heading, HEADING) for heading in headings])
        return self.row

    def _line(self, cells: Iterable[tuple[Content, Style]]) -> None:
        for column, (content, style) in enumerate(cells, 1):
            self.page.put(self.row, column, content, style)
        self.row += 1

    def _totals(self, first: int, parts: Mapping[str, str], potentials: Mapping[str, str]) -> None:
        self.row = first
        for total in self.forms.totals:
            row, is_key = self.row, total.name in self.inventory.key_categories
            self.totals[total] = row
            faults = "+".join(flagged(self.writer, t, ANY_FLAG) for t in self._feeding(total))
            empty = "Not used" if total.optional else "Not estimated"
            state = f'IF(D{row}="","{empty}",IF({faults}>0,"{LOOK}","Checks pass"))'
            emissions = total_formula(self.forms, self.writer, total, parts[total.name])
            self._line(
                [
                    (total.category, BOX),
                    (total.gas, BOX),
                    (total.title, BOX),
                    (Formula(emissions), GG | BOLD),
                    (Formula(potentials[total.gas]), BOX),
                    (Formula(weighted(f"D{row}", f"E{row}")), CO2_EQ),
                    ("yes" if is_key else None, BOX | INPUT),
                    (Formula(state), BOX),
                ]
            )
        self._mark("totals", first, 4, self.row - 1)
        hint = "Choose yes for a key category. The audit then asks for a higher tier."
        rule = validation.one_of(("yes", "no"), "Key category", hint)
        self.page.validations.append((self.page.area(first, 7, self.row - 1), rule))
        self.page.put(self.row, 1, ALL_TOTALS, BOX | BOLD | {"align": "right", "bg_color": GREY}, 5)
        self.page.put(self.row, 6, Formula(sum_or_keys(f"F{first}:F{self.row - 1}")), CO2_EQ | BOLD)

    def _feeding(self, total: Total) -> list[str]:
        sheets = (self.forms.sheets[table] for table in self.forms.feeding(total))
        return [sheet.table for sheet in sheets if sheet.rows and not sheet.under]

    def _parts(self, year: Cell) -> dict[str, str]:
        top = self._band("What the totals are made of", PART_HEADINGS)
        cells = {}
        for total in self.forms.totals:
            first = self.row
            for name, expression in total.lines.items():
                texts = [(text, BOX) for text in (total.category, total.gas, name)]
                self._line([*texts, (Formula(line_formula(self.writer, year, expression)), GG)])
            cells[total.name] = f"D{first}:D{first + len(total.parts) - 1}"
        self._mark("parts", top, 4, self.row - 1)
        return cells

    def _potentials(self, chosen: Cell) -> dict[str, str]:
        gases = list(dict.fromkeys(total.gas for total in self.forms.totals))
        first = self._band("Global warming potentials", (GWP_HEADING, *gases))
        for name in gwp.SETS:
            values = [(gwp.potential(name, gas), BOX | {"align": "left"}) for gas in gases]
            self._line([(name, BOX), *values])
        self._mark("potentials", first, 1, self.row - 1, len(gases) + 1)
        table = f"$A${first}:${column_name(len(gases) + 1)}${self.row - 1}"
        sought = self.writer.fixed(chosen)
        sought = f'IF({sought}="","{gwp.DEFAULT_SET}",{sought})'
        return {gas: f"VLOOKUP({sought},{table},{n},FALSE)" for n, gas in enumerate(gases, 2)}

    def _flags(self) -> dict[str, dict[str, list[str]]]:
        """For each line of the checks, the flags that it counts on each sheet."""
        lines: dict[str, dict[str, list[str]]] = {}
        sheets = [sheet for sheet in self.forms.sheets.values() if sheet.rows]
        for sheet, check in ((s, check) for s in sheets for check in s.checks):
            rule = self.forms.rules[check.rule]
            table = check.carries[0] if isinstance(check, CarryCheck) else sheet.table
            is_live = (
                not check.factor if isinstance(check, CarryCheck) else getattr(check, "live", False)
            )
            if rule.front and is_live:
                lines.setdefault(rule.front, {}).setdefault(table, []).append(rule.flag)
        lines[_COMPLETE] = {sheet.table: live_checks.gaps(sheet) for sheet in sheets}
        lines[_WELL_FORMED] = {sheet.table: live_checks.misfits(sheet) for sheet in sheets}
        lines[_IN_PLACE] = {sheet.table: [live_checks.OUT_OF_PLACE] for sheet in sheets}
        if not self.forms.series:
            lines[_IN_SIGHT] = {sheet.table: [live_checks.FOLDED] for sheet in sheets}
        return lines

    def _checks(self, first: int, lines: Iterable[str], counts: range, totals: int) -> None:
        last = totals + len(self.forms.totals) - 1
        for n, text in enumerate(lines):
            name = column_name(_COUNTS + n)
            count = f"SUM({name}{counts[0]}:{name}{counts[-1]})"
            if text == _COMPLETE and not self.forms.series:
                # An unstarted sheet counts too, once its total shows NE and has failing checks.
                count += f'+COUNTIFS(D{totals}:D{last},"NE",H{totals}:H{last},"{LOOK}")'
            verdict = f'IF({count}>0,"Rows to check","OK")'
            self.page.put(first + n, 1, text, BOX, _LAST - 1)
            self.page.put(first + n, _LAST, Formula(verdict), BOX)

    def _sheets(self, reference: Iterable[Page], flags: dict[str, dict[str, list[str]]]) -> range:
        first = self._band("Sheets")
        for column, text in enumerate(flags, _COUNTS):
            self.page.put(first - 1, column, f"Check {column - _COUNTS + 1}", ASIDE)
            self.page.notes[first - 1, column] = f"Rows that fail: {text}."
        for frame in self.every:
            sheet, table, writer = (
                frame.sheet,
                frame.sheet.table,
                replace(self.writer, every=[frame]),
            )
            columns = sheet.lettered if sheet.has_fixed_rows and sheet.takes_input else [sheet.main]
            is_idle = f"COUNT({','.join(writer.span_of(frame, c.id) for c in columns)})=0"
            started = live_checks.has_results(writer, frame)
            for column, (text, by_table) in enumerate(flags.items(), _COUNTS):
                counts = [flagged(writer, table, f"*{f}*") for f in by_table.get(table, ())]
                if count := "+".join(dict.fromkeys(counts)):
                    # A sheet that has not been started is not incomplete.
                    if text == _COMPLETE and not sheet.has_fixed_rows:
                        count = f"IF({started},{count},0)"
                    self.page.put(self.row, column, Formula(count), ASIDE)
            count = flagged(writer, table, ANY_FLAG)
            moved = flagged(writer, table, f"*{live_checks.OUT_OF_PLACE}*")
            is_flagged = f"OR(AND({started},{count}>0),{moved}>0)"
            is_flagged = f"{count}>0" if sheet.has_fixed_rows else is_flagged
            state = f'IF({is_flagged},{count}&" to check",IF({is_idle},"No figures","OK"))'
            self._link(frame.tab, Printed(sheet.title), Formula(state))
        rows = range(first, self.row)
        for page in reference:
            self._link(page.name, page.header, None)
        return rows

    def _link(self, tab: str, text: str, state: Content) -> None:
        self.page.put(self.row, 1, tab, BOX | LINK)
        self.page.links[self.row, 1] = Cell(tab, 1, 1)
        self.page.put(self.row, 2, text, BOX | WRAPPED | {"font_size": 9}, _LAST - 1)
        self.page.put(self.row, _LAST, state, BOX)
        self.row += 1

    def _legend(self) -> None:
        self._band("How to fill it in")
        lines: list[tuple[str, Style, str]] = [
            (
                "Yellow",
                INPUT,
                f"Type here: a number, or a notation key ({', '.join(CODES)}). A row with an empty "
                "input has no result, and the total leaves it out.",
            ),
            (
                "Blue",
                OFFER,
                "Filled in for you, from an IPCC default or an earlier sheet. You may type over "
                "it. Give the source of your own figures in the column Source.",
            ),
            ("White", {}, "Calculated by the sheet. Do not change it."),
            ("More rows", {}, self.forms.more_rows),
            (
                "Printing",
                {},
                "Press 1 in the top left corner of a sheet to fold its unused rows away, and 2 to "
                "bring them back. The + above a column shows the hidden calculations.",
            ),
        ]
        for name, look, text in lines:
            self.page.put(self.row, 1, name, BOX | look)
            self.page.put(self.row, 2, text, BOX | WRAPPED | {"font_size": 9}, _LAST)
            self.row += 1
