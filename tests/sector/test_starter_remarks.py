"""What a new workbook's remarks say, and that an earlier release's assumptions still count."""

import re
from collections import Counter

import openpyxl
import pytest

import wastesheets
from tests.support.workbooks import ROOT, audited, edited, findings
from wastesheets.api.sector import first_sector
from wastesheets.formsets.registry import form_set, form_set_names
from wastesheets.inventory.starting import first_inventory

# Between them, these lack every default that a country can lack.
COUNTRIES = ["Kenya", "Uganda", "Monaco", "Japan", "Singapore", "Antarctica"]


def missing(remarks):
    return [remark for remark in remarks if remark.kind == "missing"]


@pytest.mark.parametrize("forms", form_set_names())
def test_each_missing_input_names_its_sheet(forms):
    sheets = form_set(forms).sheets.values()
    names = {name for s in sheets for name in (s.name, f"sheet {s.tab}", f"sheets {s.tab}")}
    for country in COUNTRIES:
        for remark in missing(first_inventory(forms, country, 2020, 1e6)[1]):
            assert any(name in remark.text for name in (*names, "three 4D2 CH4 sheets")), remark


@pytest.mark.parametrize("edition", ["2006", "2019"])
def test_a_sector_names_each_missing_input_once_with_its_data_sheet(edition):
    for country in COUNTRIES:
        remarks = missing(first_sector(country, "2018-2020", edition=edition)[1])
        assert max(Counter(remark.subject for remark in remarks).values()) == 1, country
        for remark in remarks:
            assert re.search(r"on the sheets? (Country|4\w+ data)", remark.text), remark


def test_a_remark_does_not_repeat_its_subject_and_the_stored_assumption_names_it():
    inventory, remarks = first_sector("Kenya", "2018-2020")
    assert not [one for one in remarks if one.text.lower().startswith(one.subject.lower())]
    assert ": Part composted stays the same" in inventory.country_data["composted_fraction"].source


@pytest.mark.slow
def test_assumptions_in_the_words_of_an_earlier_release_can_be_confirmed_and_stay_so(tmp_path):
    stored = ROOT / "tests" / "stored" / "all-years-format-2.xlsx"
    lines = list(openpyxl.load_workbook(stored, read_only=True)["Assumptions"].values)[4:]
    typed = {
        f"Assumptions!{column}{row}": text
        for row in range(5, 5 + len(lines))
        for column, text in zip("EFG", ("A compiler", "2024-05-01", "Checked"), strict=True)
    }
    signed = edited(stored, tmp_path / "a.xlsx", typed)
    for path in (signed, wastesheets.fill(signed, tmp_path / "b.xlsx")):
        found = [one for one in findings(audited(path), "note") if one["rule"] == "assumption"]
        assert len(found) == len(lines)
        assert all("by A compiler on 2024-05-01" in one["message"] for one in found)
        assert any("a share that is not printed is 0" in one["message"] for one in found)
