"""A Word document to be edited: styled headings, numbered captions, tables and marked prompts."""

import io
import re
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import docx
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_COLOR_INDEX
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Cm, Pt, RGBColor

from ..crt.locate.explained_keys import PROMPT
from ..forms.markup import runs, without_footnote
from ..workbook.write.xlsx import CREATED

TEXT_WIDTH_CM = 16.0

_NOT_XML = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")
_GAS_DIGIT = re.compile(r"(?<=\bCO)(2)\b|(?<=\bCH)(4)\b|(?<=\bN)(2)(?=O\b)")
_INK, _RED = RGBColor(0x1F, 0x3A, 0x5F), RGBColor(0xB0, 0x00, 0x20)
_SHORT_TABLE, _FIGURE_CM = 36, 3.6


class Marked(str):
    """Declared text, whose marks give subscripts and superscripts. Other text stays as it is."""


class Reference(NamedTuple):
    """A table or figure, as a sentence names it."""

    kind: str
    number: int

    @property
    def bookmark(self) -> str:
        return f"_Ref{self.kind}{self.number}"


class TableColumn(NamedTuple):
    heading: str
    width: float = 1.0
    """Relative to the other columns."""
    is_figure: bool = False


class WordDocument:
    def __init__(self, title: str, header: str) -> None:
        self._document: Any = docx.Document()
        self._counts, self._is_after_table = {"Table": 0, "Figure": 0}, False
        about = self._document.core_properties
        about.title, about.author, about.comments = _NOT_XML.sub("", title)[:255], "", ""
        about.last_modified_by, about.created, about.modified = "", CREATED, CREATED
        self._set_styles()
        section = self._document.sections[0]
        section.page_width, section.page_height = Cm(21), Cm(29.7)
        section.left_margin = section.right_margin = Cm((21 - TEXT_WIDTH_CM) / 2)
        _write(section.header.paragraphs[0], header)
        section.footer.paragraphs[0].alignment = WD_ALIGN_PARAGRAPH.CENTER
        _field(section.footer.paragraphs[0], "PAGE", "1")

    def _set_styles(self) -> None:
        styles = self._document.styles
        for name in ("Prompt", "Warning", "Table Text", "Table Figure", "Table Heading"):
            styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH).base_style = styles["Normal"]
        sizes = {
            "Normal": 10.5,
            "Heading 1": 18,
            "Heading 2": 14,
            "Heading 3": 11.5,
            "Caption": 9.5,
        }
        for name, size in (sizes | {"Header": 8.5, "Footer": 8.5}).items():
            styles[name].font.size = Pt(size)
        styles["Normal"].font.name = "Calibri"
        styles["Normal"].paragraph_format.space_after = Pt(7)
        styles["Normal"].paragraph_format.line_spacing = 1.05
        for name in ("Heading 1", "Heading 2", "Heading 3", "Caption"):
            styles[name].font.color.rgb = _INK
            spacing = styles[name].paragraph_format
            spacing.space_before, spacing.space_after = Pt(sizes[name]), Pt(4)
        for name in ("Table Text", "Table Figure", "Table Heading"):
            styles[name].font.size, styles[name].font.bold = Pt(8.5), name == "Table Heading"
            spacing = styles[name].paragraph_format
            spacing.space_before = spacing.space_after = Pt(1)
        styles["Table Figure"].paragraph_format.alignment = WD_ALIGN_PARAGRAPH.RIGHT
        for border in styles["Table Grid"].element.iterfind(f".//{qn('w:tblBorders')}/*"):
            border.set(qn("w:color"), "B8C0C8")
        styles["Prompt"].font.italic = True
        styles["Prompt"].element.get_or_add_pPr().append(_shading("FFF2A8"))
        styles["Warning"].font.bold, styles["Warning"].font.color.rgb = True, _RED

    def next(self, kind: str) -> Reference:
        """The table or figure that will be added next."""
        return Reference(kind, self._counts[kind] + 1)

    def heading(self, text: str, level: int) -> None:
        self.paragraph(text, style=f"Heading {level}")

    def paragraph(self, *parts: str | Reference, style: str = "Normal") -> Any:
        is_after_table, self._is_after_table = self._is_after_table, False
        paragraph = self._document.add_paragraph(style=style)
        if is_after_table and not style.startswith(("Heading", "Caption")):
            paragraph.paragraph_format.space_before = Pt(9)
        for part in parts:
            if isinstance(part, Reference):
                paragraph.paragraph_format.keep_with_next = True
                _field(paragraph, f"REF {part.bookmark} \\h", f"{part.kind} {part.number}")
            else:
                _write(paragraph, part)
        return paragraph

    def bullets(self, texts: Sequence[str]) -> None:
        for text in texts:
            self.paragraph(text, style="List Bullet")

    def prompt(self, text: str) -> None:
        """Mark a place for what only the country can say."""
        self.paragraph(f"{PROMPT}{text}]", style="Prompt")

    def table(
        self, caption: str, columns: Sequence[TableColumn], rows: Sequence[Sequence[str]]
    ) -> None:
        self._caption("Table", caption).paragraph_format.keep_with_next = True
        table = self._document.add_table(0, len(columns), "Table Grid")
        table.autofit, self._is_after_table = False, True
        is_narrow = all(column.is_figure for column in columns[1:])
        width = min(TEXT_WIDTH_CM, _FIGURE_CM * len(columns)) if is_narrow else TEXT_WIDTH_CM
        scale = width / sum(column.width for column in columns)
        for column, declared in zip(table.columns, columns, strict=True):
            column.width = Cm(declared.width * scale)
        ids = {
            n: self._document.styles[f"Table {n}"].style_id for n in ("Heading", "Figure", "Text")
        }
        is_short = len(rows) <= _SHORT_TABLE and all(len(text) < 60 for row in rows for text in row)
        for n, texts in enumerate([[column.heading for column in columns], *rows]):
            row = table.add_row()
            for flag in ("w:cantSplit", "w:tblHeader")[: 1 if n else 2]:
                row._tr.get_or_add_trPr().append(OxmlElement(flag))
            for cell, column, text in zip(row.cells, columns, texts, strict=True):
                paragraph = cell.paragraphs[0]
                paragraph._p.style = ids[
                    "Heading" if not n else "Figure" if column.is_figure else "Text"
                ]
                _write(paragraph, text)
                if not n or (is_short and n < len(rows)):
                    paragraph.paragraph_format.keep_with_next = True
                if not n:
                    paragraph.alignment = WD_ALIGN_PARAGRAPH.RIGHT if column.is_figure else None
                    cell._tc.get_or_add_tcPr().append(_shading("E8EEF4"))

    def figure(self, caption: str, png: bytes) -> None:
        paragraph = self.paragraph()
        paragraph.paragraph_format.keep_with_next, paragraph.paragraph_format.space_after = True, 0
        picture = paragraph.add_run().add_picture(io.BytesIO(png), Cm(TEXT_WIDTH_CM))
        picture._inline.docPr.set("descr", _NOT_XML.sub("", caption))
        self._caption("Figure", caption).paragraph_format.space_before = 0

    def _caption(self, kind: str, text: str) -> Any:
        reference = self.next(kind)
        self._counts[kind] += 1
        paragraph, mark = (
            self.paragraph(style="Caption"),
            {qn("w:id"): str(sum(self._counts.values()))},
        )
        paragraph._p.append(
            OxmlElement("w:bookmarkStart", mark | {qn("w:name"): reference.bookmark})
        )
        paragraph.add_run(f"{kind} ")
        _field(paragraph, f"SEQ {kind} \\* ARABIC", str(reference.number))
        paragraph._p.append(OxmlElement("w:bookmarkEnd", mark))
        _write(paragraph, f". {text}")
        return paragraph

    def to_bytes(self) -> bytes:
        output = io.BytesIO()
        self._document.save(output)
        return output.getvalue()


def _pieces(text: str) -> Iterator[tuple[str, str]]:
    """Split a text into (mark, piece) pairs, with the digit of each gas lowered."""
    declared = (
        runs(without_footnote(text).replace("/ ", "/"))
        if isinstance(text, Marked)
        else [("", text)]
    )
    for mark, piece in declared:
        parts = [piece] if mark else [part for part in _GAS_DIGIT.split(piece) if part is not None]
        yield from (("_" if n % 2 else mark, part) for n, part in enumerate(parts) if part)


def _write(paragraph: Any, text: str) -> None:
    for mark, piece in _pieces(text):
        run = paragraph.add_run(_NOT_XML.sub("\ufffd", piece))
        if PROMPT in text and paragraph._p.style != "Prompt":
            run.font.italic, run.font.highlight_color = True, WD_COLOR_INDEX.YELLOW
        if mark:
            setattr(run.font, {"_": "subscript", "^": "superscript", "/": "italic"}[mark], True)


def _field(paragraph: Any, instruction: str, shown: str) -> None:
    """A field that Word keeps up to date, with its present result."""
    for kind in ("begin", "separate", "end"):
        paragraph.add_run()._r.append(OxmlElement("w:fldChar", {qn("w:fldCharType"): kind}))
        if kind == "begin":
            code: Any = OxmlElement("w:instrText", {qn("xml:space"): "preserve"})
            code.text = f" {instruction} "
            paragraph.add_run()._r.append(code)
        elif kind == "separate":
            paragraph.add_run(shown)


def _shading(colour: str) -> Any:
    return OxmlElement("w:shd", {qn("w:val"): "clear", qn("w:color"): "auto", qn("w:fill"): colour})
