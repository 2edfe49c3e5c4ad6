"""Any one input, once changed, changes the new inventory or a remark that names it."""

import pytest

from tests.support import inventories_1996, inventories_2006
from tests.support.landfills import random_landfill
from wastesheets.analysis.conversion.converted import Converted
from wastesheets.core.notation import Key

CASES = [
    (inventories_1996.random_inventory(1, 0.08), "waste-2006"),
    (inventories_1996.random_inventory(2, 0), "2006"),
    (inventories_1996.random_inventory(3, 0.08), "wastewater-2019"),
    (inventories_2006.random_inventory(1, 0.08), "2019"),
    (inventories_2006.random_inventory(2, 0), "wastewater-2019"),
    (random_landfill(1, 2006, option="composition", delay=6, years=2), "2019"),
]


def changes(inventory):
    """A number grows a little, and a key becomes another."""
    for table, rows in inventory.inputs:
        for at, row in enumerate(rows):
            for name, value in row:
                if isinstance(value, Key):
                    other = Key(("C",) if value.codes != ("C",) else ("NO",))
                elif isinstance(value, float):
                    other = value * 1.001 or 0.001
                else:
                    continue
                changed = (*rows[:at], row.model_copy(update={name: other}), *rows[at + 1 :])
                inputs = inventory.inputs.model_copy(update={table: changed})
                update = {inventory.forms.replace("-", "_"): inputs}
                yield f"{table}.{name}", at, inventory.model_copy(update=update)


def outcome(inventory, to):
    converted = Converted([(inventory, {})], to)
    return converted.inventory(), set(converted.ledger.remarks())


@pytest.mark.slow(quick=1)
@pytest.mark.parametrize(("old", "to"), CASES, ids=[f"{i.forms} to {to}" for i, to in CASES])
def test_no_input_is_lost_without_being_reported(old, to):
    new, remarks = outcome(old, to)
    lost, tried = [], 0
    for name, at, changed in changes(old):
        other, said = outcome(changed, to)
        tried += 1
        if other == new and name not in {remark.input for remark in said - remarks}:
            lost.append((name, at))
    assert tried > 30
    assert not lost
