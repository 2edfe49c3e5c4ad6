"""The sheets of IPCC defaults, and the drop-down lists that pick from them."""

from collections.abc import Callable
from functools import partial
from itertools import groupby

from ...defaults.lookup import PRINTING, Default, all_defaults, choices, default, title
from ...forms.declaration import CONTEXT_JOINT, Citation
from ...forms.markup import spoken
from ...forms.sets import FormSet
from ...formsets.common.fields import identity
from ...spreadsheet.cells import Area, Cell
from .display_names import INPUTS_LIST, in_words, input_names, parameter_name
from .formulas import FormulaWriter
from .page import ASIDE, BOLD, BOX, HEADING, NUMBER, WRAPPED, Formula, Page

CHOICES_TAB = "Choices"

_COLUMNS = {
    "Parameter": 24,
    "For": 52,
    "Value": 11,
    "Unit": 22,
    "Low": 9,
    "High": 9,
    "Page": 7,
    "Note": 70,
}
_TITLE = BOLD | {"font_size": 12}


class ReferencePages:
    """Lays out the reference sheets, and gives the formulas that read them."""

    def __init__(self, forms: FormSet, tab: Callable[[str], str]) -> None:
        self._forms, self._tab = forms, tab
        self._name = partial(parameter_name, forms)
        self._cells: dict[tuple[str, str], Cell] = {}
        self.lists: dict[str, Area] = {}
        self._parameters: dict[str, list[str]] = {}
        tables = [self._tables(tab, names) for tab, names in forms.reference.items()]
        self.pages = [self._choices(), *tables]

    def formula(self, writer: FormulaWriter, cited: Citation, name: str) -> str:
        """The formula for a row's default, looked up in the list `name` if a label picks it."""
        fallback = self._cells.get((cited.parameter, cited.otherwise or ""))
        has_fallback = fallback and (cited.otherwise or not cited.by)
        formula = writer.fixed(fallback) if fallback and has_fallback else '""'
        if not cited.by:
            return writer.in_use(formula)
        column = self._parameters[name].index(cited.parameter) + 2
        label = writer.sought(cited.by)
        if cited.inner:
            label = f'IF({writer.own(cited.inner)}="",{label},{writer.sought(cited.inner)})'
        sought = [label] if not cited.within or _has_plain_labels(name) else []
        sought += [f'{label}&"{CONTEXT_JOINT}"&{writer.bare(cited.within)}'] if cited.within else []
        for text in sought:
            table = self.lists[name].absolute
            formula = f"IFERROR(VLOOKUP({text},{table},{column},FALSE),{formula})"
        return writer.in_use(formula)

    def labels(self, name: str) -> str:
        """The absolute range of the names that the drop-down list `name` offers."""
        return self.lists[name]._replace(right=1).absolute

    def _tables(self, tab: str, names: tuple[str, ...]) -> Page:
        page = _page(self._tab(tab), f"Default values: {tab}", PRINTING)
        row = 4
        for (edition, table), group in groupby(all_defaults(), lambda d: (d.edition, d.table)):
            if f"{edition} {table}" in names:
                values = list(group)
                citation = values[0].citation.partition(",")[0]
                page.put(row, 1, f"{citation}: {_joined(title(edition, table))}", BOLD)
                write = self._grid if "/" in values[0].key else self._list
                row = write(page, row + 1, values) + 2
        return page

    def _list(self, page: Page, row: int, values: list[Default]) -> int:
        page.widths = dict(enumerate(_COLUMNS.values(), 1))
        for column, heading in enumerate(_COLUMNS, 1):
            page.put(row, column, heading, HEADING)
        for at, d in enumerate(values, row + 1):
            name, label, note = self._name(d.parameter), _joined(d.label), _joined(d.note)
            cells = (name, label, d.value, d.unit, d.low, d.high, d.page, note)
            for column, content in enumerate(cells, 1):
                look = WRAPPED if isinstance(content, str) else NUMBER
                page.put(at, column, content, BOX | look)
            self._cells[d.parameter, d.key] = Cell(page.name, at, 3)
        return row + len(values)

    def _grid(self, page: Page, row: int, values: list[Default]) -> int:
        """Draw a table whose keys have levels, the last across the page. Return its last row."""
        lines = [list(g) for _, g in groupby(values, lambda d: d.key.split("/")[:2])]
        across = [d.label.removeprefix(f"{lines[0][0].label}, ") for d in lines[0][1:]]
        headings = ["For", self._name(lines[0][0].parameter)]
        headings += [f"{self._name(lines[0][1].parameter)}, {name}" for name in across]
        page.widths = {1: 48} | dict.fromkeys(range(2, len(headings) + 3), 15)
        for column, heading in enumerate([*headings, "Unit", "Page"], 1):
            page.put(row, column, heading, HEADING)
        for at, line in enumerate(lines, row + 1):
            cells = [line[0].label, *(d.value for d in line), line[0].unit, line[0].page]
            for column, content in enumerate(cells, 1):
                page.put(at, column, content, BOX | (NUMBER if 1 < column <= len(headings) else {}))
            if notes := " ".join(dict.fromkeys(d.note for d in line if d.note)):
                page.put(at, len(cells) + 1, notes, ASIDE)
        return row + len(lines)

    def _choices(self) -> Page:
        about = "A name chosen from a drop-down brings in these defaults. An empty cell has none."
        page = _page(self._tab(CHOICES_TAB), "Drop-down lists", about)
        page.widths = {1: 52} | dict.fromkeys(range(2, 12), 17)
        sheets = self._forms.sheets.values()
        names = [name for s in sheets for label in s.labels for name in self._forms.lists(s, label)]
        names += [c.default.choices for _, c in self._forms.columns() if c.default]
        row = 4
        for name in dict.fromkeys(filter(None, names)):
            if name == INPUTS_LIST:
                row = self._input_list(page, row) + 2
            else:
                row = self._choice_list(page, row, name, choices(name)) + 2
        return page

    def _input_list(self, page: Page, row: int) -> int:
        """Draw the list of inputs that may be given a range, each with its column's heading."""
        names = input_names(self._forms)
        headings = {f"{s.table}.{c.field}": spoken(c.heading) for s, c in self._forms.columns()}
        for at, (key, name) in enumerate(names.items(), row + 1):
            page.put(at, 2, None if headings[key] in name else headings[key], ASIDE)
        return self._choice_list(page, row, INPUTS_LIST, {name: {} for name in names.values()})

    def _choice_list(
        self, page: Page, row: int, name: str, listed: dict[str, dict[str, Default]]
    ) -> int:
        examples = {p: d for defaults in listed.values() for p, d in defaults.items()}
        self._parameters[name] = list(examples)
        page.put(row, 1, in_words(name), HEADING)
        for column, (parameter, d) in enumerate(examples.items(), 2):
            page.put(row, column, f"{self._name(parameter)}, {d.citation.split(',')[0]}", HEADING)
        for at, (label, defaults) in enumerate(listed.items(), row + 1):
            page.put(at, 1, label, BOX | WRAPPED)
            for column, parameter in enumerate(examples, 2):
                page.put(at, column, self._entry(defaults.get(parameter)), BOX | NUMBER)
        self.lists[name] = page.area(row + 1, 1, row + len(listed), len(examples) + 1)
        return row + len(listed)

    def _entry(self, found: Default | None) -> Formula | float:
        # A look-up would read an empty cell as 0.
        if found is None or found.value is None:
            return Formula('""')
        cell = self._cells.get((found.parameter, found.key))
        return Formula(cell) if cell else found.value


def _joined(text: str) -> str:
    """A text with its symbols spelt as in the column of parameters: K_rem is Krem."""
    return text.replace("_", "")


def _has_plain_labels(name: str) -> bool:
    """Whether a list has defaults that a label picks alone, without a choice."""
    return any(CONTEXT_JOINT not in label for label in choices(name))


def default_for(cited: Citation, name: str, label: str, context: str) -> Default | None:
    """The default that `ReferencePages.formula` finds for a label and the choice `context`."""
    if not cited.by:
        return default(cited.parameter, cited.otherwise or "")
    listed = {identity(text): defaults for text, defaults in choices(name).items()}
    for text in (f"{label}{CONTEXT_JOINT}{context}", label):
        if identity(text) in listed:
            return listed[identity(text)].get(cited.parameter)
    return default(cited.parameter, cited.otherwise) if cited.otherwise else None


def _page(tab: str, heading: str, about: str) -> Page:
    page = Page(tab, colour="#7F7F7F", header=heading)
    page.put(1, 1, heading, _TITLE)
    page.put(2, 1, about, ASIDE)
    return page
