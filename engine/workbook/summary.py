"""Recognise the summary workbooks that Wastesheets writes, which hold no forms."""

import io
import zipfile
from pathlib import Path

from ..core.archives import archive_holding
from ..core.files import read_bytes

SUMMARY_PROPERTY = "Wastesheets summary"
TABLES_PROPERTY = "Wastesheets reporting tables"
"""Reporting tables have both, so that they are audited only in a folder of their own."""

_PART = "docProps/custom.xml"
_MOST_BYTES = 2**16


def is_summary(path: Path, kind: str = SUMMARY_PROPERTY) -> bool:
    """Whether a file is a summary, a table of years or a recalculation table of ours.

    It reads one small part. Whatever is wrong with a file is left for its reader to say.
    """
    try:
        source = io.BytesIO(read_bytes(path)) if archive_holding(path) else path
        with zipfile.ZipFile(source) as archive, archive.open(_PART) as part:
            return f'name="{kind}"'.encode() in part.read(_MOST_BYTES)
    except Exception:
        return False
