"""Write, read, recompute and audit the IPCC waste-sector worksheets.

The names in `__all__` are the whole public API, and keep working in later releases. Every
module and every other name is private, and may change.
"""

# `audit` and `defaults` are also private subpackages. Those are imported by now, so the
# functions take their names for good.
from .api.audit_outcome import Audit
from .api.auditing import audit
from .api.basics import blank, compute, defaults, demo, explain, extract, fill, new, repair
from .api.conversion_outcome import Conversion
from .api.converting import convert
from .api.diffing import diff
from .api.exporting import export
from .api.uncertainties import uncertainty
from .api.uncertainty_outcome import Uncertainty
from .api.years import series
from .errors import InputError, OutputError, WastesheetsError, WastesheetsWarning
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
