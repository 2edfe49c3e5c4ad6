"""The chapter's table of what is not estimated or is included elsewhere, as Table 9 has it."""

from ..formsets.common.crt_items import is_under
from ..render.word import TableColumn, WordDocument
from .contents import Contents


def add_omissions(document: WordDocument, contents: Contents, code: str, subject: str) -> None:
    """Those under one code of the reporting tables, in the last year."""
    lines = [one for one in contents.tables[contents.last].explanations if is_under(one.code, code)]
    if lines:
        document.paragraph(
            document.next("Table"),
            f" shows what is not estimated (NE) or is included elsewhere (IE) in {contents.last}.",
        )
        columns = [
            TableColumn("Source", 3),
            TableColumn("Gas or data", 1.5),
            TableColumn("Key", 0.6),
        ]
        rows = [[one.category, one.what, one.key, one.text] for one in lines]
        caption = f"What the estimates of {subject} leave out"
        document.table(caption, [*columns, TableColumn("Explanation", 4.5)], rows)
