"""Self-contained pages from the templates. Every value is escaped."""

from functools import cache
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from ..core.categories import category_name, with_name
from ..core.formatting import format_number
from ..core.version import version
from .page_words import for_the_page


def render(template: str, **values: object) -> bytes:
    environment = template_environment(Path(__file__).parent / "templates")
    page = environment.get_template(template).render(version=version(), **values)
    # A file's name need not be valid Unicode.
    return page.encode(errors="replace")


@cache
def template_environment(folder: Path) -> Environment:
    environment = Environment(
        loader=FileSystemLoader(folder),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= {
        "shown": format_number,
        "with_name": with_name,
        "category_name": category_name,
        "for_the_page": for_the_page,
    }
    return environment
