"""Load an export with primap2 itself, which is too large to be a dependency.

    python scripts/primap2_check.py ENVIRONMENT               make its environment
    python scripts/primap2_check.py ENVIRONMENT FILE.yaml...  and print what it loads, as JSON

Keep ENVIRONMENT outside the repository. The tests use the one that WASTESHEETS_PRIMAP2 names.
"""

from __future__ import annotations

import json
import os
import subprocess
import sys
import venv
from pathlib import Path

REQUIREMENT = "primap2==0.13.0"

_INSIDE = "--inside"


def python_of(environment: Path) -> Path:
    """Install once, and again whenever the release changes."""
    python = environment / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    stamp = environment / "installed"
    if not (stamp.exists() and stamp.read_text() == REQUIREMENT):
        if not python.exists():
            venv.create(environment, with_pip=True)
        pip = [str(python), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
        if subprocess.call([*pip, REQUIREMENT], stdout=sys.stderr):
            sys.exit("The installation failed. The lines above say why.")
        stamp.write_text(REQUIREMENT)
    return python


def loaded(path: str) -> list[dict[str, object]]:
    """Each figure as primap2 has it, and in CO2 eq by primap2's own units and potentials."""
    from climate_categories import IPCC2006
    from primap2 import pm2io

    data = pm2io.from_interchange_format(pm2io.read_interchange_format(path))
    rows = []
    for gas, figures in data.items():
        co2_eq = figures.pr.convert_to_gwp("AR5GWP100", "Gg CO2 / yr").pint.dequantify().to_series()
        in_gg = figures.pint.to(f"Gg {gas} / yr").pint.dequantify().to_series().dropna()
        for labels, value in in_gg.items():
            at = dict(zip(in_gg.index.names, labels, strict=True))
            category = IPCC2006[at[data.attrs["cat"]]]
            rows.append(
                {
                    "area": at[data.attrs["area"]],
                    "year": at["time"].year,
                    "category": category.codes[0],
                    "title": category.title,
                    "gas": gas,
                    "gg": value,
                    "co2_eq": co2_eq[labels],
                }
            )
    return rows


def main(arguments: list[str]) -> int:
    if not arguments:
        sys.exit(__doc__)
    first, *files = arguments
    if first == _INSIDE:
        print(json.dumps([loaded(file) for file in files], indent=1))
        return 0
    python = python_of(Path(first))
    return subprocess.call([str(python), __file__, _INSIDE, *files]) if files else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
