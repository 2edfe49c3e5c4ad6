"""The checks across categories reach from a landfill's workbook to those of the years."""

import shutil
import warnings

import pytest
import yaml

import wastesheets
from tests.analysis.series.test_series import LANDFILL

pytestmark = pytest.mark.slow

RULES = ["sector-population", "treated-above-generated"]
# A million people generate 300 Gg a year, of which 240 Gg are deposited.
ACTIVITY = [{"year": year, "population_millions": 1} for year in range(1989, 1994)]
ACTIVITY[0] |= {"waste_kg_per_person_year": 300, "to_swds_fraction": 0.8}
SECTOR = {
    "format": 1,
    "country": "Atlantis",
    "landfill-2006": LANDFILL | {"activity": ACTIVITY},
    "waste-2006": {
        "biological_ch4": [{"system": "Composting", "waste_gg": 50, "ef_g_ch4_per_kg": 4}],
        "regions": [{"population": 1e6, "bod_kg_per_person_year": 14}],
        "open_burning_amount": [{"population": 1e6}],
    },
}
TABLE = """input,1990,1991,1992
regions / population,1000000,1100000,1200000
biological_ch4 / Composting / waste_gg,100,50,50
open_burning_amount / population,1000000,2000000,3000000
"""


@pytest.fixture(scope="module")
def filled(tmp_path_factory):
    folder = tmp_path_factory.mktemp("sector")
    (folder / "a.yaml").write_text(yaml.safe_dump(SECTOR))
    (folder / "a.csv").write_text(TABLE)
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        wastesheets.fill(folder / "a.yaml", folder / "out", series=folder / "a.csv")
    return folder / "out", [str(warning.message) for warning in caught]


def found(*paths, **options):
    findings = wastesheets.audit(*paths, workers=1, **options).findings
    return findings[findings.rule.isin(RULES)]


def test_fill_warns_once_for_the_years_that_share_a_fault(filled):
    (people,) = (text for text in filled[1] if "4A (Solid waste disposal) has" in text)
    assert people.startswith("In 1991 to 1992: ")
    assert (
        "4A (Solid waste disposal) has 1,000,000 people, but 4D (Wastewater) has 1,200,000. "
        "The figures for 1992 were compared with a-1992"
    ) in people
    (waste,) = (text for text in filled[1] if "is generated" in text)
    assert waste.startswith("In 1990: ")
    assert "300 Gg of municipal waste is generated, but 340 Gg is treated" in waste
    (burning,) = (text for text in filled[1] if "4C2 (Open burning) has" in text)
    assert burning.startswith("In 1991 to 1992, with the figures of 1992: ")


def test_the_audit_reports_each_once_on_the_file_that_has_the_figure(filled):
    findings = found(filled[0])
    names = [file.rpartition("a-")[2] for file in findings.file]
    assert sorted(zip(names, findings.rule, findings.severity, strict=True)) == [
        ("1991.xlsx", "sector-population", "warning"),
        ("1992.xlsx", "sector-population", "warning"),
        ("landfill-2006.xlsx", "sector-population", "warning"),
        ("landfill-2006.xlsx", "treated-above-generated", "error"),
    ]


def test_a_second_copy_of_a_year_is_not_added_to_the_first(filled, tmp_path):
    copy = shutil.copy(filled[0] / "a-1991.xlsx", tmp_path)
    files = filled[0] / "a-1991.xlsx", copy, filled[0] / "a-landfill-2006.xlsx"
    assert found(*files, ignore=["sector-population"]).empty
