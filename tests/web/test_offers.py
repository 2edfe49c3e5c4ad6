"""Every button that an audited file gets can succeed, and no other is shown."""

import shutil
from contextlib import chdir
from pathlib import Path

import pytest
import yaml

import wastesheets
from tests.support import own_layouts
from tests.support.sectors import brewery, filled
from tests.support.workbooks import BLANK, CLEAN, DEMO_INVENTORY, ROOT, edited
from tests.support.years import industry, landfill, written
from tests.web.client import FAULTY
from wastesheets.web.tasks import TASKS
from wastesheets.web.tasks.request import TaskRequest

STORED = ROOT / "tests" / "stored"


def copy(source):
    return lambda folder: shutil.copy(source, folder)


def years(*each):
    def make(folder):
        for n, (country, year) in enumerate(each):
            industry(folder, year, country=country, name=f"file {n}")

    return make


def zipped(folder):
    (inner := folder.parent / "inner").mkdir()
    years(("Kenya", 2020), ("Kenya", 2021))(inner)
    shutil.make_archive(folder / "sent", "zip", inner)


def tables(folder):
    wastesheets.export(DEMO_INVENTORY, to="crt", output=folder / "tables.xlsx")


def sector(folder):
    content = brewery({"years": {2020: 1000, 2021: 1100}}, "2020-2021")
    shutil.copy(filled(folder.parent, content), folder)


def unreadable(folder):
    edited(CLEAN, folder / "a.xlsx", {"4D2 CH4-1!B11": "about five"})


def only_composting(folder):
    content = yaml.safe_load((ROOT / "examples" / "composting.yaml").read_bytes())
    written(folder, content | {"country": "Kenya"}, "composting")


# How to make each drop, and the buttons of its first row.
DROPS = {
    "reporting tables": (tables, ""),
    "unreadable input": (unreadable, "annotate"),
    "no country or year": (copy(FAULTY), "annotate repair enlarge export"),
    "own layout": (lambda to: own_layouts.saved(to / "a.xlsx", own_layouts.NATIONAL), "map"),
    "sector": (sector, "annotate enlarge export submission"),
    "years in a zip": (zipped, "submission export"),
    "input file": (
        lambda to: written(to, landfill(2003), "a"),
        "enlarge export submission convert",
    ),
    "blank": (copy(BLANK), "annotate enlarge"),
    "two countries": (years(("Kenya", 2020), ("Ghana", 2020)), "export"),
    "a year twice": (years(("Kenya", 2020), ("Kenya", 2020)), "annotate enlarge export submission"),
    "only composting": (only_composting, "enlarge export submission"),
    "1996, with no finding to mark": (
        copy(STORED / "waste-1996-format-1.xlsx"),
        "enlarge export submission convert",
    ),
    "2006": (
        copy(STORED / "waste-2006-format-1.xlsx"),
        "annotate enlarge export submission convert",
    ),
}


def forms_of(task, row):
    """Each way in which a task's form can be sent."""
    offers, span = row["offers"], row["years"].split("-")
    if task == "export":
        asked = {"country": "Kenya"} if "ask-country" in offers else {}
        asked |= {"year": "2022"} if "ask-year" in offers else {}
        asked |= {"every-year": "yes"} if "every-year" in offers else {}
        return [asked | {"to": to} for to in ["csv", "primap2", *["crt"] * ("crt" in offers)]]
    if task == "convert":
        return [{"to": to} for to in ["2019", *["2006"] * ("to-2006" in offers)]]
    return [{"first": span[0], "last": span[-1]} if "sector" in offers else {}]


@pytest.mark.slow(quick=2, most=8)
@pytest.mark.filterwarnings("ignore::wastesheets.WastesheetsWarning")
@pytest.mark.parametrize(("make", "buttons"), DROPS.values(), ids=DROPS)
def test_each_button_succeeds(make, buttons, tmp_path, tmp_path_factory):
    def run(task, files, fields):
        return TASKS[task](TaskRequest(files, fields, tmp_path_factory.mktemp("out"), print))

    (folder := tmp_path / "in").mkdir()
    make(folder)
    with chdir(folder):
        _, facts = run("audit", sorted(path.name for path in Path().iterdir()), {})
        row = [*facts["groups"], *facts["files"]][0]
        assert [offer for offer in row["offers"] if offer in TASKS] == buttons.split()
        for task in buttons.split():
            for fields in forms_of(task, row):
                made, shown = run(task, row["files"], fields)
                assert shown["data"]["form"]["rows"] if task == "map" else made["file"].is_file()
