"""The public result of an audit."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from ..audit.findings import ROLES, FileAudit
from ..render import folder_records, folder_text, peers, questions, records, terminal
from ..render.verdict import verdict

if TYPE_CHECKING:
    import pandas as pd


class Audit:
    """What `audit` and `demo` return. Only they make one."""

    def __init__(self, files: Sequence[FileAudit]) -> None:
        self._files = tuple(files)

    @property
    def ok(self) -> bool:
        """Every file was read, and no finding is an error."""
        return not self.errors and not any(file.count("error") for file in self._files)

    @property
    def all_right(self) -> bool:
        """Every file's verdict is `right`, as `audit --strict` asks."""
        return all(verdict(file).state == "right" for file in self._files)

    @property
    def errors(self) -> dict[str, str]:
        """Why each file could not be read, or could not be held to the IPCC equations."""
        return {f.file: why for f in self._files if (why := f.error or f.unfinished)}

    @property
    def results(self) -> pd.DataFrame:
        """A row for each file, total and year: `reported`, `recomputed` and `engine` in Gg."""
        rows, details = records.result_rows(self._files), records.details_of(self._files)
        return records.to_frame(rows, records.RESULT_COLUMNS, details)

    @property
    def findings(self) -> pd.DataFrame:
        """A row for each finding and each total that it affects, by `gg` and `co2_eq`."""
        return records.to_frame(records.finding_rows(self._files), records.FINDING_COLUMNS)

    @property
    def files(self) -> pd.DataFrame:
        """A row for each file, by `rank`. `errors_co2_eq` is the size of its errors, in Gg."""
        frame = records.to_frame(folder_records.file_rows(self._files), folder_records.FILE_COLUMNS)
        return frame.astype({"errors_co2_eq": "float64"})

    @property
    def coverage(self) -> pd.DataFrame:
        """A row for each file and `sheet`, with its count of cells in each role."""
        rows = ({"file": f.file} | tab for f in self._files for tab in records.coverage_records(f))
        return records.to_frame(rows, ("file", "sheet", *ROLES))

    @property
    def trends(self) -> pd.DataFrame:
        """A row for each country, total and year: the engine's `gg` and `co2_eq`, and its file."""
        rows = folder_records.trend_rows(self._files)
        return records.to_frame(rows, folder_records.TREND_COLUMNS)

    @property
    def peers(self) -> pd.DataFrame:
        """Where several countries' reporting tables are audited, a row for each and `indicator`.

        Columns: `indicator`, `unit`, `country`, `year`, `value`, `place`, `countries`, `median`.
        """
        return records.to_frame(peers.peer_rows(self._files), peers.COLUMNS)

    @property
    def questions(self) -> pd.DataFrame:
        """A row for each question to put to a country, by falling size in Gg CO2 eq.

        Columns: `number`, `country`, `years`, `category`, `finding`, `question`, `co2_eq`,
        `severity`, `file`, `cells`, `reference` and `rule`.
        """
        return records.to_frame(questions.questions(self._files), questions.COLUMNS)

    def to_json(self) -> str:
        """As `audit --format json` prints it."""
        return folder_records.audit_json(self._files)

    def to_csv(self) -> str:
        """As `audit --format csv` prints it."""
        return folder_records.audit_csv(self._files)

    def to_text(self, *, everything: bool = False) -> str:
        """The summary that `audit` prints, or with `everything` all findings."""
        return terminal.printable(folder_text.audit_text(self._files, everything))

    def __repr__(self) -> str:
        return self.to_text()
