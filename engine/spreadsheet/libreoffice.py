"""Convert a workbook to .xlsx with LibreOffice, if it is installed."""

import hashlib
import os
import shutil
import signal
import subprocess
import sys
import tempfile
from contextlib import suppress
from pathlib import Path

from ..core import limits

FAILED = "LibreOffice could not convert it"

_NEVER = "1"
_SETTINGS = (
    ("Common/Security/Scripting", "DisableMacrosExecution", "true"),
    ("Common/Security/Scripting", "MacroSecurityLevel", "3"),
    ("Common/Security/Scripting", "BlockUntrustedRefererLinks", "true"),
    ("Calc/Content/Update", "Link", _NEVER),
    ("Calc/Formula/Load", "ODFRecalcMode", _NEVER),
)
# No setting stops it from fetching a linked picture, so it is left no means to reach a network.
_LOCAL_PROVIDERS = {
    "file": "File",
    "vnd.sun.star.pkg": "Package",
    "vnd.sun.star.zip": "Package",
    "vnd.sun.star.expand": "Expand",
    "vnd.sun.star.tdoc": "TransientDocuments",
    "vnd.sun.star.hier": "Hierarchy",
    "vnd.sun.star.extension": "Extension",
    "vnd.libreoffice.image": "Image",
}


class NotConverted(Exception):
    """The conversion failed. The message is a clause to follow "because"."""


def to_xlsx(data: bytes, suffix: str) -> bytes:
    """Convert a copy of a file of this kind, with no macro run and no link followed."""
    program = find_program()
    if program is None:
        raise NotConverted("LibreOffice is not installed")
    try:
        with tempfile.TemporaryDirectory(prefix="wastesheets-", ignore_cleanup_errors=True) as path:
            return _convert(program, data, Path(path, f"book{suffix}").resolve())
    except subprocess.TimeoutExpired as error:
        raise NotConverted(f"{FAILED} within {limits.LIBREOFFICE_SECONDS} seconds") from error
    except (OSError, subprocess.CalledProcessError) as error:
        raise NotConverted(FAILED) from error


def find_program() -> str | None:
    """LibreOffice's full path. The current folder is not searched: it may hold anyone's files."""
    names = ("soffice.exe",) if sys.platform == "win32" else ("soffice", "libreoffice")
    on_path = [Path(folder, name) for name in names for folder in os.get_exec_path()]
    # Given a bare name, `which` would try the current folder first on Windows.
    places = (str(place) for place in (*on_path, *_usual_places()) if place.is_absolute())
    return next(filter(None, map(shutil.which, places)), None)


def _usual_places() -> list[Path]:
    """Where LibreOffice is installed on Windows and macOS, which do not add it to PATH."""
    if sys.platform == "win32":
        roots = map(os.environ.get, ("PROGRAMW6432", "PROGRAMFILES", "PROGRAMFILES(X86)"))
        return [Path(root, "LibreOffice/program/soffice.exe") for root in roots if root]
    if sys.platform == "darwin":
        program = "Applications/LibreOffice.app/Contents/MacOS/soffice"
        return [Path("/", program), Path.home() / program]
    return []


def _convert(program: str, data: bytes, source: Path) -> bytes:
    folder = source.parent
    source.write_bytes(data)
    # With the user's own profile, a LibreOffice that is already open would take the job.
    profile = _new_profile(folder).as_uri()
    options = [f"-env:UserInstallation={profile}", "--headless", "--norestore"]
    job = ["--convert-to", "xlsx:Calc MS Excel 2007 XML", "--outdir", str(folder), str(source)]
    try:
        _run([program, *options, *job], folder)
    finally:
        _remove_socket(profile)
    return source.with_suffix(".xlsx").read_bytes()


def _new_profile(folder: Path) -> Path:
    items = "".join(
        f'<item oor:path="/org.openoffice.Office.{path}">'
        f'<prop oor:name="{name}" oor:op="fuse"><value>{value}</value></prop></item>'
        for path, name, value in _SETTINGS
    )
    (user := folder / "profile" / "user").mkdir(parents=True)
    (user / "registrymodifications.xcu").write_text(
        "<oor:items "
        f'xmlns:oor="http://openoffice.org/2001/registry">{items}{_providers()}</oor:items>',
        encoding="utf-8",
    )
    return user.parent


def _providers() -> str:
    providers = "".join(
        f'<node oor:name="{scheme}" oor:op="replace">'
        f'<prop oor:name="ServiceName"><value>com.sun.star.ucb.{kind}ContentProvider</value></prop>'
        f'<prop oor:name="URLTemplate"><value>{scheme}</value></prop>'
        '<prop oor:name="Arguments"><value/></prop></node>'
        for scheme, kind in _LOCAL_PROVIDERS.items()
    )
    return (
        '<item oor:path="/org.openoffice.ucb.Configuration/ContentProviders/Local/SecondaryKeys">'
        f'<node oor:name="Office" oor:op="replace"><node oor:name="ProviderData">{providers}'
        "</node></node></item>"
    )


def _run(command: list[str], folder: Path) -> None:
    process = subprocess.Popen(
        command,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        # Its own temporary files then go with the folder, even if it is killed.
        env=os.environ | dict.fromkeys(("TMPDIR", "TMP", "TEMP"), str(folder)),
        start_new_session=True,
    )
    try:
        status = process.wait(limits.LIBREOFFICE_SECONDS)
    except BaseException:  # Ctrl-C too, which does not reach another process group.
        _stop(process)
        raise
    if status:
        raise subprocess.CalledProcessError(status, command)


def _stop(process: subprocess.Popen[bytes]) -> None:
    """Kill the process and its children, since soffice is only a launcher."""
    if sys.platform == "win32":
        import psutil

        with suppress(psutil.Error):
            for child in psutil.Process(process.pid).children(recursive=True):
                with suppress(psutil.Error):
                    child.kill()
        process.kill()
    else:
        with suppress(OSError):
            os.killpg(process.pid, signal.SIGKILL)
    process.wait()


def _remove_socket(profile: str) -> None:
    """Delete the socket that a killed LibreOffice leaves in /tmp, whatever TMPDIR is."""
    digest = hashlib.md5(profile.encode("utf-16-le"), usedforsecurity=False).digest()
    name = "".join(f"{byte:x}" for byte in digest)
    with suppress(OSError):
        for socket in Path("/tmp").glob(f"OSL_PIPE_*_SingleOfficeIPC_{name}"):
            socket.unlink()
