"""Match the old file's rows to the new file's, even if they were reordered or renamed."""

from collections import Counter
from collections.abc import Callable, Hashable, Iterator
from dataclasses import dataclass
from difflib import SequenceMatcher
from itertools import product

from ...core.amounts import close
from ...core.wording import folded
from ...forms.declaration import Sheet
from ...formsets.common.fields import Row, identity
from .submission import Submission, SubmittedRow

Label = tuple[str, str]
"""A label's id and its identity, such as `("pathway", "septic tank")`."""

_ALIKE_IN_WORDS = 0.85


@dataclass(frozen=True)
class RowPair:
    """A row in the old file and in the new. It is None for a file that does not have it."""

    old: SubmittedRow | None
    new: SubmittedRow | None


class Alignment:
    def __init__(self, old: Submission, new: Submission) -> None:
        self.old, self.new = old, new
        self._labels = _labels(old), _labels(new)
        self.renamed: dict[Label, str] = {}
        """The new text of each label that was renamed."""
        self._find_renamed()
        self.tables = {table: self._pairs(sheet) for table, sheet in new.sheets.items()}

    def labels(self, sheet: Sheet, old: SubmittedRow) -> tuple[str, ...]:
        """An old row's labels, as the new file would spell them."""
        pairs = zip(sheet.keys, old.labels, strict=True)
        return tuple(self.renamed.get((key.id, identity(text)), text) for key, text in pairs)

    def row(self, sheet: Sheet, old: SubmittedRow) -> Row:
        texts = zip(sheet.keys, old.labels, self.labels(sheet, old), strict=True)
        return old.row.model_copy(update={key.id: now for key, was, now in texts if now != was})

    def own_label(self, sheet: Sheet, pair: RowPair) -> tuple[str, str] | None:
        """Return the id and text of a label of this unmatched row that the other file lacks."""
        line = pair.new or pair.old
        assert line
        others = set(self._labels[0 if pair.new else 1]) | set(self.renamed)
        others |= {(label, identity(text)) for (label, _), text in self.renamed.items()}
        texts = zip(sheet.keys, line.labels, strict=True)
        return next(((k.id, t) for k, t in texts if t and (k.id, identity(t)) not in others), None)

    def _find_renamed(self) -> None:
        """Treat a removed and an added label as a rename if their words or most figures agree."""
        old, new = self._labels
        gone, come = ([a for a in one if a not in other] for one, other in ((old, new), (new, old)))
        scores = {
            (a, b): (_figure_likeness(old[a][1], new[b][1]), _text_likeness(a[1], b[1]))
            for a, b in product(gone, come)
            if a[0] == b[0]
        }
        taken: set[Label] = set()
        for a, b in sorted(
            scores, key=lambda ab: (scores[ab][1] == 1, scores[ab], ab), reverse=True
        ):
            figures, words = scores[a, b]
            if (figures > 0.5 or words >= _ALIKE_IN_WORDS) and taken.isdisjoint((a, b)):
                self.renamed[a] = new[b][0]
                if self._keeps_totals():
                    taken |= {a, b}
                else:
                    del self.renamed[a]

    def _keeps_totals(self) -> bool:
        """Whether the renames keep the old totals. Names such as `All` affect the method."""
        inventory, sheets = self.old.inventory, self.old.sheets
        tables = {t: tuple(self.row(sheets[t], n) for n in ns) for t, ns in self.old.lines.items()}
        estimate = inventory.estimate(inventory.inputs.model_copy(update=tables))
        before = ((key, f.engine) for key, f in self.old.totals.items() if key.year is None)
        return all(close(estimate.total((key.category, key.gas)), gg) for key, gg in before)

    def _pairs(self, sheet: Sheet) -> list[RowPair]:
        old, new = self.old.lines[sheet.table], self.new.lines[sheet.table]
        names = {line: tuple(map(identity, self.labels(sheet, line))) for line in old}
        names |= {line: tuple(map(identity, line.labels)) for line in new}
        contents = {line: _content(line) for line in names}
        ways: list[Callable[[SubmittedRow, SubmittedRow], bool]] = [
            lambda a, b: names[a] == names[b] and contents[a] == contents[b],
            lambda a, b: names[a] == names[b],
            lambda a, b: bool(sheet.typed_labels) and names[a][0] == names[b][0],
            lambda a, b: contents[a] == contents[b] and self._is_moved(sheet, names[a], names[b]),
        ]
        matches: dict[SubmittedRow, SubmittedRow] = {}
        free = list(old)
        for is_match, line in product(ways, new):
            found = (other for other in free if is_match(other, line))
            if line not in matches and (other := next(found, None)):
                matches[line] = other
                free.remove(other)
        return _with_removed_rows(old, [RowPair(matches.get(line), line) for line in new])

    def _is_moved(self, sheet: Sheet, old: tuple[str, ...], new: tuple[str, ...]) -> bool:
        """Whether the rows differ in just one label, and either text of it occurs in both files."""
        labels = zip((key.id for key in sheet.keys), old, new, strict=True)
        differing = [(label, was, now) for label, was, now in labels if was != now]
        if sheet.has_fixed_rows or len(differing) != 1:
            return False
        label, was, now = differing[0]
        return (label, was) in self._labels[1] or (label, now) in self._labels[0]


def _with_removed_rows(old: list[SubmittedRow], pairs: list[RowPair]) -> list[RowPair]:
    """Insert each removed row into the pairs, after the row that it followed in the old file."""
    at = 0
    for line in old:
        found = next((n for n, pair in enumerate(pairs) if pair.old is line), None)
        if found is None:
            pairs.insert(found := at, RowPair(line, None))
        at = found + 1
    return pairs


def _content(line: SubmittedRow) -> tuple[tuple[str, Hashable], ...]:
    given = ((f, e.value) for f, e in line.entries.items() if e.value is not None and not e.is_copy)
    return tuple((f, float(f"{v:.12g}") if isinstance(v, float) else v) for f, v in given)


def _labels(submission: Submission) -> dict[Label, tuple[str, Counter[Hashable]]]:
    """Each label's text, and the figures of its rows."""
    found: dict[Label, tuple[str, Counter[Hashable]]] = {}
    for table, key, text, line in _labelled(submission):
        figures = found.setdefault((key, identity(text)), (text, Counter()))[1]
        figures.update((table, *given) for given in _content(line))
    return found


def _labelled(submission: Submission) -> Iterator[tuple[str, str, str, SubmittedRow]]:
    for table, sheet in submission.sheets.items():
        for line in () if sheet.has_fixed_rows else submission.lines[table]:
            texts = zip(sheet.keys, line.labels, strict=True)
            yield from ((table, key.id, text, line) for key, text in texts)


def _figure_likeness(one: Counter[Hashable], other: Counter[Hashable]) -> float:
    return 2 * (one & other).total() / max(one.total() + other.total(), 1)


def _text_likeness(one: str, other: str) -> float:
    """Score how alike two labels are, from 0 to 1. Labels with different digits score 0."""
    if list(filter(str.isdigit, one)) != list(filter(str.isdigit, other)):
        return 0.0
    return SequenceMatcher(None, folded(one), folded(other)).ratio()
