from wastesheets.render.terminal import WIDTH, table_of_totals

ROWS = [["4D1 CH4", "1"], ["4D1 N2O", "2"], ["Sum", "3"]]


def test_a_category_is_named_beside_its_code():
    lines = table_of_totals(["", "Gg"], ROWS, [1]).splitlines()
    assert lines[1:3] == ["4D1 CH4 Domestic wastewater   1", "4D1 N2O Domestic wastewater   2"]


def test_a_wide_table_names_each_category_once_above_its_rows():
    lines = table_of_totals(["", "x" * (WIDTH - 10)], ROWS).splitlines()
    assert lines[1:] == ["4D1 Domestic wastewater:", "4D1 CH4  1", "4D1 N2O  2", "Sum      3"]
