"""Form sets that were compiled when the package was built, so that no YAML need be parsed.

A compiled file's name is a digest of all that it was made from. After an edit to a declaration, or
to the code that reads one, no file has the right name, and the YAML is read.
"""

import hashlib
import pickle
from functools import cache
from pathlib import Path

from .sets import FormSet

_PROTOCOL = 5  # One wheel serves every Python that we support.


def compile_form_sets(worksheets: Path) -> None:
    """Write a compiled copy into the folder of each form set. `setup.py` calls this."""
    for folder in (path.parent for path in worksheets.glob("*/set.yaml")):
        for older in folder.glob("*.pickle"):
            older.unlink()
        draft = folder / "unfinished.pickle"
        draft.write_bytes(pickle.dumps(_from_yaml(folder), _PROTOCOL))
        draft.replace(_compiled_path(folder))


def read_form_set(folder: Path) -> FormSet:
    """The form set that a folder declares."""
    if (path := _compiled_path(folder)).exists():
        forms: FormSet = pickle.loads(path.read_bytes())
        return forms
    return _from_yaml(folder)


def _from_yaml(folder: Path) -> FormSet:
    from .loading import load_form_set

    return load_form_set(folder)


def _compiled_path(folder: Path) -> Path:
    return folder / f"{_digest(folder.parent)}.pickle"


@cache
def _digest(worksheets: Path) -> str:
    """Of every form set's files, as one may extend another."""
    digest = hashlib.sha256()
    for path in sorted(
        [*worksheets.glob("*/*.yaml"), *Path(__file__).parent.glob("*.py")], key=_name
    ):
        digest.update(f"\0{_name(path)}\0".encode() + path.read_bytes())
    return digest.hexdigest()[:16]


def _name(path: Path) -> str:
    return "/".join(path.parts[-2:])
