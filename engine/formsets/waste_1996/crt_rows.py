"""The figures of Table5.A and Table5.D, from Module 6 of the 1996 Workbook."""

from ...core.amounts import close, number_in
from ...core.notation import BLANK, Amount, Key, total
from ...core.wording import folded
from ..common import field_names as F
from ..common.crt_figures import (
    GG_PER_KG,
    ComputedTables,
    Figure,
    Figures,
    TotalKey,
    mean,
    of_row,
    recovery,
    shared,
    summed,
)
from ..landfill.crt_rows import CLASSES, MANAGED, SPLIT, UNCATEGORISED, UNMANAGED, by_site
from ..landfill.sites import emitted_by_class
from ..wastewater_2019.crt_rows import DOMESTIC, INDUSTRIAL, THOUSANDS

# In 1996 a managed site has an MCF of 1, as an anaerobic one has now.
_ROWS = {MANAGED: f"{MANAGED}.a", UNMANAGED: UNMANAGED, UNCATEGORISED: UNCATEGORISED}
_WATERS = {
    "6B2": (DOMESTIC, "regions", "domestic_emissions", "bod"),
    "6B1": (INDUSTRIAL, "industries", "industrial_emissions", "cod"),
}


def disposal(computed: ComputedTables, of: TotalKey) -> Figures:
    emitted, waste = computed.emitted(of), computed.total("disposal", F.WASTE_GG)
    sites = _sites(computed, waste)
    weights = {code: share.amount * mcf.amount for code, (share, mcf) in sites.items()}
    generated = shared(computed.total("disposal", F.GENERATED_GG_CH4), weights)
    recovered = computed.total("disposal", F.RECOVERED_GG_CH4)
    figures = of_row("5.A", CH4=emitted)
    for code, part in _emitted(emitted, generated, recovered).items():
        share, mcf = sites[code]
        activity = waste.times(share.amount) if share.amount != BLANK else Figure()
        figures |= of_row(_ROWS[code], activity=activity.loosely(), mcf=mcf.loosely(), CH4=part)
    by_row = {_ROWS[code]: part.amount for code, part in generated.items()}
    return figures | by_site([recovered], by_row)


def _class_of(site: str) -> str:
    name = folded(site)
    if name.startswith(("unmanaged", "un managed")):
        return UNMANAGED
    return MANAGED if name.startswith("managed") else UNCATEGORISED


def _sites(computed: ComputedTables, waste: Figure) -> dict[str, tuple[Figure, Figure]]:
    """Each site class's share and MCF. All is uncategorised unless 6-1C gives the MCF used."""
    used = mean(
        computed.column("disposal", F.MCF_FRACTION), computed.column("disposal", F.WASTE_GG)
    )
    weighted = computed.total("sites", F.WEIGHTED_MCF_FRACTION)
    if not (waste.is_number and weighted.is_number and close(weighted.amount, used.amount)):
        return dict.fromkeys(_ROWS, (Figure(), Figure())) | {UNCATEGORISED: (Figure(1.0), used)}
    found = {}
    for code in _ROWS:
        rows = [n for n, row in enumerate(computed.rows("sites")) if _class_of(row.site) == code]
        shares = [computed.at("sites", n, F.WASTE_FRACTION) for n in rows]
        mcfs = [computed.at("sites", n, F.MCF_FRACTION) for n in rows]
        found[code] = summed(shares), mean(mcfs, shares)
    return found


def _emitted(emitted: Figure, generated: dict[str, Figure], recovered: Figure) -> dict[str, Figure]:
    amounts: dict[str, Amount] = {code: part.amount for code, part in generated.items()}
    net = number_in(total(amounts.values())) - number_in(recovered.amount)
    if isinstance(emitted.amount, Key) or net <= 0:
        return shared(emitted, amounts)
    by_name = {name: amounts[code] for name, code in CLASSES.items()}
    parts = emitted_by_class(by_name, recovered.amount, 1 - emitted.amount / net)
    return {
        code: Figure(parts[name], emitted.cells, False, SPLIT) for name, code in CLASSES.items()
    }


def wastewater(computed: ComputedTables, of: TotalKey) -> Figures:
    """The figures of 5.D.1 or 5.D.2. In the 1996 method, CH4 includes that from sludge."""
    code, sources, emissions, unit = _WATERS[of.category]
    water, sludge = (
        computed.total(sources, f"{stream}_kg_{unit}_per_year")
        for stream in ("wastewater", "sludge")
    )
    direct = computed.total(emissions, f"organics_kg_{unit}_per_year")
    return of_row(
        code,
        organics=summed([water, sludge]).otherwise(direct).times(GG_PER_KG),
        sludge=sludge.times(GG_PER_KG),
        CH4=computed.emitted(of),
        **recovery(computed.in_gg(emissions, F.RECOVERED_KG_CH4_PER_YEAR)),
    )


def sewage(computed: ComputedTables, of: TotalKey) -> Figures:
    names = ("population", F.PROTEIN_KG_PER_PERSON_YEAR, F.KG_N_PER_KG_PROTEIN)
    people, protein, content = (computed.column("sewage", name) for name in names)
    rows = zip(people, protein, content, strict=True)
    nitrogen = summed(count.times(eaten.amount * part.amount) for count, eaten, part in rows)
    return of_row(
        DOMESTIC,
        effluent=computed.emitted(of),
        nitrogen=nitrogen.times(GG_PER_KG),
        population=summed(people).times(THOUSANDS),
        protein=mean(protein, people),
        nitrogen_in_protein=mean(content, people),
    )
