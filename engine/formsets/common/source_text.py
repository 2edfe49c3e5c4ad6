"""The text of a row's `source`: clauses that may each name the inputs that they are about.

    IPCC 2019 Table 6.4: Africa; Population: census of 2019; Assumed for BOD: as in the towns

The first clause is for every input that no other clause names. The last says what is assumed.
"""

import re
from collections.abc import Iterable
from typing import NamedTuple

MAX_SOURCE = 2000

_JOINT = "; "
_CLAUSE_END = re.compile(r";\s+")
_ESTIMATED = re.compile(r"(\d{4})-(\d{4}): estimated(?:;|$)")
_ASSUMED = re.compile(r"(?:assumed|assumption)(?: for ([^:]+))?: *(.+)", re.IGNORECASE)


class Clause(NamedTuple):
    subject: str
    """The words before its colon. They name inputs only if the sheet has such columns."""
    text: str
    whole: str
    is_assumption: bool


def about(text: str, *inputs: str) -> str:
    """A clause that gives the source of some inputs, named by heading, symbol or key."""
    return f"{', '.join(inputs)}: {_as_one(text)}"


def assumed(text: str, *inputs: str) -> str:
    """A clause that says what is assumed for some inputs, or for the whole row."""
    return f"Assumed{' for ' if inputs else ''}{about(text.removesuffix('.'), *inputs)}"


def estimated(years: range) -> str:
    """A clause that marks the figures of some years as no data."""
    return f"{years[0]}-{years[-1]}: estimated"


def estimated_years(source: str) -> set[int]:
    runs = _ESTIMATED.findall(source)
    return {year for first, last in runs for year in range(int(first), int(last) + 1)}


def joined(sources: Iterable[str | None]) -> str:
    """Sources and clauses as one source, with no clause twice."""
    found = (clause.whole for source in sources for clause in clauses(source or ""))
    return _JOINT.join(dict.fromkeys(found))[:MAX_SOURCE]


def clauses(source: str) -> list[Clause]:
    return [_clause(whole) for whole in _CLAUSE_END.split(source) if whole]


def _clause(whole: str) -> Clause:
    if found := _ASSUMED.fullmatch(whole):
        return Clause(found[1] or "", found[2], whole, True)
    subject, _, text = whole.partition(":")
    return Clause(subject if text else "", text.strip(), whole, False)


def _as_one(text: str) -> str:
    return _CLAUSE_END.sub(", ", text)
