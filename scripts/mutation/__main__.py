"""Plant faults in workbooks and score the auditor. Exits with 1 if a target is missed.

Workbooks of printed sheets are our template and five typed-up layouts, with labels in five
languages, and for 2006 also the IPCC's own file. Landfill workbooks are ours, and one in six is an
IPCC Waste Model with its own faults mended. Clean workbooks have their formulas rewritten in
equivalent forms.
"""

import argparse
import sys
from pathlib import Path

from tests.support.libreoffice import SOFFICE

from .cases import Wastewater
from .landfill import waste_model
from .landfill.cases import LAYOUTS, Landfill
from .older import ipcc_file
from .older.cases import EDITIONS, Older
from .running import run
from .suite import Case, Suite
from .summary import problems, tables, targets


def _arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="python -m scripts.mutation", description=__doc__)
    add = parser.add_argument
    add(
        "--forms",
        choices=("wastewater", "landfill", *EDITIONS),
        help="wastewater, or that of --only",
    )
    add(
        "--models",
        type=Path,
        default=waste_model.FOLDER,
        metavar="DIR",
        help=f"the folder with {', '.join(waste_model.FILES.values())} and {ipcc_file.FILE}",
    )
    add("--faults", type=int, default=2000, help="faults to plant, one to three per workbook")
    add("--clean", type=int, default=200, help="clean workbooks, with formulas rewritten")
    add("--seed", type=int, default=1)
    add("--repair", action="store_true", help="repair, and recalculate with LibreOffice")
    add("--keep", type=Path, metavar="DIR", help="write each workbook with a problem here")
    add("--workers", type=int, default=2)
    add(
        "--only", nargs="+", type=Case.named, metavar="NAME", help="redo workbooks that a run lists"
    )
    arguments = parser.parse_args()
    if min(arguments.faults, arguments.clean, arguments.seed) < 0 or arguments.workers < 1:
        parser.error("counts and the seed cannot be negative, and one worker is the least")
    if arguments.repair and not SOFFICE:
        parser.error("--repair needs LibreOffice (soffice) on the PATH")
    return arguments


def _older(forms: str, folder: Path) -> Suite:
    if forms != "waste-2006":
        return Older(forms)
    if reason := ipcc_file.why_left_out(folder):
        print(f"The IPCC's own file is left out, because {reason}.")
        return Older(forms)
    return Older(forms, ipcc_file.converted(folder))


def _suite(arguments: argparse.Namespace) -> Suite:
    if arguments.forms in EDITIONS:
        return _older(arguments.forms, arguments.models)
    named = {case.layout for case in arguments.only or []}
    if arguments.forms == "wastewater" or not (arguments.forms or named.intersection(LAYOUTS)):
        return Wastewater()
    if named and all(LAYOUTS[name].is_own for name in named.intersection(LAYOUTS)):
        return Landfill()
    if reason := waste_model.why_left_out(arguments.models):
        print(f"The IPCC Waste Model is left out, because {reason}.")
        return Landfill()
    return Landfill(waste_model.converted(arguments.models))


def main() -> int:
    arguments = _arguments()
    if arguments.keep:
        arguments.keep.mkdir(parents=True, exist_ok=True)
    suite = _suite(arguments)
    cases = arguments.only or suite.plan(arguments.faults, arguments.clean, arguments.seed)
    for case in (case for case in cases if case.layout not in suite.layouts):
        sys.exit(f"Cannot make {case.name}. This run's layouts are {', '.join(suite.layouts)}.")
    scores = run(
        suite, cases, repair=arguments.repair, keep=arguments.keep, workers=arguments.workers
    )
    listed, goals = problems(scores), targets(scores)
    if arguments.keep:
        text = "".join(f"{line}\n" for line in listed)
        (arguments.keep / "problems.txt").write_text(text, encoding="utf-8")
    print(*listed, "", *tables(suite, scores), "", *goals, sep="\n")
    return 0 if all(goal.is_met for goal in goals) else 1


if __name__ == "__main__":
    sys.exit(main())
