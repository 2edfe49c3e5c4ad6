"""Write a set of files into a folder: all of them, or none."""

import secrets
import shutil
from collections.abc import Iterable, Mapping
from contextlib import suppress
from pathlib import Path

from .errors import Mention, Message, OutputError
from .files import StrPath, output_path, unwritable, write_new


def output_folder(path: StrPath, *, force: bool, inputs: Iterable[StrPath] = ()) -> Path:
    """Check that a folder may be written into, and return it. Call this before any slow work."""
    folder = Path(path)
    try:
        if folder.exists() and not folder.is_dir():
            raise OutputError(f"{folder} is a file. Choose a folder.")
        if folder.exists() and any(Path(one).is_dir() and folder.samefile(one) for one in inputs):
            raise OutputError(
                f"{folder} is the original folder, which is never changed. Choose another folder."
            )
        if not force and folder.exists() and any(folder.iterdir()):
            cure = Mention("use-folder", "Choose another folder, or write into it with --force.")
            raise OutputError(Message(f"{folder} is not empty. ", cure))
    except OSError as error:
        raise unwritable(folder, error) from None
    return folder


def write_folder(folder: Path, files: Mapping[str, bytes], inputs: Iterable[StrPath]) -> list[Path]:
    """Files of the same names are replaced, and others stay. A failure leaves all as it was."""
    targets, inputs = [folder / name for name in files], list(inputs)
    for target in targets:
        output_path(target, (target.suffix,), force=True, inputs=inputs)
    is_new = not folder.exists()
    stage = (folder.parent if is_new else folder) / f".wastesheets-{secrets.token_hex(6)}.tmp"
    try:
        for name, data in files.items():
            (stage / "new" / name).parent.mkdir(parents=True, exist_ok=True)
            write_new(stage / "new" / name, data)
        if is_new:
            (stage / "new").rename(folder)
        else:
            _move_in(stage, folder, files)
    except OSError as error:
        failed = next((t for t in targets if str(t) in (error.filename, error.filename2)), folder)
        raise unwritable(failed, error) from None
    finally:
        shutil.rmtree(stage / "new", ignore_errors=True)
        with suppress(OSError):  # It is not empty only if an old file could not be put back.
            stage.rmdir()
    return targets


def _move_in(stage: Path, folder: Path, names: Iterable[str]) -> None:
    moves: list[tuple[Path, Path]] = []
    try:
        for n, name in enumerate(names):
            target = folder / name
            target.parent.mkdir(exist_ok=True)
            aside = [(target, stage / f"{n}-{target.name}")] if target.exists() else []
            for old, new in (*aside, (stage / "new" / name, target)):
                moves.append((old, old.replace(new)))
    except BaseException:
        for old, new in reversed(moves):
            new.replace(old)
        raise
    for _, replaced in (move for move in moves if move[1].parent == stage):
        replaced.unlink()
