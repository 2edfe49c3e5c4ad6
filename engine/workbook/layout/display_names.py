"""The words that a workbook shows for parameters, lists and inputs, in place of their keys."""

import re
from functools import cache

from ...forms.markup import spoken
from ...forms.sets import FormSet

INPUTS_LIST = "inputs"

_EDITION = re.compile(r"_(1996|2006|2019)$")
_WORDS = {word.lower(): word for word in ("BOD", "CH4", "COD", "DOC", "DOCf", "MCF", "MSW", "N2O")}
_WORDS |= {"bo": "Bo", "tn": "TN", "ef": "emission factor", "swds": "disposal sites"}
_PHRASES = {
    "carbon": "Total carbon",
    "ch4_fraction": "Fraction of CH4 in the gas",
    "composted": "Share composted",
    "delay": "Delay time",
    "domestic_ef_cod": "Emission factor, by COD",
    "domestic_treated": "Domestic share treated",
    "handling": "Handling system",
    "incinerated": "Share incinerated",
    "industrial_ef_bod": "Emission factor, by BOD",
    "industrial_treated": "Industrial share treated",
    "landfilled": "Share landfilled",
    "open_dumped": "Share dumped in the open",
    "rubber_leather_share": "Rubber and leather share",
    "sludge_doc_dry": "DOC of dry sludge",
    "stream_doc": "DOC of a waste stream",
    "to_swds": "Share to disposal sites",
    "treated": "Share treated",
    "unoxidised": "Share not oxidised",
}


def in_words(key: str) -> str:
    """A parameter's or a list's key as a heading: `site_mcf_1996` is "Site MCF"."""
    key = _EDITION.sub("", key)
    text = _PHRASES.get(key) or " ".join(_WORDS.get(word, word) for word in key.split("_"))
    return text[0].upper() + text[1:]


@cache
def parameter_name(forms: FormSet, parameter: str) -> str:
    """The symbol that the sheets print for a parameter, or else its name in words."""
    for _, column in forms.columns():
        if column.cited and column.cited.parameter == parameter and column.symbol:
            return "Share" if "0" in column.symbol[:2] else spoken(column.symbol).strip("()")
    return in_words(parameter)


@cache
def input_names(forms: FormSet) -> dict[str, str]:
    """The sheet and column of each input that may be uncertain, by its `table.field`."""
    names = {
        f"{sheet.table}.{column.field}": f"{sheet.name}, {column.name}"
        + (" of the bottom row" if sheet.under else "")
        for sheet, column in forms.columns()
    }
    return {key: names[key] for key in forms.inputs}
