"""Write, read, recompute and audit the IPCC waste-sector worksheets.

The names in `__all__` are the whole public API, and keep working in later releases. Every
module and every other name is private, and may change.
"""

import lazy_loader

# Two private subpackages have the names of public functions. Python binds a subpackage's name
# only when it first imports it, so after this the names are free for the functions.
from . import audit, defaults

del audit, defaults

__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
