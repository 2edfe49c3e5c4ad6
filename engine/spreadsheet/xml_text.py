"""Text as workbook XML spells it, with `_x000D_` for a character that XML cannot hold."""

import re

from .package import Element

_ESCAPE = re.compile(r"_x([0-9A-Fa-f]{4})_")
_NEEDS_ESCAPE = re.compile(
    r"[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}[_\x00-\x1f])"
)
_SUPERSCRIPT = "{*}rPr/{*}vertAlign[@val='superscript']"
_FIGURE = re.compile(r"[-+\d\s.,']{1,40}")
_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


def decoded(text: str) -> str:
    if "_x" not in text:
        return text
    return _joined_surrogates(_ESCAPE.sub(lambda match: chr(int(match[1], 16)), text))


def encoded(text: str) -> str:
    return _NEEDS_ESCAPE.sub(lambda match: f"_x{ord(match[0]):04X}_", _joined_surrogates(text))


def writable(text: str) -> str:
    """Text made safe for XlsxWriter, which takes `<r>...` as XML and fails on invalid UTF-8."""
    text = text.encode(errors="replace").decode()
    return f" {text}" if text.startswith("<r>") else text


def flattened(string: Element) -> str:
    """The text of a plain or rich string, without its phonetic guide."""
    if len(string) == 1 and str((only := string[0]).tag).endswith("}t"):
        return decoded(only.text or "")
    text = decoded(string.findtext("{*}t") or "")
    for run in string.iterfind("{*}r"):
        piece = decoded(run.findtext("{*}t") or "")
        # A figure with a footnote or a power must not run together into another figure.
        if text[-1:].isdecimal() and run.find(_SUPERSCRIPT) is not None and _FIGURE.fullmatch(text):
            piece = piece.translate(_RAISED)
        text += piece
    return text


def _joined_surrogates(text: str) -> str:
    return text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
