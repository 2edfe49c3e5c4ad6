"""What is fuzzed, from which seeds, and what must hold of each result."""

import math
import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from scripts.fuzz.books import seed_books, spoilt
from wastesheets.analysis.series.table import parse_table
from wastesheets.core.amounts import decimal_mark, read_amount
from wastesheets.core.errors import InputError
from wastesheets.core.notation import CODES, parse_key
from wastesheets.core.numerals import is_ambiguous, parse_number, unit_beside
from wastesheets.forms.expression import parse_printed
from wastesheets.forms.markup import plain
from wastesheets.formsets.registry import form_set, form_set_names
from wastesheets.spreadsheet.cells import Area, Book, Cell, ListObject, Tab
from wastesheets.spreadsheet.formula.functions import SIGNATURES
from wastesheets.spreadsheet.formula.tokens import nesting, shifted
from wastesheets.workbook.grid import Grid
from wastesheets.workbook.read.reading import read_books

ROOT = Path(__file__).parents[2]


class Target(NamedTuple):
    run: Callable[[bytes], None]
    seeds: list[bytes]
    longest: int
    words: Sequence[str] = ()
    """Pieces to insert. Coverage cannot guide a search through a regular expression."""


def text_of(data):
    return data.decode(errors="ignore")


def numbers():
    def run(data):
        text = text_of(data)
        readings = [parse_number(text, mark) for mark in ("", ".", ",")]
        read_amount(text, decimal_mark(text.split("|")))
        assert not (unit_beside(text) and readings[0] is not None)
        if is_ambiguous(text):
            low, high = sorted(map(abs, readings[1:]))
            assert readings[0] is None and math.isclose(low * 1000, high)
        else:
            assert len(set(readings)) == 1
        if (number := readings[0]) is not None:
            assert math.isfinite(number) and parse_number(repr(number), ".") == number

    words = [*"−–’٫٬٪٠٣५９．，％²½\u00a0\u202f\u200f", ",000", ".000", " 000", "e-", "E+308"]
    texts = "0,5|1 234 567|1.234,5|56%|−1e-6|12,34,567.8|1’234|١٬٢٣٤٫٥|１,２３４|12 kg|10²|–"
    return Target(run, [text.encode() for text in (texts, *texts.split("|"))], 120, words)


def keys():
    def run(data):
        if key := parse_key(text_of(data)):
            assert key.codes and set(key.codes) <= set(CODES) and parse_key(str(key)) == key

    texts = "NO|ne|NE, NO|N.O.|n/a|IE (2)|C*|FX[a]|NO¹|ΝΟ|ＮＡ；ＩＥ|N. E.+NO"
    return Target(
        run, [text.encode() for text in texts.split("|")], 120, [*CODES, *"¹ᵃ†ΝΟС，\u200b"]
    )


def formulas():
    """A text goes to the parser of printed formulas, or with `=` first to that of a cell's."""
    values = {Cell("S", r, c): v for r in (1, 2, 3) for c, v in enumerate((r - 1.0, "NO", True), 1)}
    names = {("", "bo"): "S!$A$2", ("", "loop"): "loop+1"}
    lists = {"t": ListObject(Area("S", 1, 1, 3, 2), ("a", "b"), 1, 0)}

    def run(data):
        if not (text := text_of(data)).startswith("="):
            with suppress(ValueError):
                parse_printed(text, "table")
            return
        cell = Cell("S", 2, 10)
        book = Book({"S": Tab("S"), "T 1": Tab("T 1")}, values, {cell: text[1:]}, names, lists)
        shifted(text, 1, 1), nesting(text)
        assert cell in Grid(book).values

    sheets = (sheet for name in form_set_names() for sheet in form_set(name).sheets.values())
    printed = {plain(column.printed) for sheet in sheets for column in sheet.columns.values()}
    table = (ROOT / "tests" / "spreadsheet" / "excel_results.txt").read_text(encoding="utf-8")
    tested = re.findall(r"^\{?(.+?)\}? [-=]> ", table, re.MULTILINE)
    tested += ["Bo*loop", "SUM(T[[#Data],[a]:[b]],T[@a])", "SUM('S:T 1'!A1)", "[1]S!A1"]
    seeds = [*sorted(printed), *(f"={formula}" for formula in tested)]
    words = [*(f"{name}(" for name in SIGNATURES), "A1:A3", "A:A", "1E+308", "#REF!", " x ", "–"]
    return Target(run, [seed.encode() for seed in seeds], 300, words)


def forms():
    """The first byte picks a workbook, and the rest spoil it."""
    books = seed_books()

    def run(data):
        with suppress(InputError):
            read_books(spoilt(books[sum(data[:1]) % len(books)], data[1:]), "book.xlsx")

    return Target(run, [bytes([n]) + bytes(range(n, n + 16)) for n in range(len(books))], 97)


def series():
    def run(data):
        with suppress(InputError):
            for table in parse_table(data, "table.csv"):
                assert all(line.entries.keys() <= set(table.years) for line in table.lines)

    across = "input,unit,2020,2021\nregions.population,people,100,NE\nindustries/Beer/cod,,2.5,3\n"
    down = 'Title\r\n\r\nyear;regions.population;note\r\n2020;"1.234,5";é\r\n2021;1,234;\r\n'
    seeds = [across.encode(), down.encode("cp1252"), f"sep=;\r\n{down}".encode("utf-16")]
    return Target(run, seeds, 400, ["2022", "year", "input", "source", "1,234", "\ufeff", "٢٠٢٠"])


TARGETS = {target.__name__: target for target in (numbers, keys, formulas, forms, series)}
