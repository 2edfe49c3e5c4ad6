"""LibreOffice as an independent spreadsheet program for tests."""

import csv
import io
import os
import shutil
import signal
import subprocess
import tempfile
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from xml.sax.saxutils import escape

import pytest

SOFFICE = shutil.which("soffice")
TIME_LIMIT_SECONDS = 180

needs_libreoffice = pytest.mark.skipif(
    SOFFICE is None, reason="LibreOffice is not installed (no soffice on the PATH)"
)

# By default LibreOffice trusts the results that a file stores.
ALWAYS_RECALCULATE = """<?xml version="1.0" encoding="UTF-8"?>
<oor:items xmlns:oor="http://openoffice.org/2001/registry">
  <item oor:path="/org.openoffice.Office.Calc/Formula/Load">
    <prop oor:name="OOXMLRecalcMode" oor:op="fuse"><value>0</value></prop>
  </item>
</oor:items>
"""


_MACRO = """<?xml version="1.0" encoding="UTF-8"?>
<script:module xmlns:script="http://openoffice.org/2000/script" script:name="Module1"
 script:language="StarBasic">
Sub Main
On Error GoTo Done
Dim p(0) As New com.sun.star.beans.PropertyValue
p(0).Name = "Hidden" : p(0).Value = True
d = StarDesktop.loadComponentFromURL("{source}", "_blank", 0, p())
{steps}
p(0).Name = "FilterName" : p(0).Value = "{kind}"
d.storeToURL("{target}", p())
Done:
d.close(True)
StarDesktop.terminate()
End Sub
{routines}
</script:module>
"""


def recalculate(paths: Iterable[Path], out_dir: Path) -> list[Path]:
    """Recalculate each workbook, and save it as .xlsx in `out_dir`, which is another folder."""
    return _convert([Path(path) for path in paths], Path(out_dir), "xlsx")


def to_xls(paths: Iterable[Path], out_dir: Path) -> list[Path]:
    return _convert(list(paths), out_dir, "xls")


def displayed(path: Path, out_dir: Path) -> dict[str, list[list[str]]]:
    """The text that LibreOffice displays in each cell, by tab and row."""
    as_shown = "csv:Text - txt - csv (StarCalc):44,34,76,1,,1033,false,true,true,false,false,-1"
    _run(["--convert-to", as_shown, "--outdir", str(out_dir), str(path)])
    return {
        file.stem.removeprefix(f"{path.stem}-"): list(
            csv.reader(io.StringIO(file.read_text("utf-8")))
        )
        for file in out_dir.glob(f"{path.stem}-*.csv")
    }


def to_pdf(path: Path, out_dir: Path) -> Path:
    return _convert([Path(path)], Path(out_dir), "pdf")[0]


def work_in(
    path: Path, output: Path, steps: Iterable[tuple[str, object] | str], routines: str = ""
) -> Path:
    """Edit a workbook in LibreOffice itself, and save it.

    `("Tab!B2", 5)` types into a cell. `("Tab!12", None)` inserts a row above row 12, and
    `("Tab!12", 11)` also copies row 11 into it. A plain text is a line of Basic, where `d` is the
    document, and may call the Basic `routines`.
    """
    lines = []
    for step in steps:
        if isinstance(step, str):
            lines.append(step)
            continue
        place, content = step
        tab, address = place.split("!")
        lines.append(f's = d.Sheets.getByName("{tab}")')
        if not address.isdigit():
            lines.append(f's.getCellRangeByName("{address}").Formula = "{content}"')
            continue
        lines.append(f"s.Rows.insertByIndex({int(address) - 1}, 1)")
        if content:
            source = f's.getCellRangeByName("A{content}:Z{content}").RangeAddress'
            lines.append(f's.copyRange(s.getCellRangeByName("A{address}").CellAddress, {source})')
    body = _MACRO.format(
        source=path.as_uri(),
        target=output.as_uri(),
        steps=escape("\n".join(lines)),
        routines=escape(routines),
        kind="MS Excel 97" if output.suffix == ".xls" else "Calc MS Excel 2007 XML",
    )
    _run(["macro:///Standard.Module1.Main"], body)
    if not output.exists():
        raise RuntimeError(f"LibreOffice failed at a step, and did not write {output.name}")
    return output


def _convert(paths: list[Path], out_dir: Path, extension: str) -> list[Path]:
    outputs = [out_dir / f"{path.stem}.{extension}" for path in paths]
    if len({path.resolve() for path in paths + outputs}) < 2 * len(paths):
        raise ValueError("Each file needs a name of its own, and an output apart from itself")
    for output in outputs:
        output.unlink(missing_ok=True)
    log = _run(["--convert-to", extension, "--outdir", str(out_dir), *map(str, paths)])
    if missing := [output.name for output in outputs if not output.exists()]:
        raise RuntimeError(f"LibreOffice did not write {', '.join(missing)}:\n{log}")
    return outputs


@cache
def _profile(process: int) -> tempfile.TemporaryDirectory:
    """One for each process, as laying a profile out takes longer than most conversions."""
    profile = tempfile.TemporaryDirectory()
    settings = Path(profile.name, "user", "registrymodifications.xcu")
    settings.parent.mkdir()
    settings.write_text(ALWAYS_RECALCULATE, encoding="utf-8")
    return profile


def _run(arguments: list[str], macro: str = "") -> str:
    profile = _profile(os.getpid()).name
    if macro:
        module = Path(profile, "user/basic/Standard/Module1.xba")
        if not module.exists():  # The first start lays out the profile, and would overwrite it.
            _start(profile, ["--terminate_after_init"])
        module.write_text(macro, encoding="utf-8")
    return _start(profile, arguments)


def _start(profile: str, arguments: list[str]) -> str:
    own_profile = f"-env:UserInstallation={Path(profile).as_uri()}"
    with subprocess.Popen(
        [SOFFICE or "soffice", own_profile, "--headless", "--norestore", *arguments],
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        start_new_session=True,
    ) as process:
        try:
            return process.communicate(timeout=TIME_LIMIT_SECONDS)[0]
        except subprocess.TimeoutExpired:
            os.killpg(process.pid, signal.SIGKILL)  # soffice is only a launcher.
            raise
