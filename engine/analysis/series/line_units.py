"""The unit of a line in a table of years, from its unit cell or from the table's title."""

from collections.abc import Sequence

from ...core import units
from ...core.wording import folded
from ...inventory.input_names import NamedInput
from ...workbook.read.locate.column_units import printed_unit


class UnitError(Exception):
    """A unit cannot be used. The text says why, and what to do."""


def scale_of(item: NamedInput, text: str, titles: Sequence[units.Unit]) -> float:
    """Return the factor that converts a line's figures to the input's own unit."""
    own = _own_scale(item, text)
    titled = {scale: unit for unit in titles if (scale := title_scale(item, unit))}
    other = next((unit for scale, unit in titled.items() if scale != (own or scale)), None)
    if other or len(titled) > 1:
        first = text if own else next(iter(titled.values())).text
        second = (other or list(titled.values())[-1]).text
        raise UnitError(f'is in "{first}", but the title says "{second}". Keep one unit.')
    return own or next(iter(titled), 1.0)


def title_scale(item: NamedInput, unit: units.Unit) -> float | None:
    """Return a title unit's factor for this input, or None. "In thousands" fits only amounts."""
    printed = printed_unit(item.column)
    is_amount = item.column.input == "amount" or unit.kind != units.MULTIPLE
    return units.factor(unit, printed) if printed and unit.kind and is_amount else None


def _own_scale(item: NamedInput, text: str) -> float | None:
    if not text.strip("-–—() "):
        return None
    is_same = folded(text) == folded(item.unit) and ("%" in text) == ("%" in item.unit)
    if is_same and ("Mg" in text) == ("Mg" in item.unit):
        return 1.0
    printed, found = printed_unit(item.column), units.units_in(text)
    scales = {units.factor(unit, printed) if unit.kind else None for unit in found if printed}
    scales = scales - {1.0} or scales
    if len(scales) != 1 or not (scale := scales.pop()):
        wanted = item.unit or "a plain number"
        raise UnitError(
            f'is in "{text[:60]}", which cannot be converted to {wanted}. Convert the figures, and '
            "correct the unit."
        )
    return scale
