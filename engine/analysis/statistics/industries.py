"""The industry that makes a product, where the product's name leaves no doubt."""

import re

from ...core.wording import folded

_ANIMALS = (
    r"(cattle|buffalo|sheep|goats?|pigs?|chickens?|ducks?|geese|turkeys?|camels?|horses?|asses"
    r"|mules|rabbits and hares|bovine|poultry|beef and buffalo|sheep and goat|mutton goat)"
)
_OIL_CROPS = (
    r"(soya ?bean|soybean|palm|palm ?kernel|olive|sunflower( ?seed)?|rape(seed)?( or canola)?"
    r"|canola|rape and mustard|groundnut|coconut|cotton ?seed|linseed|maize( germ)?|sesame( ?seed)?"
    r"|safflower( seed)?|rice ?bran|vegetable|edible)"
)
_FRUITS = r"(fruit|vegetable|orange|apple|grape|grapefruit|pineapple|lemon|mango|tomato)s?"
# Each pattern must match the whole name, so "Sugar cane" and "Beer imports" belong to none.
_PRODUCTS = {
    "Alcohol refining": r"alcohol( refining| non food)?|(fuel |bio ?)?ethanol|spirits"
    r"|(undenatured )?ethyl alcohol",
    "Beer and malt": r"beer( and malt| of (barley|maize|millet|sorghum)( malted)?)?"
    r"|malt( whether or not roasted)?",
    "Coffee": r"coffee (decaffeinated or )?roasted|(roasted|instant|soluble|processed) coffee"
    r"|coffee( extracts)?",
    "Dairy products": r"dairy( products)?|milk( excluding butter)?|yogh?urt"
    r"|cheese( all kinds| from (whole|skimmed) cow milk| from milk of \w+ fresh or processed)?"
    r"|butter( and ghee| of \w+ milk)?|(whole|skim) milk (and whey )?(powder|condensed|evaporated)"
    r"|evaporated (and )?condensed milk|milk powder",
    "Fish processing": r"fish processing|(processed|canned) fish|fish ?meal",
    "Iron and steel": r"iron (and )?steel|(crude )?steel|pig iron",
    "Meat and poultry": rf"meat( (and )?poultry)?|{_ANIMALS} ?meat( primary)?|beef|pork"
    rf"|meat of {_ANIMALS}( with the bone)?( fresh or chilled)?",
    "Nitrogen fertiliser": r"nitrogen(ous)? fertili[sz]ers?|urea|ammonium (nitrate( an)?|sulphate)",
    "Organic chemicals": r"organic chemicals",
    "Petroleum refineries": r"petroleum refin(eries|ing)|refined petroleum( products)?",
    "Plastics and resins": r"plastics( (and )?resins)?|synthetic resins",
    "Pulp and paper": r"pulp (and )?paper|paper( and paperboard)?|wood pulp|pulp for paper",
    "Soap and detergents": r"soaps?( (and )?detergents)?|detergents",
    "Starch": r"starch(es)?( of \w+)?|(maize|corn|cassava|potato|wheat|rice) starch",
    "Sugar refining": r"sugar( refining| refined| raw centrifugal| raw equivalent)?"
    r"|(refined|raw) sugar|raw cane or beet sugar( centrifugal only)?",
    "Vegetable oils": rf"{_OIL_CROPS} oils?( crude| virgin)?|oil of {_OIL_CROPS}",
    "Vegetables, fruits and juices": rf"vegetables fruits (and )?juices|juice of {_FRUITS}"
    rf"|{_FRUITS} juices?( concentrated)?|canned {_FRUITS}|tomato paste|paste of tomatoes",
    "Wine and vinegar": r"wines?( (and )?vinegar)?|vinegar",
}


def industry_of(item: str) -> str | None:
    """The label of the industry that makes a product. None for raw crops and anything in doubt."""
    name = re.sub(r"^total | total$", "", folded(item))
    return next((label for label, names in _PRODUCTS.items() if re.fullmatch(names, name)), None)
