"""Every printed sheet, of any edition, by its id."""

from . import forms_2019
from .older import forms_1996, forms_2006

FORMS = {form.id: form for part in (forms_2019, forms_2006, forms_1996) for form in part.PRINTED}
