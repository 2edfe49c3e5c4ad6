"""Write correct formulas another way."""

from random import Random

from .expressions import Call, Expr, Number, Operation, Ref, Span, Spot, chain, evaluate
from .forms import FORMS
from .model import Content, Model, Role, same


def rewrites(model: Model, rng: Random, *roles: Role) -> dict[Spot, Content]:
    """Equivalents for about half the columns. Most are filled down, and some vary by row."""
    habits: dict[tuple[str, str, Role], tuple[float, float]] = {}
    edits: dict[Spot, Content] = {}
    for spot in model.having(*roles):
        column = (spot.form, spot.letter, model.roles[spot])
        chance, seed = habits.setdefault(column, (rng.random(), rng.random()))
        if chance < 0.5 and (formula := model.formula(spot)):
            edits[spot] = _equivalent(model, spot, formula, rng if chance < 0.1 else Random(seed))
    return edits


def still_equivalent(mutant: Model, edits: dict[Spot, Content]) -> dict[Spot, Content]:
    """Leave out what a fault has made a second fault, such as a PRODUCT that skips a blank."""
    values = mutant.values()
    return {
        spot: new
        for spot, new in edits.items()
        if not isinstance(new, Expr) or same(evaluate(new, values.__getitem__), values[spot])
    }


def _equivalent(model: Model, spot: Spot, formula: Expr, rng: Random) -> Content:
    if model.roles[spot] == "constant":
        if isinstance(formula, Operation) and formula.sign == "/":
            over, under = (_value(part) for part in formula.parts)
            return rng.choice([over / under, chain("/", over / 4, under / 4)])
        return rng.choice([1e-6, chain("/", 1, 1_000_000)])
    match formula:
        case Call("SUM", (Span(spots) as span,)):
            listed, subtotal = tuple(map(Ref, spots)), (Number(9), span)
            return rng.choice([chain("+", *spots), Call("SUM", listed), Call("SUBTOTAL", subtotal)])
        case Operation("-", (Operation("*", (Operation("-", (load, sludge)), factor)), recovered)):
            gross = chain("-", chain("*", load, factor), chain("*", sludge, factor))
            turned = chain("*", factor, chain("-", load, sludge))
            return chain("-", rng.choice([gross, turned]), recovered)
        case Operation("-" | "/" as sign, (Operation("*") as gross, last)):
            return chain(sign, _product(model, _factors(gross), rng), last)
        case Operation("-", (gross, last)):
            return Call("SUM", (gross, chain("*", -1, last)))
    return _product(model, _factors(formula), rng)


def _value(constant: Content) -> float:
    value = evaluate(constant, lambda _: None) if isinstance(constant, Expr) else constant
    return float(value or 0)


def _factors(formula: Expr) -> list[Expr]:
    if isinstance(formula, Operation) and formula.sign == "*":
        return [factor for part in formula.parts for factor in _factors(part)]
    return [formula]


def _are_neighbours(cells: list[Spot]) -> bool:
    return "".join(cell.letter for cell in cells) in "".join(FORMS[cells[0].form].columns)


def _product(model: Model, factors: list[Expr], rng: Random) -> Expr:
    cells = [factor.spot for factor in factors if isinstance(factor, Ref)]
    constant = next((cell for cell in cells if model.roles[cell] == "constant"), None)
    way = rng.choice(["reordered", "function", "range", "spelled out", "spelled out"])
    if way == "range" and len(cells) == len(factors) and _are_neighbours(cells):
        return Call("PRODUCT", (Span(tuple(cells)),))
    if way == "function":
        return Call("PRODUCT", tuple(factors))
    if way == "spelled out" and constant:
        rest = chain("*", *(factor for factor in factors if factor != Ref(constant)))
        match model.cells[constant]:
            case float(number):
                return chain("*", rest, number)
            case Operation("/", (over, under)):
                return chain("/", chain("*", rest, over), under)
        return chain("/", rest, rng.choice([Number(1e6), chain("^", 10, 6)]))
    match way, factors:
        case "spelled out", [load, share, Operation("-", (_, removed))]:
            return chain("-", chain("*", load, share), chain("*", load, share, removed))
    return chain("*", *rng.sample(factors, len(factors)))
