"""Name sets of worksheets for a user, who does not know their ids."""

from ..core.formatting import format_list
from ..formsets.registry import form_set


def titles_of(*names: str) -> str:
    """Such as `Solid Waste Disposal (2019)` for `landfill-2019`."""
    return format_list(f"{forms.title} ({forms.edition})" for forms in map(form_set, names))
