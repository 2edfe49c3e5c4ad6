import pytest

from tests.support.books import area, at, book_of
from wastesheets.spreadsheet.cells import ListObject
from wastesheets.spreadsheet.formula.resolve import ReferenceResolver
from wastesheets.spreadsheet.references import Formulas

CELLS = {"A1": 1, "A2": 2, "A3": 3, "Ünï's!B7": 1, "Last!A1": 1}
NAMES = {
    ("", "bo"): "S!$A$1",
    ("", "twice"): "Bo*2",
    ("", "here"): "S!$A$2",
    ("S", "here"): "S!$A$3",
    ("", "leftward"): "S!XFD1",
    ("", "flows"): "S!$A$1:$A$9",
    ("", "loop"): "loop+loop",
    ("", "away"): "[1]Sheet1!$A$1",
}
LISTS = {"plants": ListObject(area("F2:H6"), ("Name", "Flow [m3]", "CH4"), 1, 1)}


def formulas_with(formula):
    return Formulas(book_of(CELLS | {"D4": formula}, names=NAMES, lists=LISTS))


@pytest.mark.parametrize(
    ("formula", "areas"),
    [
        ("=$A$1*a2+A1", "A1 A2"),
        ('=LOG10(1E5)&"A1"', ""),
        ("=SUM(B3:A1)", "A1:B3"),
        ("='ÜNÏ''S'!B7+last!A1", "Ünï's!B7 Last!A1"),
        ("=SUM(S!A1:S!A3)", "A1:A3"),
        ("=SUM(S:Last!A1)", "A1 Ünï's!A1 Last!A1"),
        ("=Gone!A1+#REF!A2+S!#REF!+nameless", ""),
        ("=TWICE+here+Last!here", "A1 A3 A2"),
        ("=leftward", "C4"),
        ("=flows*2", "A4"),
        ("=_xlfn.SINGLE(flows)", "A4"),
        ("=SUM(Plants[CH4],Plants)", "H3:H5 F3:H5"),
        ("=Plants[[#This Row],[Flow '[m3']]]+Plants[@CH4]", "G4 H4"),
        ("=SUM(Plants[[#Totals],[Name]:[CH4]],Plants[#All])", "F6:H6 F2:H6"),
        ("=SUM(A:A)", "A1:A4"),
        ("=SUM(A2:A99999)", "A2:A4"),
        ("=SUM(1:1)", "A1:E1"),
        ("=SUM(A1:A50)", "A1:A50"),
        ("=SUMIF(A:A,1,'Ünï''s'!B:B)", "A1:A8 Ünï's!B1:B8"),
        ("=SUMIF(A1:A3,1,B1)", "A1:A3 B1:B3"),
        ("=SUM(D1:OFFSET(D4,-1,0))", "D1:D3"),
        ("=SUM(D1:INDEX(D:D,ROW()-1))", "D1:D3"),
        ("=ROW(D4)+ROWS(D1:D9)", ""),
        ('=INDIRECT("Bo")', "A1"),
        ("=MYSTERY(A1,A:A", "A1 A1:A4"),
    ],
)
def test_areas_that_a_formula_reads(formula, areas):
    assert formulas_with(formula).areas(at("D4")) == tuple(map(area, areas.split()))


def test_reads_lists_blank_cells_too():
    formulas = formulas_with("=SUM(A3:A4)+B1")
    assert formulas.reads(at("D4")) == {at("A3"), at("A4"), at("B1")}
    assert (formulas.areas(at("A1")), formulas.reads(at("A1"))) == ((), frozenset())


def test_a_stray_far_cell_costs_nothing():
    formulas = Formulas(
        book_of({"A1": 1, "A900000": 1, "B1": 1, "C1": "=SUM(A:A)", "C2": "=SUM(B:B)"})
    )
    assert formulas.reads(at("C1")) == {at("A1"), at("A900000")}
    assert formulas.areas(at("C2")) == (area("B1:B2"),)


@pytest.mark.parametrize(
    "formula",
    ["=[1]S!A1", "='[1]My tab'!A1:B2", r"='C:\data\[old.xlsx]S'!A1", "=[1]!Bo", "=1+away"],
)
def test_links_to_other_workbooks_are_found(formula):
    formulas = formulas_with(formula)
    assert (formulas.external, formulas.areas(at("D4"))) == ({at("D4")}, ())


def test_formulas_that_find_their_cells_as_they_run_are_listed():
    assert formulas_with("=OFFSET(A1,A2,0)").indirect == {at("D4")}
    assert formulas_with("=OFFSET(A1,1,0)").indirect == set()


@pytest.mark.parametrize(
    "formula",
    [
        "=loop",
        "=" + "[" * 100_000,
        "=" + "(" * 2000 + "1" + ")" * 2000,
        "=" + "XLOOKUP(" * 40 + "1" + ",A1:A3,A1:A3,0)" * 40,
        "=" + "INDEX(A:A," * 40 + "A1" + ")" * 40,
    ],
    ids=lambda formula: formula[:10],
)
def test_a_formula_that_would_grow_without_end_is_set_aside(formula):
    assert at("D4") in formulas_with(formula).problems


def test_copies_share_a_shape():
    plain = Formulas(book_of({"B1": "=A1*2", "B2": "=A2*2"})).plain
    assert plain[at("B1")].shape is plain[at("B2")].shape


def test_copies_along_a_row_and_down_a_column_share_one_parse(monkeypatch):
    resolved, resolve = [], ReferenceResolver.resolve
    monkeypatch.setattr(
        ReferenceResolver, "resolve", lambda *given: resolved.append(given[2]) or resolve(*given)
    )
    copies = {
        f"{column}{row}": f'=IF({column}1="A1",Bo,SUM(Last!$A$1:{column}{row}))'
        for column in "DEF"
        for row in (4, 5, 6)
    }
    formulas = Formulas(book_of(CELLS | copies, names=NAMES))
    assert resolved == [at("D4")]
    assert len({plain.shape for plain in formulas.plain.values()}) == 1
    assert formulas.areas(at("F6")) == (area("F1"), area("A1"), area("Last!A1:F6"))


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ('=A1&"B2"', '=A2&"B3"'),
        ("=A1*12", "=A1*13"),
        ("=MIN(A1)", "=MAX(A1)"),
        ("=AAA1", "=ZZZ1"),
        ("=ZZZ1", "=AAA1"),
        ("=A1", "=A0"),
        ("=leftward", "=leftward"),
        ("=flows*2", "=flows*2"),
        ("=Plants[@CH4]", "=Plants[@CH4]"),
        ("=SUM(S:Last!A1)", "=SUM(S:Last!A2)"),
        ("=ROW()+A1", "=ROW()+A1"),
        ("=INDEX(A1:A3,0)", "=INDEX(A1:B3,0)"),
        ("=SUMIF(A1:A3,1,B1:B3)", "=SUMIF(A1:A3,1,B1:B2)"),
        ("=XLOOKUP(1,A1:A3,A1:A3)", "=XLOOKUP(1,A1:A3,B1:B3)"),
        ("=SUBTOTAL(9,A1:A3)", "=SUBTOTAL(9,B1:B3)"),
        ("=SUM(A1:A3)", "=SUM(A1:A9)"),
        ("=SUM(A1:A0003)", "=SUM(A1:A9999)"),
    ],
)
def test_a_formula_means_the_same_after_one_that_looks_like_it(first, second):
    cells = CELLS | {"B2": "=SUBTOTAL(9,Last!A1)"}
    alone, after = (
        Formulas(book_of(cells | {"D4": above, "D5": second}, names=NAMES, lists=LISTS))
        for above in (1, first)
    )
    found = [f.plain.get(at("D5")) for f in (alone, after)]
    assert len({plain and (plain.shape.tree, plain.areas) for plain in found}) == 1
    assert alone.problems.get(at("D5")) == after.problems.get(at("D5"))
