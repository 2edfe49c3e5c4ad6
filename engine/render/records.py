"""Audits as plain records, for JSON, CSV and DataFrames."""

from __future__ import annotations

import csv
import io
import json
from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any

from ..audit.findings import CrossCheck, FileAudit, Finding, Result, Sector
from .series import latest
from .verdict import verdict

if TYPE_CHECKING:
    import pandas as pd

JSON_FORMAT = 1
RESULT_COLUMNS = (
    *("file", "category", "gas", "year", "edition", "unit"),
    *("reported", "recomputed", "engine", "key", "gwp", "co2_eq", "tier"),
)
FINDING_COLUMNS = (
    *("file", "rule", "severity", "sheet", "cell", "related", "message"),
    *("category", "gas", "gg", "co2_eq", "year"),
)

Record = dict[str, Any]

_NUMBERS = {
    *("reported", "recomputed", "engine", "value", "gg", "co2_eq"),
    *("low", "high", "in_workbook"),
}
_INTEGERS = {"year", "tier"}


def result_record(audit_gwp: str, result: Result) -> Record:
    names = ("category", "gas", "year", "edition", "reported", "recomputed", "engine", "key")
    record = {name: getattr(result, name) for name in (*names, "co2_eq", "tier")}
    record |= {"unit": "Gg", "gwp": audit_gwp}
    return {name: record[name] for name in RESULT_COLUMNS if name in record} | dict(result.details)


def sector_record(audit_gwp: str, sector: Sector) -> Record:
    return {
        "year": next(filter(None, (result.year for result in sector.results)), None),
        "gwp": audit_gwp,
        "co2_eq": sector.co2_eq,
        "by_category": sector.by("category"),
        "by_gas": sector.by("gas"),
        "not_estimated": sector.lacking,
    }


def details_of(audits: Iterable[FileAudit]) -> list[str]:
    """Return the names of the extra columns that these audits' results have."""
    results = (result for audit in audits for result in audit.results)
    return list(dict.fromkeys(name for result in results for name in result.details))


def finding_record(finding: Finding) -> Record:
    places = [{"sheet": cell.tab, "cell": cell.address} for cell in finding.cells]
    return {
        "rule": finding.rule,
        "severity": finding.severity,
        **(places[0] if places else {"sheet": None, "cell": None}),
        "related": places[1:],
        "message": finding.message,
        "kind": finding.kind,
        "impact": [
            {key: value for key, value in vars(impact).items() if key != "year" or value}
            for impact in finding.impacts
        ],
    }


def totals_compared(before: FileAudit, after: FileAudit) -> list[Record]:
    """What a workbook's own formulas give before and after a repair, beside the engine's figure."""
    pairs = zip(latest(before), latest(after), strict=False)
    return [
        {name: getattr(old, name) for name in ("category", "gas", "year")}
        | {"before": old.recomputed, "after": new.recomputed, "engine": new.engine, "key": new.key}
        for old, new in pairs
    ]


def coverage_records(audit: FileAudit) -> list[Record]:
    return [
        {"sheet": tab.tab} | {str(role): n for role, n in tab.counts.items()}
        for tab in audit.coverage
    ]


def cross_check_record(check: CrossCheck) -> Record:
    return vars(check) | {"unit": "Gg", "parameters": [vars(one) for one in check.parameters]}


def file_record(audit: FileAudit) -> Record:
    why = audit.error or audit.unfinished
    record: Record = {"file": audit.file} | ({"error": why} if why else {})
    return record | {
        "verdict": verdict(audit).state,
        "sha256": audit.sha256 or None,
        "country": audit.country or None,
        "results": [result_record(audit.gwp, result) for result in audit.results],
        "sector": sector_record(audit.gwp, audit.sector),
        "findings": [finding_record(finding) for finding in audit.findings],
        "found": [{"form": form, "sheet": tab} for form, tab in audit.found],
        "cross_check": [cross_check_record(check) for check in audit.cross_checks],
        "coverage": coverage_records(audit),
        "not_found": list(audit.not_found),
        "ignored": [{"rule": rule, "findings": count} for rule, count in audit.ignored],
    }


def to_json(**content: object) -> str:
    return json.dumps({"format": JSON_FORMAT, **content}, indent=1, allow_nan=False)


def result_rows(audits: Iterable[FileAudit]) -> list[Record]:
    return [{"file": a.file} | result_record(a.gwp, result) for a in audits for result in a.results]


def finding_rows(audits: Iterable[FileAudit]) -> list[Record]:
    """A row for each finding and each total that it affects."""
    rows: list[Record] = []
    for audit in audits:
        for finding in audit.findings:
            record: Record = {"file": audit.file, **finding_record(finding)}
            record["related"] = "; ".join(map(str, finding.cells[1:]))
            rows += [record | impact for impact in record["impact"] or [{}]]
    return rows


def to_csv(rows: Iterable[Mapping[str, Any]], columns: Sequence[str]) -> str:
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(columns)
    writer.writerows([_formula_safe(row.get(column)) for column in columns] for row in rows)
    return text.getvalue().removesuffix("\n")


def _formula_safe(value: object) -> object:
    """Put an apostrophe before text that a spreadsheet program would run as a formula."""
    is_risky = isinstance(value, str) and value.startswith(("=", "+", "-", "@", "\t", "\r"))
    return f"'{value}" if is_risky else value


def to_frame(
    rows: Iterable[Mapping[str, Any]], columns: Sequence[str], details: Sequence[str] = ()
) -> pd.DataFrame:
    """Build a DataFrame from the rows. `details` names extra columns that hold numbers."""
    import pandas as pd

    columns = [*columns, *details]
    frame = pd.DataFrame([[row.get(c) for c in columns] for row in rows], columns=list(columns))
    kinds = {c: "float64" for c in columns if c in _NUMBERS or c in details}
    return frame.astype(kinds | {c: "Int64" for c in columns if c in _INTEGERS})


def from_frame(frame: pd.DataFrame) -> list[Record]:
    """Return a DataFrame's rows as records, with None for missing values."""
    plain = frame.astype(object).where(frame.notna(), None)
    return [{str(key): value for key, value in row.items()} for row in plain.to_dict("records")]
