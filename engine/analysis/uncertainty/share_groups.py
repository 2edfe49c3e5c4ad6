"""Shares that belong to one whole."""

from collections.abc import Hashable, Iterable
from dataclasses import dataclass

from .entries import UncertainInput

_ROUNDING = 0.005


@dataclass(frozen=True)
class ShareGroup:
    shares: tuple[UncertainInput, ...]
    total: float
    has_rest: bool
    """Whether an unlisted remainder takes up the difference, so the sum may be anything up to 1."""

    @property
    def is_across(self) -> bool:
        return any(share.rule.whole and share.rule.whole.across for share in self.shares)

    @property
    def is_undivided(self) -> bool:
        """Whether a single share makes up the whole, and so cannot vary."""
        return not self.has_rest and sum(share.value != 0 for share in self.shares) == 1


def wholes_of(entries: Iterable[UncertainInput]) -> list[ShareGroup]:
    return [whole for shares in share_groups(entries) if (whole := _whole(shares))]


def share_groups(entries: Iterable[UncertainInput]) -> list[list[UncertainInput]]:
    groups: dict[Hashable, list[UncertainInput]] = {}
    for entry in entries:
        if (rule := entry.rule.whole) and not entry.row.is_apart:
            labels = entry.row.key(*rule.within) if rule.within else ()
            key = (entry.row, rule.across) if rule.across else (entry.input, *labels)
            groups.setdefault(key, []).append(entry)
    return list(groups.values())


def _whole(shares: list[UncertainInput]) -> ShareGroup | None:
    total, rule = sum(share.value for share in shares), shares[0].rule.whole
    assert rule
    if rule.rest and total > 1 + _ROUNDING:
        return None  # Each row is then a fraction of a load of its own.
    return ShareGroup(tuple(shares), total, rule.rest and total < 1 - _ROUNDING)
