"""Write, read, recompute and audit the IPCC waste-sector worksheets.

The names in `__all__` are the whole public API, and keep working in later releases. Every
module and every other name is private, and may change.
"""

# `audit` and `defaults` are also private subpackages. Those are imported by now, so the
# functions take their names for good.
from .api.audit import audit
from .api.audit_outcome import Audit
from .api.blank import blank
from .api.compute import compute
from .api.conversion_outcome import Conversion
from .api.convert import convert
from .api.defaults import defaults
from .api.demo import demo
from .api.diff import diff
from .api.draft_map import draft_map
from .api.explain import explain
from .api.export import export
from .api.extract import extract
from .api.fill import fill
from .api.key_categories import key_categories
from .api.new import new
from .api.repair import repair
from .api.series import series
from .api.submission import SubmissionFolder, submission
from .api.uncertainty import uncertainty
from .api.uncertainty_outcome import Uncertainty
from .core.errors import InputError, OutputError, WastesheetsError, WastesheetsWarning
from .web.serve import serve

__all__ = [
    "Audit",
    "Conversion",
    "InputError",
    "OutputError",
    "SubmissionFolder",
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
    "draft_map",
    "explain",
    "export",
    "extract",
    "fill",
    "key_categories",
    "new",
    "repair",
    "series",
    "serve",
    "submission",
    "uncertainty",
]
