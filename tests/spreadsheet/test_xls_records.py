"""An .xls is read as Excel writes it. The records here are built from Microsoft's [MS-XLS]."""

import struct

import olefile
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support.books import area, at
from tests.support.workbooks import SHARED, needs_shared
from wastesheets.core.errors import InputError
from wastesheets.spreadsheet import compound_file, xls
from wastesheets.spreadsheet.cells import ErrorValue

ERRORS = {0x00: "#NULL!", 0x07: "#DIV/0!", 0x0F: "#VALUE!", 0x17: "#REF!", 0x1D: "#NAME?"}
ERRORS |= {0x24: "#NUM!", 0x2A: "#N/A"}


def record(kind, layout="", *fields):
    return struct.pack(f"<HH{layout}", kind, struct.calcsize(f"<{layout}"), *fields)


def section(kind, *records):
    return record(0x0809, "HH12x", 0x0600, kind) + b"".join(records) + record(0x000A)


def number(row, column, value):
    return record(0x0203, "HH2xd", row, column, value)


def control(kind, flags):
    return record(0x005D, "5H16x", 0x15, 0x12, kind, 1, flags)


def xls_of(*records, in_workbook=b""):
    def workbook(start):
        return section(0x05, in_workbook, record(0x0085, "I2xBx1s", start, 1, b"S"))

    stream = workbook(len(workbook(0))) + section(0x10, *records)
    return compound_file.holding(stream).getvalue()


def read(data):
    return xls.stored_values(data, "book.xls")


@pytest.mark.parametrize("code", ERRORS, ids=ERRORS.get)
def test_an_error_value_stays_one_whether_typed_or_a_result(code):
    typed = record(0x0205, "HH2xBB", 0, 0, code, 1)
    result = record(0x0006, "HH2xBxB3xH6xHBB", 1, 0, 2, code, 0xFFFF, 2, 0x1C, code)
    error = ErrorValue(ERRORS[code])
    assert read(xls_of(typed, result)).values == {at("A1"): error, at("A2"): error}


def test_the_figures_of_a_chart_are_no_cells_and_what_follows_it_is_read():
    chart = section(0x20, number(0, 0, 99), number(5, 0, 98))
    book = read(xls_of(number(0, 0, 1), chart, record(0x00E5, "5H", 1, 1, 2, 1, 3)))
    assert (book.values, book.tabs["S"].merged) == ({at("A1"): 1}, [area("B2:D3")])


def test_rows_keep_their_places_however_far_apart_and_in_whatever_order():
    run = record(0x00BD, "HH2xI2xIH", 2, 1, 7 << 2 | 2, 8 << 2 | 2, 2)
    book = read(xls_of(number(65_535, 255, 3), number(9, 0, 1), run, number(9, 1, 2)))
    assert book.values == {at("B3"): 7, at("C3"): 8, at("A10"): 1, at("B10"): 2, at("IV65536"): 3}


def test_text_with_several_fonts_is_read():
    text = record(0x00D6, "HH2xHx2s3H", 0, 0, 2, b"NO", 1, 1, 5)
    assert read(xls_of(text)).values == {at("A1"): "NO"}


def test_settings_hidden_rows_and_the_authors_drop_downs_are_noted():
    rows = [record(0x0208, "H10xI", row, flags) for row, flags in ((0, 0x100), (6, 0x120))]
    controls = [control(0x14, 0x2011), control(0x14, 0x2101), control(0x19, 0x4011)]
    settings = record(0x0022, "H", 1) + record(0x000E, "H", 0)
    book = read(xls_of(record(0x000D, "H", 0), *rows, *controls, in_workbook=settings))
    assert (book.tabs["S"].hidden_rows, book.drop_downs) == ({7}, {"S": 1})
    assert book.manual_calculation and book.dates_from_1904 and book.precision_as_displayed
    book = read(xls_of(record(0x000D, "H", 1), in_workbook=record(0x000E, "H", 1)))
    assert not (book.manual_calculation or book.dates_from_1904 or book.precision_as_displayed)


def test_a_cell_beyond_the_last_column_is_damage():
    with pytest.raises(InputError, match="damaged"):
        read(xls_of(number(0, 256, 1)))


def test_cells_too_scattered_to_hold_are_refused_with_the_cure(monkeypatch):
    monkeypatch.setattr(xls, "MAX_SPANNED_CELLS", 511)
    with pytest.raises(InputError, match=r"book\.xls has .* save it as \.xlsx"):
        read(xls_of(number(0, 0, 1), number(9, 255, 1)))


@settings(max_examples=200)
@given(
    st.integers(0, 140) | st.integers(4096, 4220) | st.integers(8192, 8450), st.binary(max_size=4)
)
def test_a_damaged_file_is_read_or_refused_by_name(place, junk):
    data = xls_of(number(0, 0, 1), record(0x0204, "HH2xHx2s", 1, 0, 2, b"NO"))
    try:
        assert len(read(data[:place] + junk + data[place + len(junk) :]).values) <= 2
    except InputError as refusal:
        assert str(refusal).startswith("book.xls is ")


@pytest.mark.parametrize("size", [1, 4096, 1022 * 4096 - 1, 1022 * 4096, 1024 * 4096])
def test_another_library_reads_the_container_that_is_made_for_calamine(size):
    stream = (bytes(range(251)) * (size // 251 + 1))[:size]
    with olefile.OleFileIO(compound_file.holding(stream)) as file:
        assert file.openstream("Workbook").read()[:size] == stream


@needs_shared
@pytest.mark.parametrize(
    ("name", "cell", "value"),
    [
        ("real/xls/41139.xls", "ts!A7", " "),
        ("real/xls/45290.xls", "Sheet1!A46", 39296.0),
        ("real/xls/47251_1.xls", "Sheet1!K19", -53200.0),
        ("faults/inventories/name-div0.xls", "S!A3", 3.0),
    ],
)
def test_sound_files_with_oddities_are_opened(name, cell, value):
    """The values are those that LibreOffice shows."""
    assert read((SHARED / name).read_bytes()).values[at(cell)] == value
