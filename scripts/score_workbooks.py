"""Score the audit on a folder of edited workbooks, by the `expected.json` in that folder.

    python -m scripts.score_workbooks FOLDER [NAME ...]

For each file, `expect` is one of:

- `clean`: it gets no error, and `engine` is `gg`. Whether it is called right is counted apart.
- `error`, `warning`: a finding at least that severe names `sheet` and `cell`. A null cell means
  any on that tab, and `also` lists further places that count.
- `fault`: it is not called right, or else a warning names such a place.
"""

import json
import math
import sys
from collections import Counter
from pathlib import Path
from typing import Any

import wastesheets

Json = dict[str, Any]


def audit_of(path: Path) -> Json:
    audit: Json = json.loads(wastesheets.audit(path).to_json())["files"][0]
    return audit


def is_named(audit: Json, expected: Json, severities: tuple[str, ...]) -> bool:
    places = [(expected["sheet"], expected["cell"]), *map(tuple, expected.get("also", ()))]
    return any(
        (place["sheet"], cell) in places
        for finding in audit["findings"]
        if finding["severity"] in severities
        for place in (finding, *finding["related"])
        for cell in (place["cell"], None)
    )


def outcome(audit: Json, expected: Json) -> str:
    """What became of one file. A miss starts with `MISS`."""
    if audit["verdict"] == "unreadable":
        return "MISS: refused" if expected["expect"] == "clean" else "faulty, refused"
    if expected["expect"] == "clean":
        engine = {f"{r['category']} {r['gas']}": r["engine"] or 0.0 for r in audit["results"]}
        if audit["verdict"] == "wrong":
            return "MISS: a correct file has an error"
        for name, gg in expected["gg"].items():
            if not math.isclose(engine.get(name, 0.0), gg or 0.0, rel_tol=1e-6):
                return f"MISS: a correct file has another total, and is called {audit['verdict']}"
        return f"correct, called {audit['verdict']}"
    severities = ("error",) if expected["expect"] == "error" else ("error", "warning")
    if is_named(audit, expected, severities):
        return f"faulty, traced, called {audit['verdict']}"
    if expected["expect"] == "fault" and audit["verdict"] != "right":
        return f"faulty, not traced, called {audit['verdict']}"
    return f"MISS: a fault is not traced, and the file is called {audit['verdict']}"


def main(folder: Path, names: list[str]) -> int:
    counts: Counter[str] = Counter()
    for name, expected in json.loads((folder / "expected.json").read_text("utf-8")).items():
        if names and not any(part in name for part in names):
            continue
        audit = audit_of(folder / name)
        counts[result := outcome(audit, expected)] += 1
        if names or result.startswith("MISS") or "not traced" in result or "t, called o" in result:
            print(f"{name}: {result}\n  {expected['what']} {audit.get('error', '')}")
            for found in (f for f in audit["findings"] if names or f["severity"] != "note"):
                print(f"    {found['severity']} {found['rule']} [{found['sheet']}]", end=" ")
                print(found["message"])
    for result, count in sorted(counts.items()):
        print(f"{count:4} {result}")
    return int(any(result.startswith("MISS") for result in counts))


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]), sys.argv[2:]))
