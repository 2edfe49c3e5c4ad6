"""Judge one audit against what was planted.

A finding *names* a cell if that is its `cell`, or is in its `related`. Notes never count, and nor
does a warning that is normal for the clean workbook, such as that of a short history.

- A fault *changes a total* if it would do so as its workbook's only fault. It is *traced* if an
  error or a warning names its cell, or one of them if it has several. Also counted: whether the
  cell is a finding's own (*primary*), whether an *error* names it, and whether every one of its
  cells is named (*whole*). A fault that another one masks must still be traced.
- An error is *planted* if it names a planted cell, and otherwise *false*. So an error that
  names only a consequence of a fault is false, as is every error on a clean workbook.
- Scored on their own, and left out of the pooled figure: faults that change no total, slips that
  stay plausible (see `faults.plausible`), latent faults, and hidden rows. A hidden row is traced
  by a finding that says "hidden" and names any cell of the row.
- A clean workbook should have no warning of kind `formula`, unless it has typed copies.
- Where no input was touched, `engine` must equal the benchmark's own totals.
- The impacts of the findings of kind `formula` must add up to `recomputed - engine`.

Totals are compared to one part in a million, and in every year of a series. A workbook that cannot
be audited misses its faults.
"""

from dataclasses import dataclass, field
from typing import Any

from .model import same
from .suite import AnswerKey, Blame, Case, Totals

Json = dict[str, Any]

POOLED = "changes a total"
APART = ("changes no total", "plausible", "latent", "hidden")


@dataclass(frozen=True)
class Mark:
    """How one fault fared."""

    kind: str
    group: str
    cells: list[str]
    traced: bool
    primary: bool
    as_error: bool
    whole: bool


@dataclass
class Score:
    case: Case
    marks: list[Mark] = field(default_factory=list)
    errors: int = 0
    false_errors: list[str] = field(default_factory=list)
    checks: dict[str, list[str]] = field(default_factory=dict)
    """The checks that apply to this workbook, each with its failures."""

    def problems(self) -> list[str]:
        missed = [mark for mark in self.marks if not mark.traced and mark.group != "plausible"]
        return [
            *(f"miss ({mark.group}): {mark.kind} at {_listed(mark.cells)}" for mark in missed),
            *(f"false error: {error}" for error in self.false_errors),
            *(f"{check}: {text}" for check, failures in self.checks.items() for text in failures),
        ]

    def planted(self) -> str:
        return (
            "; ".join(f"{mark.kind} at {_listed(mark.cells)}" for mark in self.marks) or "nothing"
        )


def score(case: Case, key: AnswerKey, audit: Json) -> Score:
    """`audit` is one entry of `files` in the audit's JSON."""
    findings = [one for one in audit.get("findings", []) if _counts(one, key)]
    errors = [one for one in findings if one["severity"] == "error"]
    marks = [_mark(blame, findings) for blame in key.blames]
    planted = {cell for mark in marks for cell in mark.cells}
    false = [_told(error) for error in errors if not _named(error) & planted]
    failure = [audit["error"]] if audit.get("error") else []
    checks = {"audited": failure, "impacts": _impacts(audit, key)}
    if not marks and not key.has_typed_copies:
        warnings = [one for one in findings if one["severity"] == "warning"]
        checks["quiet"] = [_told(one) for one in warnings if one["kind"] == "formula"]
    if all(_leaves_inputs(blame) for blame in key.blames):
        checks["engine"] = differences(engine_totals(audit, key), key.expected)
    return Score(case, marks, len(errors), false, checks)


def engine_totals(audit: Json, key: AnswerKey) -> Totals:
    return {_total(result, key): result["engine"] for result in audit.get("results", [])}


def differences(found: Totals, right: Totals) -> list[str]:
    return [
        f"{name} is {found.get(name)}, and should be {right.get(name)}"
        for name in {**found, **right}
        if not same(found.get(name), right.get(name))
    ]


def _counts(finding: Json, key: AnswerKey) -> bool:
    if finding["severity"] == "warning":
        return finding["rule"] not in key.normal_warnings
    return bool(finding["severity"] == "error")


def _leaves_inputs(blame: Blame) -> bool:
    return blame.family not in ("input", "method") and not blame.plausible


def _mark(blame: Blame, findings: list[Json]) -> Mark:
    places = blame.places
    needed = {str(place) for place in (places[:1] if blame.stale else places)}
    if blame.family == "hidden":
        row = places[0]
        places = [row._replace(column=column) for column in range(row.column, 0, -1)]
        findings, needed = [one for one in findings if "hidden" in one["message"].lower()], set()
    cells = [str(place) for place in places]
    hits = [finding for finding in findings if _named(finding).intersection(cells)]
    return Mark(
        blame.kind,
        _group(blame),
        cells,
        traced=bool(hits),
        primary=any(_cell(hit) in cells for hit in hits),
        as_error=any(hit["severity"] == "error" for hit in hits),
        whole=bool(hits) and needed <= {cell for hit in hits for cell in _named(hit)},
    )


def _group(blame: Blame) -> str:
    if blame.family in APART:
        return blame.family
    if blame.plausible:
        return "plausible"
    return POOLED if blame.changes_a_total else "changes no total"


def _impacts(audit: Json, key: AnswerKey) -> list[str]:
    causes = [finding for finding in audit.get("findings", []) if finding["kind"] == "formula"]
    impacts = [impact for cause in causes for impact in cause["impact"]]
    failures = []
    for result in audit.get("results", []):
        recomputed, engine = result["recomputed"], result["engine"]
        if recomputed is not None and engine is not None:
            name = _total(result, key)
            added = sum(one["gg"] or 0 for one in impacts if _total(one, key) == name)
            if abs(recomputed - engine - added) > 1e-6 * max(abs(recomputed), abs(engine), 1e-6):
                failures.append(f"{name} adds to {added}, not {recomputed - engine}")
    return failures


def _total(entry: Json, key: AnswerKey) -> str:
    return f"{entry['category']} {entry['gas']}" + (f" {entry['year']}" if key.by_year else "")


def _cell(entry: Json) -> str:
    return f"{entry['sheet']}!{entry['cell']}"


def _named(finding: Json) -> set[str]:
    return {_cell(finding), *map(_cell, finding["related"])}


def _told(finding: Json) -> str:
    return f"{finding['rule']} at {_cell(finding)}: {finding['message']}"


def _listed(cells: list[str]) -> str:
    return cells[0] + (f" and {len(cells) - 1} more" if len(cells) > 1 else "")
