import csv

import pytest

from tests.support.workbooks import ROOT
from wastesheets.analysis.statistics.industries import industry_of


def test_each_industry_is_known_by_its_own_label():
    text = (ROOT / "engine/defaults/choices/industries.csv").read_text(encoding="utf-8")
    labels = [row["label"] for row in csv.DictReader(text.splitlines())]
    assert list(map(industry_of, labels)) == labels


@pytest.mark.parametrize(
    ("item", "label"),
    [
        ("Beer of barley, malted", "Beer and malt"),
        ("Raw cane or beet sugar (centrifugal only)", "Sugar refining"),
        ("Raw cane or beet sugar", "Sugar refining"),
        ("Meat, Total", "Meat and poultry"),
        ("Meat of cattle with the bone, fresh or chilled", "Meat and poultry"),
        ("Wine", "Wine and vinegar"),
        ("Milk, Total", "Dairy products"),
        ("Sunflower-seed oil, crude", "Vegetable oils"),
        ("Orange juice", "Vegetables, fruits and juices"),
        ("Starch of cassava", "Starch"),
    ],
)
def test_a_product_belongs_to_its_industry(item, label):
    assert industry_of(item) == label


@pytest.mark.parametrize(
    "item",
    [
        *("Sugar cane", "Sugar beet", "Barley", "Grapes", "Coffee, green", "Oil palm fruit"),
        *("Starchy Roots", "Vegetables", "Coconut milk", "Raw milk of cattle", "Crude oil", ""),
    ],
)
def test_raw_crops_and_doubtful_names_belong_to_none(item):
    assert industry_of(item) is None
