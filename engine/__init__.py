"""Write, read, recompute and audit the IPCC waste-sector worksheets.

The names in `__all__` are the whole public API, and keep working in later releases. Every
module and every other name is private, and may change.
"""

# `audit` and `defaults` are also private subpackages. Those are imported by now, so the
# functions take their names for good.
from .analysis.diff.job import diff
from .analysis.series.job import series
from .analysis.uncertainty.job import uncertainty
from .analysis.uncertainty.outcome import Uncertainty
from .api import blank, compute, defaults, demo, explain, extract, fill, new, repair
from .auditing import audit
from .conversion.job import convert
from .conversion.outcome import Conversion
from .errors import InputError, OutputError, WastesheetsError, WastesheetsWarning
from .outcomes import Audit
from .reporting.job import export
from .web.job import serve

__all__ = [
    "Audit",
    "Conversion",
    "InputError",
    "OutputError",
    "Uncertainty",
    "WastesheetsError",
    "WastesheetsWarning",
    "audit",
    "blank",
    "compute",
    "convert",
    "defaults",
    "demo",
    "diff",
    "explain",
    "export",
    "extract",
    "fill",
    "new",
    "repair",
    "series",
    "serve",
    "uncertainty",
]
