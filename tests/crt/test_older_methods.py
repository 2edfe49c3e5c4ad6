"""The tables that the worksheets of 2006 and 1996 fill."""

import pytest

from tests.support.books import at
from tests.support.reporting import (
    against,
    audit_crt,
    auditors,
    crt_of,
    inventory,
    quietly,
    raised,
    row,
)
from tests.support.workbooks import ROOT
from wastesheets.formsets.registry import FORM_SETS, form_set, form_set_names

approx = pytest.approx
MSW = "Municipal Solid Waste"


def tables_of(folder, forms, **tables):
    return crt_of(folder, inventory(folder / "a.yaml", forms, tables))


def test_every_declared_total_has_its_place_in_the_tables():
    declared = {(name, t.name) for name in form_set_names() for t in form_set(name).totals}
    assert declared == {(name, total) for name in FORM_SETS for total in FORM_SETS[name].crt_rows}


@pytest.mark.parametrize(
    ("given", "dry_kt"),
    [
        ({"ef_g_ch4_per_kg": 4}, 40),
        ({"ef_g_ch4_per_kg": 4, "moisture_fraction": 0.45}, 55),
        ({"ef_g_ch4_per_kg": 3, "moisture_fraction": 0.7}, 30),
        ({"ef_g_ch4_per_kg": 3}, "NE"),
    ],
)
def test_a_wet_amount_becomes_dry_matter_where_its_moisture_is_known(tmp_path, given, dry_kt):
    tables = {"biological_ch4": [{"system": "Composting", "waste_gg": 100} | given]}
    book = crt_of(tmp_path, inventory(tmp_path / "a.yaml", "waste-2006", tables))
    assert row(book, "Table5.B!C10:C10") == approx([dry_kt])


def test_biological_treatment_is_reported_in_dry_matter_only(tmp_path):
    compost = {"system": "Composting", "basis": "dry", "ef_g_ch4_per_kg": 10}
    digestion = {"system": "Anaerobic digestion at biogas facilities", "waste": MSW, "basis": "wet"}
    book = tables_of(
        tmp_path,
        "waste-2006",
        biological_ch4=[
            compost | {"waste": MSW, "waste_gg": 100},
            compost | {"waste": "Garden waste", "waste_gg": 50},
            digestion | {"waste_gg": 200, "ef_g_ch4_per_kg": 20, "recovered_gg_ch4": 3},
        ],
        biological_n2o=[
            {"system": "Composting", "basis": "dry", "waste": MSW, "ef_g_n2o_per_kg": 0.6}
        ],
    )
    assert row(book, "Table5.B!C10:G10") == approx([150, 10, 0.4, 1.5, 0.06])
    assert row(book, "Table5.B!C12:G12") == approx([50, 10, "NE", 0.5, "NE"])
    assert row(book, "Table5.B!C14:I14") == approx(["NE", "NE", "NE", 1, "NE", -3, "IE"])
    assert any("have 200 kt" in str(value) for value in book.values.values())


def test_burning_leaves_out_energy_recovery_and_keeps_biogenic_co2_apart(tmp_path):
    carbon = {"dry_matter_fraction": 0.5, "carbon_fraction": 0.6, "oxidation_fraction": 1}
    book = tables_of(
        tmp_path,
        "waste-2006",
        incineration_co2=[
            carbon
            | {"waste": MSW, "waste_gg": 100, "fossil_fraction": 0.4, "energy_fraction": 0.5},
            carbon | {"waste": "Sewage sludge", "waste_gg": 10, "fossil_fraction": 0},
        ],
        fossil_liquid_co2=[
            {"waste": "Oil", "waste_gg": 3, "carbon_fraction": 0.8, "oxidation_fraction": 1}
        ],
        incineration_ch4=[{"waste": MSW, "ef_kg_ch4_per_gg": 60}],
    )
    # A kt of either solid gives 0.5 x 0.6 x 44 / 12 = 1.1 kt of CO2, and 50 kt of MSW count.
    found = {n: row(book, f"Table5.C!C{n}:H{n}") for n in (10, 12, 13, 15, 16)}
    found = {n: [cells[0], *cells[4:]] for n, cells in found.items()}
    assert found == {
        10: approx([63, 30.8, 0.003]),
        12: approx(["IE", 33, "IE"]),
        13: approx([10, 11, "NE"]),
        15: approx([50, 22, 0.003]),
        16: approx([3, 8.8, "NE"]),
    }
    assert book.values[at("Table5!J10")] == approx(30.8 + 0.003 * 28)


def test_the_1996_categories_take_todays_numbers(tmp_path):
    factors = {"doc_fraction": 0.15, "docf_fraction": 0.5, "ch4_fraction_of_gas": 0.5}
    book = tables_of(
        tmp_path,
        "waste-1996",
        disposal=[factors | {"waste_gg": 1000, "recovered_gg_ch4": 5, "unoxidised_fraction": 1}],
        sites=[
            {"site": "Managed", "waste_fraction": 0.5, "mcf_fraction": 1},
            {"site": "Unmanaged - deep (≥ 5m waste)", "waste_fraction": 0.5, "mcf_fraction": 0.8},
        ],
        domestic_emissions=[
            {"stream": "Wastewater", "organics_kg_bod_per_year": 10e6, "ef_kg_ch4_per_kg_bod": 0.2}
        ],
    )
    # At an MCF of 1, a kt of waste gives 0.15 x 0.5 x 0.5 x 16 / 12 = 0.05 kt of CH4.
    assert row(book, "Table5.A!C11:H11") == approx([500, 1, 0.05, 20, -5, "IE"])
    assert row(book, "Table5.A!C14:F14") == approx([500, 0.8, 0.04, 20])
    assert row(book, "Table5.D!C10:H10") == approx([10, "NO", "NE", 0.2, "NE", 2])
    lines = quietly(tmp_path / "a.yaml", to="csv", output=tmp_path / "a.csv").read_text()
    assert "4D1,CH4,Gg,2.0," in lines and "4D2,CH4,Gg,,NE" in lines


@pytest.mark.parametrize("name", ["waste-2006", "waste-1996"])
def test_an_example_adds_up_and_reconciles_with_its_source(tmp_path, name):
    path = ROOT / "examples" / f"{name}.yaml"
    book, (auditor,) = crt_of(tmp_path, path), auditors(path)
    assert audit_crt(book, "crt").findings == ()
    assert raised(against([auditor], book, "crt")) == []
    assert book.values[at("Table5!J10")] == approx(sum(r.co2_eq for r in auditor.results()))
