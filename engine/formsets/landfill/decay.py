"""One stream of waste, from its deposits to the CH4 that they generate."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from ...core.notation import BLANK, Amount, Key
from ...methods import landfill_2006 as equations
from ..common import field_names as F
from ..common.calculation import Table
from ..common.fields import Row
from .sites import Sites, is_plain_zero


@dataclass(frozen=True)
class Waste:
    """What is deposited in each year, and how it decays."""

    table: str
    deposited_gg: Sequence[Amount]
    doc_fraction: Sequence[Amount]
    """Each year's waste keeps the DOC of the year in which it was deposited."""
    docf_fraction: Amount
    k_per_year: Amount


class Stream:
    """The decay of one waste at the sites that receive it."""

    def __init__(self, waste: Waste, destination: Sites, settings: Table) -> None:
        self.waste, self.sites = waste, destination
        self.mcf = destination.shares.column(F.MCF_FRACTION)
        self.ch4_fraction = settings.first(F.CH4_FRACTION_OF_GAS)
        self.start_month = equations.start_month(settings.first(F.DELAY_MONTHS))

    def table(self) -> Table:
        return result_table(self.waste.table, self._decay(self.mcf))

    def generated_at(self, site_class: str) -> list[Amount]:
        """CH4 from the waste that one class of site received."""
        years = self._decay(self.sites.mcf_by_class[site_class])
        return [year[F.GENERATED_GG_CH4] for year in years]

    def stored(self) -> list[Amount]:
        docf, years = self.waste.docf_fraction, self._years(self.mcf)
        return [equations.stored_gg_c(waste, doc, docf, mcf) for waste, doc, mcf in years]

    def _years(self, mcfs: Sequence[Amount]) -> Iterator[tuple[Amount, Amount, Amount]]:
        return zip(self.waste.deposited_gg, self.waste.doc_fraction, mcfs, strict=True)

    def _decay(self, mcfs: Sequence[Amount]) -> Iterator[dict[str, Amount]]:
        period = equations.first_period_years(self.start_month)
        remaining_at_first = equations.remaining_fraction(self.waste.k_per_year, period)
        decaying_at_first = equations.decaying_fraction(self.waste.k_per_year, period)
        remaining = equations.remaining_fraction(self.waste.k_per_year)
        decaying = equations.decaying_fraction(self.waste.k_per_year)
        stock: Amount = BLANK
        for index, (waste, doc, mcf) in enumerate(self._years(mcfs)):
            deposited = equations.ddocm_deposited_gg(waste, doc, self.waste.docf_fraction, mcf)
            left = equations.new_ddocm_remaining_gg(deposited, remaining_at_first)
            decomposed = equations.new_ddocm_decomposed_gg(deposited, decaying_at_first)
            if index == 0:
                stock = left
            else:
                decomposed = _with_older_waste(decomposed, stock, decaying)
                stock = equations.all_ddocm_accumulated_gg(left, stock, remaining)
            yield {
                "deposited_gg": waste,
                "ddocm_deposited_gg": deposited,
                "ddocm_accumulated_gg": stock,
                "ddocm_decomposed_gg": decomposed,
                F.GENERATED_GG_CH4: equations.generated_gg_ch4(decomposed, self.ch4_fraction),
            }


def _with_older_waste(new_decomposed: Amount, stock: Amount, decaying: Amount) -> Amount:
    # All of such a year's CH4 would come from the missing history, so 0 would be a false figure.
    if is_plain_zero(new_decomposed) and isinstance(stock, Key) and stock == BLANK:
        return BLANK
    return equations.all_ddocm_decomposed_gg(new_decomposed, stock, decaying)


def result_table(name: str, rows: Iterable[dict[str, Amount]]) -> Table:
    """A table of results, which has no inputs of its own."""
    table, no_inputs = Table(name), Row()
    for values in rows:
        table.add(no_inputs, **values)
    return table
