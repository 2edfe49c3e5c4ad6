"""Read from a label which category, gas and unit a figure has."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import lru_cache

from ...core import units
from ...core.languages import meanings
from ...core.wording import folded, has_word, year_in
from ...workbook.read.locate.choose_copy import SET_ASIDE

GASES = ("CH4", "N2O", "CO2")
WHOLE_SECTOR = "4"
WITH_FEEDBACK = "AR5 with climate feedback"
"""Accepted only where a label names it. Under plain AR5, 298 for N2O is left over from AR4."""

_CODE = re.compile(r"(?<![\w.])([1-6])\.? ?([A-F])(?:\.? ?([1-4]))?\.?(?![\w])")
_SETS = {
    "SAR": r"\b(sar|ar ?2|second assessment)\b",
    "AR4": r"\b(ar ?4|4 ?ar|[ir]e ?4|(fourth|4th) assessment|cuarto informe|quatrieme rapport)\b",
    "AR5": r"\b(ar ?5|5 ?ar|[ir]e ?5|(fifth|5th) assessment|quinto (informe|relatorio))\b",
    "AR6": r"\b(ar ?6|6 ?ar|[ir]e ?6|(sixth|6th) assessment|sexto (informe|relatorio))\b",
}
# The first entry whose words are all in the label wins. Spaces separate a word's alternatives.
_CATEGORIES = (
    ("4C", ("incineration", "burning")),
    ("4C1", ("incineration",)),
    ("4C2", ("burning",)),
    ("4B", ("biological",)),
    ("4A", ("landfill swds landfills",)),
    ("4A", ("solid", "disposal discharge")),
    ("4D", ("domestic", "industrial")),
    ("4D1", ("domestic",)),
    ("4D2", ("industrial industry",)),
    ("4D", ("wastewater",)),
    (WHOLE_SECTOR, ("sector all",)),
)
_WORDS_OF_A_TOTAL = (
    "submission submitted report nir btr country latest new revised recalculated figure figures "
    "total totals grand sum overall national net annual emission emissions emitted ghg greenhouse "
    "gas gases category code source sector all waste wastewater water sewage domestic commercial "
    "municipal industrial industry treatment discharge handling incineration open burning "
    "biological solid disposal site land landfill swds of from and the in for as to by with using "
    "per year yr results estimate estimated value amount quantity unit inventory ipcc crt crf ch4 "
    "n2o co2 oxide carbon dioxide eq e co2e co2eq equivalent gwp gwp100 100 sar ar2 ar4 ar5 ar6 "
    "reported final summary general mass converted expressed a ao current this "
)
_OF_A_TOTAL = frozenset(_WORDS_OF_A_TOTAL.split())
_NO_EMISSION = (
    *("share", "percent", "percentage", "ratio", "capita", "cap", "person", "inhabitant", "change"),
    *("difference", "diff", "check", "uncertainty", "factor", "ef", "ief", "implied", "growth"),
    *("trend", "rank", "lower", "upper", "low", "high", "index", "intensity", "average", "mean"),
    *("saving", "savings", "reduction", "avoided", "against", "versus", "vs", "head", "resident"),
    *("population", "tow", "bod", "cod", "nitrogen", "recovered", "flared", "generated", "tier"),
)
_OTHER_FIGURES = (
    *SET_ASIDE,
    "last",
    "prior",
    "memo",
    "bur",
    "nc",
    "projection",
    "projected",
    "target",
)


@dataclass(frozen=True)
class LabelMeaning:
    category: str = ""
    """A 2006 category code, or the start of one. A 1996 code starts with 6."""
    gases: frozenset[str] = frozenset()
    is_co2_eq: bool = False
    unit: units.Unit | None = None
    gwp_set: str = ""
    year: int | None = None
    says_total: bool = False
    says_emissions: bool = False
    says_gwp: bool = False
    is_plain: bool = True
    """The label has no word that could make the figure anything but a total."""
    is_no_emission: bool = False
    """The figure is a share, a factor, a difference or the like."""
    is_set_aside: bool = False
    """The figure belongs to an earlier submission or to a scenario."""


def meaning_of(texts: Iterable[str]) -> LabelMeaning:
    """Combine the meanings of a label's texts. Where two disagree, the earlier text wins."""
    texts = list(texts)
    found = [_read(text) for text in texts]
    codes = [meaning.category for meaning in found if meaning.category]
    named = _category_by_words(" ".join(texts))
    category = max(codes, key=len, default="")
    category = named if named.startswith(category) and len(named) > len(category) else category
    gases = frozenset().union(*(meaning.gases for meaning in found))
    is_co2_eq = any(meaning.is_co2_eq for meaning in found) or ("CO2" in gases and len(gases) > 1)
    return LabelMeaning(
        category,
        gases - {"CO2"} if is_co2_eq and len(gases) > 1 else gases,
        is_co2_eq,
        next(filter(None, (meaning.unit for meaning in found)), None),
        next(filter(None, (meaning.gwp_set for meaning in found)), ""),
        next(filter(None, (meaning.year for meaning in found)), None),
        any(meaning.says_total for meaning in found),
        any(meaning.says_emissions for meaning in found),
        any(meaning.says_gwp for meaning in found),
        all(meaning.is_plain for meaning in found),
        any(meaning.is_no_emission for meaning in found),
        any(meaning.is_set_aside for meaning in found),
    )


def within(meaning: LabelMeaning, title: LabelMeaning) -> LabelMeaning:
    """Complete a label's meaning with the unit, GWP set and year that its titles give."""
    return replace(
        meaning,
        unit=meaning.unit or title.unit,
        gwp_set=meaning.gwp_set or title.gwp_set,
        year=meaning.year or title.year,
        says_emissions=meaning.says_emissions or title.says_emissions,
    )


def set_named_in(text: str) -> str:
    found = [name for name, pattern in _SETS.items() if re.search(pattern, folded(text))]
    if found == ["AR5"] and re.search(r"\b(with|incl\w*)\b.*feedback", folded(text)):
        return WITH_FEEDBACK
    return found[0] if len(found) == 1 else ""


@lru_cache(maxsize=8192)
def _read(text: str) -> LabelMeaning:
    codes = {_code(match) for match in _CODE.finditer(text)}
    rest = _CODE.sub(" ", text)
    is_co2_eq = units.is_co2_eq(rest)
    words = units.words_of(rest)
    known = [meanings(word.lower()) for word in words]
    gases = {gas for gas in GASES if any(gas.lower() in each for each in known)}
    unknown = [
        word
        for word, each in zip(words, known, strict=True)
        if each.isdisjoint(_OF_A_TOTAL) and not units.kind_of(word) and not word.isdecimal()
        if word != "/"
    ]
    return LabelMeaning(
        codes.pop() if len(codes) == 1 else _shared_start(codes),
        frozenset(gases - {"CO2"} if is_co2_eq else gases),
        is_co2_eq,
        units.mass_in(rest),
        set_named_in(rest),
        year_in(rest),
        any(not each.isdisjoint(("total", "sum", "all", "subtotal")) for each in known),
        any("emission" in each for each in known),
        has_word(
            rest, ("gwp", "gwp100", "pcg", "prg", "warming", "calentamiento", "rechauffement")
        ),
        not unknown,
        has_word(rest, _NO_EMISSION) or "%" in words or _is_a_rate(words),
        has_word(rest, _OTHER_FIGURES),
    )


def _is_a_rate(words: list[str]) -> bool:
    after = (words[n + 1] for n in range(len(words) - 1) if words[n] == "/")
    return any(units.kind_of(word) not in ("", units.TIME) for word in after)


def _code(match: re.Match[str]) -> str:
    return match[1].replace("5", "4") + match[2] + (match[3] or "")


def _shared_start(codes: set[str]) -> str:
    """The prefix that several codes share: "4D" for "4D1 + 4D2"."""
    first = min(codes, default="")
    starts = (first[:length] for length in (2, 1))
    return next((start for start in starts if all(code.startswith(start) for code in codes)), "")


@lru_cache(maxsize=8192)
def _category_by_words(text: str) -> str:
    is_water = has_word(text, ("wastewater", "sewage")) or not has_word(text, ("waste", "solid"))
    for code, needed in _CATEGORIES:
        is_said = all(has_word(text, words.split()) for words in needed)
        if is_said and (is_water or "water" in text.lower() or not code.startswith("4D")):
            return code
    return ""
