"""The words by which rows and columns are known, in English, Spanish, French and Portuguese."""

import re
from functools import lru_cache

from ...core.units import is_co2_eq
from ...core.wording import folded

CO2_EQ = "co2_eq"


class Words:
    """Some words or phrases, as a pattern for text without case, accents or punctuation."""

    def __init__(self, pattern: str) -> None:
        self._pattern = re.compile(rf"(?<!\w)(?:{pattern})(?!\w)")

    def are_in(self, text: str) -> bool:
        return bool(self._pattern.search(folded(text)))

    def start(self, text: str) -> bool:
        return bool(self._pattern.match(folded(text)))

    def are_all_of(self, text: str) -> bool:
        return bool(self._pattern.fullmatch(folded(text)))


WASTE = Words(
    r"wastes?|wastewater|landfills?|swds|compost\w*|inciner\w*|sewage|residu\w*|desechos?|dechets?"
    r"|eaux usees|esgotos?|efluentes?|aguas|decharges?|vertederos?|aterros?|отход\w*|сточн\w*"
    r"|abfall\w*|abwasser\w*|rifiuti|limbah|sampah"
)
OTHER_SECTOR = Words(
    r"forest\w*|florest\w*|foret\w*|bosques?|silvicult\w*|lulucf|utcuts|(crop|grass|wet)lands?"
    r"|land use|settlements|tierras?|terres?|terras?|agricult\w*|enteri\w*|manure|estiercol|rice"
    r"|indirect\w*|лес\w*|земл\w*"
)
OTHER = Words(r"others?|otr[oa]s?|autres?|outr[oa]s?")
TOTAL = Words(r"tota(l|le|les|is|ux)|all gases|ghgs?|gei|ges|gee|всего|итого")
YEAR = Words(r"(inventory )?year|ano|annee|год")
COUNTRY = Words(r"country|party|pais|pays")
BASE_YEAR = Words(r"base year|ano base|annee de base")
OF_WHICH = Words(r"of which|dont|d[eo]s? (l[oa]s? )?(cual|cuales|quais|qual)|incl\w*")
POTENTIAL = Words(r"gwps?|pcg|prg|pag|warming potentials?|potencia(l|les|is) de (calent|aquec)\w*")
FIGURE = Words(r"value|valor|valeur|emissions?|emision(es)?|emissao|emissoes|estimate|выбросы")
CHANGE = Words(r"change|cambio|variacion|variation|evolution|variacao")
NO_EMISSION = Words(
    r"hfcs?|pfcs?|sf6|nf3|halogenated|black carbon|carbono negro|nh3|share|per ?cent|porcentaje"
    r"|uncertainty|incertidumbre|incertitude|difference|reference year|tier|method|per capita"
)
MEMO_ITEMS = {
    "5.F.3": Words(r"change in (total )?long term c storage in hwp"),
    "5.F.2": Words(r"change in (total )?long term c storage"),
    "5.F.1": Words(r"long term storage of c"),
}
"""Countries number these rows in several ways, so they are known by name. The first fit counts."""
ROW_NAMES = {
    "5.B.1": Words(r"compost\w*"),
    "5.B.2": Words(r"(anaerobic )?digest(ion|ao)"),
}
"""Rows that the IPCC gives no code, in any language."""

_GASES = {
    "CO2": Words(r"co2|carbon dioxide|dioxido de carbono|dioxyde de carbone"),
    "CH4": Words(r"ch4|methane|metano|метан"),
    "N2O": Words(r"n2o|nitrous oxide|oxido nitroso|oxyde nitreux|protoxyde d azote"),
    "NOx": Words(r"nox"),
    "CO": Words(r"co"),
    "NMVOC": Words(r"nmvocs?|covnm|covdm"),
    "SOx": Words(r"so[x2]"),
}
_EQUIVALENT = re.compile(
    r"co ?2 ?e(q\w*|\b)|\beq\w* (de |en |em )?co ?2|carbon dioxide equiv\w*|\bco ?2 ?экв\w*"
)
_YEAR = r"(?:19[5-9]\d|20\d\d)"
_PUBLICATION = (
    r"(?:ipcc|giec|revised|guidelines|directrices|diretrizes|refinement|base year|ano base"
    r"|submission|submitted( in)?|published( in)?|version|ni[rd]|b[tu]r ?\d?|nc ?\d?|cr[tf])"
)
_OTHER_YEAR = re.compile(
    rf"\b{_PUBLICATION} ?{_YEAR}(?!\d)|\b{_YEAR} (ipcc|guidelines|refinement|submission)\b"
)


@lru_cache(maxsize=4096)
def inventory_year_in(title: str) -> int | None:
    """The one year of a title that is not that of a guideline, a base year or a submission."""
    text = re.sub(r"(?<=\d{4})/\d\d\b", "", title)
    years = set(re.findall(rf"(?<!\d){_YEAR}(?!\d)", _OTHER_YEAR.sub(" ", folded(text))))
    return int(years.pop()) if len(years) == 1 else None


@lru_cache(maxsize=4096)
def gas_in(text: str) -> str:
    """The one gas that a text names, or "". The CO2 of "CO2 eq" is a unit, and no gas."""
    bare = _EQUIVALENT.sub(" ", folded(text))
    named = [gas for gas, words in _GASES.items() if words.are_in(bare)]
    return named[0] if len(named) == 1 else ""


def says_co2_eq(text: str) -> bool:
    return is_co2_eq(text) or bool(_EQUIVALENT.search(folded(text)))
