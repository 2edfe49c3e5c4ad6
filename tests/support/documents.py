"""Read the Word documents that a submission has."""

import docx
from docx.table import Table


class Document:
    def __init__(self, path):
        self.file, self.paragraphs, self.tables = docx.Document(path), [], {}
        for block in self.file.iter_inner_content():
            if isinstance(block, Table):
                caption = self.paragraphs[-1][1].partition(". ")[2]
                self.tables[caption] = [[cell.text for cell in row.cells] for row in block.rows]
            else:
                self.paragraphs.append((block.style.name, block.text))

    def styled(self, style):
        return [text for name, text in self.paragraphs if name == style]

    def table(self, start):
        """The rows of the first table whose caption starts so, each by its headings."""
        headings, *rows = next(t for caption, t in self.tables.items() if caption.startswith(start))
        return [dict(zip(headings, row, strict=True)) for row in rows]

    @property
    def text(self):
        cells = (cell for table in self.tables.values() for row in table for cell in row)
        return "\n".join([*(text for _, text in self.paragraphs), *cells])


def shows(text, figure):
    """Whether a text is a figure to its own last digit, or its notation keys."""
    if isinstance(figure, str):
        return text.replace(" ", "") == figure
    half = 0.5001 * 10 ** -len(text.partition(".")[2])
    return abs(float(text.replace(",", "")) - figure) <= half
