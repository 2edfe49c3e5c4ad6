"""Make LibreOffice's conversion of an .xls or .ods fit for Excel, and say what it has lost."""

import re
from collections.abc import Iterator, Mapping

from ...core.limits import MB
from ..formula.tokens import STRING
from ..package import Element, Package
from ..xml_text import decoded
from .copy import Patched
from .parts import Parts, drop

_CONVERTED = (
    "This copy was converted by LibreOffice, because the original is not an .xlsx file. The copy "
    "has no macros or embedded documents, and buttons and boxes may be missing. Charts, pictures "
    "and formats may differ. To keep them all, save the original as .xlsx in Excel first (.xlsm "
    "for macros), and use that file."
)
_LONGEST_LIST = 255
"""Excel calls a file damaged if a list that is typed into a validation has more characters."""
_LARGEST_METAFILE = 8 * MB
_SOUND_TEXT = re.compile(rf"{STRING}(\s*&.*)?", re.DOTALL)


def mended_conversion(data: bytes, name: str, drop_downs: Mapping[str, int]) -> Patched:
    """`drop_downs` counts the drop-down boxes on each tab of the original."""
    package = Package(data, name)
    lost = [_CONVERTED, *(_drop_downs_lost(tab, count) for tab, count in drop_downs.items())]
    with package.reading():
        parts = Parts(package)
        for tab, part in package.worksheets(parts.workbook).items():
            if b"dataValidation" in parts.read(part):
                lost += _mend_lists(parts.tree(part), decoded(tab))
            for drawing in package.related(part, "drawing"):
                lost += _drop_huge_metafiles(parts, drawing, decoded(tab))
        return Patched(parts.zipped(), lost)


def _drop_downs_lost(tab: str, count: int) -> str:
    boxes = "its drop-down box" if count == 1 else f"its {count} drop-down boxes"
    return f'The tab "{tab}" has lost {boxes}. The choices that were made there are kept.'


def _mend_lists(worksheet: Element, tab: str) -> Iterator[str]:
    """Mend each list that is typed into a validation, and yield what could not be kept."""
    for validation in worksheet.findall("{*}dataValidations/{*}dataValidation[@type='list']"):
        formula = validation.find("{*}formula1")
        if formula is None or not (text := formula.text or "").startswith('"'):
            continue
        # LibreOffice puts quotation marks round the items, and does not double those inside.
        if not _SOUND_TEXT.fullmatch(text):
            text = formula.text = '"' + text[1:-1].replace('"', '""') + '"'
        if re.fullmatch(STRING, text) and len(text[1:-1].replace('""', '"')) > _LONGEST_LIST:
            drop(formula)
            validation.set("type", "none")
            cells = validation.get("sqref")
            yield (
                f'The list of choices for {cells} on "{tab}" was removed, because it is too long '
                "for Excel."
            )


def _drop_huge_metafiles(parts: Parts, drawing: str, tab: str) -> Iterator[str]:
    """Remove the pictures that are held as enormous metafiles, and yield a message for each."""
    for link in parts.package.relationships(drawing):
        if link.part in parts.package and link.part.endswith((".wmf", ".emf")):
            size = parts.package.size(link.part)
            if size > _LARGEST_METAFILE:
                for picture in list(parts.tree(drawing).iter("{*}pic")):
                    if any(link.id in blip.values() for blip in picture.iter("{*}blip")):
                        _drop_picture(picture)
                if not any(link.id in b.values() for b in parts.tree(drawing).iter("{*}blip")):
                    parts.unlink_one(drawing, link.id, link.part)
                yield (
                    f'A picture of {size / 1e6:.0f} MB on "{tab}" was left out, because it is too '
                    "large."
                )


def _drop_picture(picture: Element) -> None:
    holder = picture.getparent()
    assert holder is not None
    drop(holder if str(holder.tag).endswith("Anchor") else picture)
