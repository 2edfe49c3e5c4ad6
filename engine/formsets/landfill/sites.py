"""Types of disposal site: their weighted MCF, and their part in a year's emissions."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from ...core.notation import Amount, Key, part, total
from ..common import field_names as F
from ..common.calculation import Table, given
from .deposits import holding
from .inputs import Landfill

CLASSES = ("managed", "unmanaged", "uncategorised")
"""Subcategories 4A1, 4A2 and 4A3."""

SITES = {
    "Unmanaged, shallow": ("unmanaged_shallow_fraction", "unmanaged"),
    "Unmanaged, deep": ("unmanaged_deep_fraction", "unmanaged"),
    "Managed, anaerobic": ("managed_anaerobic_fraction", "managed"),
    "Managed, semi-aerobic": (F.SEMI_AEROBIC_FRACTION, "managed"),
    "Managed well, semi-aerobic": (F.SEMI_AEROBIC_FRACTION, "managed"),
    "Managed poorly, semi-aerobic": ("poor_semi_aerobic_fraction", "managed"),
    "Managed well, active aeration": ("active_aeration_fraction", "managed"),
    "Managed poorly, active aeration": ("poor_active_aeration_fraction", "managed"),
    "Uncategorised": (F.UNCATEGORISED_FRACTION, "uncategorised"),
}
"""For each type of site in either edition, its share and its class."""

COVERED_OXIDATION_FRACTION = 0.1
"""OX of a managed site with an oxidising cover (Table 3.2)."""


@dataclass(frozen=True)
class Sites:
    """Where one kind of waste goes, year by year."""

    shares: Table
    mcf_by_class: dict[str, list[Amount]]
    """The part of the weighted MCF that each class of site makes up."""


def sites(inputs: Landfill, shares_table: str, mcf_name: str) -> Sites:
    """Compute a table of site shares, with each year's weighted mean of the MCF `mcf_name`."""
    types = [
        (*SITES[getattr(row, row.KEY)], given(getattr(row, mcf_name))) for row in inputs.site_types
    ]
    found = Sites(Table(shares_table), {name: [] for name in CLASSES})
    for row, held in holding(getattr(inputs, shares_table), [share for share, _, _ in types]):
        terms = [(of_class, held[share] * mcf) for share, of_class, mcf in types]
        found.shares.add(row, **held, mcf_fraction=total(term for _, term in terms))
        for name, years in found.mcf_by_class.items():
            years.append(total(term for of_class, term in terms if of_class == name))
    return found


def emitted_by_class(
    generated_gg: Mapping[str, Amount], recovered_gg: Amount, oxidation_fraction: Amount
) -> dict[str, Amount]:
    """Equation 3.1 for each class of site. The chapter has only a national R and OX.

    Recovery comes off managed sites first. So does oxidation, up to the OX of a covered site
    or the national one, whichever is higher. The other two classes share the rest of both by
    their generation. If they generate nothing, it all stays with the managed sites.
    """
    managed, unmanaged, uncategorised = (_number(generated_gg[name]) for name in CLASSES)
    recovered, ox = _number(recovered_gg), _number(oxidation_fraction)
    others = unmanaged + uncategorised
    net = managed + others - recovered
    net_managed = _either(others == 0, net, _larger(managed - recovered, 0.0))
    under_cover = _smaller(net_managed * COVERED_OXIDATION_FRACTION, net * ox)
    from_managed = net_managed - _larger(net_managed * ox, under_cover)
    from_others = net * (1 - ox) - from_managed
    emitted = {
        "managed": from_managed,
        "unmanaged": from_others * part(unmanaged, others),
        "uncategorised": from_others * part(uncategorised, others),
    }
    return {name: _or_key(emitted[name], generated_gg[name]) for name in CLASSES}


def is_plain_zero(amount: Amount) -> bool:
    """Whether it is the number 0, and neither a key nor an array."""
    return isinstance(amount, float) and amount == 0


def _or_key(emitted: Amount, generated: Amount) -> Amount:
    return generated if isinstance(generated, Key) and is_plain_zero(emitted) else emitted


def _number(amount: Amount) -> Any:
    return 0.0 if isinstance(amount, Key) else amount


def _either(condition: Any, if_true: Any, if_false: Any) -> Any:
    """`if_true if condition else if_false`, element by element for arrays."""
    return if_true * condition + if_false * (1 - condition)


def _larger(one: Any, other: Any) -> Any:
    return _either(one > other, one, other)


def _smaller(one: Any, other: Any) -> Any:
    return _either(one < other, one, other)
