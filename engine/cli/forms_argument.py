"""The argument that names a form set. Its help lists them all, and so imports their code."""

from typing import Annotated

import typer

from ..formsets.registry import FORM_SETS

Forms = Annotated[str, typer.Argument(help=f"One of {', '.join(FORM_SETS)}, or sector.")]
