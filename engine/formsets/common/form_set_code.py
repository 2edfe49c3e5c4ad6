"""What the package of a form set tells the rest of Wastesheets, in its `definition.py`."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from .calculation import Estimate
from .crt_figures import ComputedTables, Figures, TotalKey
from .fields import Model
from .starter import Started


@dataclass(frozen=True)
class FormSetCode:
    name: str
    """The name of the form set's folder in `worksheets/`."""
    title: str
    covers: str
    """The web page lists the form set under `title`, with this sentence."""
    inputs: type[Model]
    estimate: Callable[[Any], Estimate]
    """Applies the equations to an instance of `inputs`."""
    crt_rows: Mapping[str, Callable[[ComputedTables, TotalKey], Figures]]
    """For each total, such as `4D1 CH4`, the figures that the reporting tables give with it."""
    start: Callable[..., Started] | None = None
    """The starter for `new`. It takes the country, year, population and `start_options`."""
    start_options: tuple[str, ...] = ()
    rank: int = 100
    """The form set's position in lists, lowest first."""
