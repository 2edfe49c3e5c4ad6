# The public names. Type checkers read this file, and `__init__.py` imports each on first use.

from .api.audit import audit as audit
from .api.audit_outcome import Audit as Audit
from .api.blank import blank as blank
from .api.compute import compute as compute
from .api.conversion_outcome import Conversion as Conversion
from .api.convert import convert as convert
from .api.defaults import defaults as defaults
from .api.demo import demo as demo
from .api.diff import diff as diff
from .api.explain import explain as explain
from .api.export import export as export
from .api.extract import extract as extract
from .api.fill import fill as fill
from .api.key_categories import key_categories as key_categories
from .api.new import new as new
from .api.repair import repair as repair
from .api.series import series as series
from .api.submission import SubmissionFolder as SubmissionFolder
from .api.submission import submission as submission
from .api.uncertainty import uncertainty as uncertainty
from .api.uncertainty_outcome import Uncertainty as Uncertainty
from .core.errors import InputError as InputError
from .core.errors import OutputError as OutputError
from .core.errors import WastesheetsError as WastesheetsError
from .core.errors import WastesheetsWarning as WastesheetsWarning
from .web.serve import serve as serve
