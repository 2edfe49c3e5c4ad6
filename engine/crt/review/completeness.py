"""Question one year's notation keys: NO where a source must exist, and NE or IE unexplained."""

from collections.abc import Iterator
from dataclasses import replace

from ...audit.findings import Finding
from ...audit.rules.table import finding
from ...core.formatting import format_list
from ...core.notation import Key
from ...formsets.common.crt_items import GASES, N2O_PARTS, CrtItem, is_under
from ..checks import has_key
from ..figures import Crt, ReportedTables
from ..locate.rows import ADDED
from ..tables import CrtCell

_EVERYWHERE = {
    CrtItem("5.A", "CH4"): "Waste that was deposited in earlier decades still decays",
    CrtItem("5.D", "CH4"): "Every country has domestic wastewater",
    CrtItem("5.D", "N2O"): "Every country has nitrogen in its domestic wastewater",
    CrtItem("5.D.1", "CH4"): "Every country has domestic wastewater",
    CrtItem("5.D.1", "N2O"): "Every country has nitrogen in its domestic wastewater",
}
_WITHOUT_METHOD = ("5.D.3", "5.E")
_LACKING = {"NE": "why", "IE": "where"}


def check_keys(tables: ReportedTables) -> Iterator[Finding]:
    yield from _not_occurring(tables.own)
    if tables.explained is not None or not tables.located.dialect.explanations:
        for key in _LACKING:
            yield from _unexplained(tables, key)


def _not_occurring(crt: Crt) -> Iterator[Finding]:
    for item, reason in _EVERYWHERE.items():
        amount = crt.amount(item)
        is_nothing = amount.is_nothing if isinstance(amount, Key) else amount == 0
        if is_nothing and not any(part in _EVERYWHERE for part in crt.parts.get(item, ())):
            ref = crt.shown[item]
            text = f"It is reported as {amount or 0}. {reason}."
            yield finding("source-denied", crt.where(ref), text, [crt.cells[ref]])


def _unexplained(tables: ReportedTables, key: str) -> Iterator[Finding]:
    crt, explained = tables.own, tables.explained
    refs = [
        crt.shown[item]
        for item in crt.lowest(*GASES, *N2O_PARTS)
        if item.gas and has_key(crt.amount(item), key) and not _is_split(crt, item)
        if not any(_covers(one, key, item) for one in explained or ())
    ]
    if explained is None:  # Its reasons can only be in the report, so ask about what matters.
        refs = [ref for ref in refs if _has_method(ref)]
    if not refs:
        return
    names = format_list(crt.name_of(ref.item) for ref in refs)
    place = "the file has no table that says" if explained is None else "Table9 does not say"
    text = f"{names} {'are' if refs[1:] else 'is'} {key}, and {place} {_LACKING[key]}."
    found = finding("key-unexplained", crt.where(refs[0]), text, map(crt.cells.__getitem__, refs))
    yield replace(found, severity="note") if explained is None else found


def _is_split(crt: Crt, item: CrtItem) -> bool:
    """Whether a background table splits this N2O into that of plants and of effluent."""
    return item.quantity == "N2O" and CrtItem(item.code, N2O_PARTS[0]) in crt.shown


def _covers(explained: tuple[str, str, str], key: str, item: CrtItem) -> bool:
    code = explained[2]
    is_related = is_under(item.code, code) or is_under(code, item.code)
    return explained[:2] == (key, item.gas) and is_related


def _has_method(ref: CrtCell) -> bool:
    code = ref.item.code
    return ADDED not in code and not any(is_under(code, other) for other in _WITHOUT_METHOD)
