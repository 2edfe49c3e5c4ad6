"""The argument that names a form set. Its help lists them all, and so imports their code."""

from typing import Annotated

import typer

from ..formsets.registry import FORM_SETS

Forms = Annotated[
    str, typer.Argument(help=f"The set of worksheets: {', '.join(FORM_SETS)}, or sector.")
]
