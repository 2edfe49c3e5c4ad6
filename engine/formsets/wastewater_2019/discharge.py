"""How effluent nitrogen is shared out for discharge, in 4D1 and 4D2 alike."""

from collections.abc import Iterable

from ...core.notation import Amount, total
from ..common import field_names as F
from ..common.calculation import Table, given
from .inputs import Discharging


class Discharge:
    """Each receiving water takes a fraction of all effluent. The other rows keep the rest."""

    def __init__(self, rows: Iterable[Discharging], effluent: Table) -> None:
        self._effluent = effluent
        self._kept_fraction: Amount = 1 - total(given(row.effluent_fraction) for row in rows)

    def nitrogen_kg(self, row: Discharging, *labels: str) -> Amount:
        """The nitrogen that a row discharges. `labels` identify its row of effluent."""
        if row.effluent_kg_n_per_year is not None:
            return row.effluent_kg_n_per_year
        if row.effluent_fraction is not None:
            return self._effluent.result(F.EFFLUENT_KG_N_PER_YEAR) * row.effluent_fraction
        return self._effluent.first(F.EFFLUENT_KG_N_PER_YEAR, *labels) * self._kept_fraction
