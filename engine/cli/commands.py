"""The table of commands. A command's module is imported only when it is run or described."""

from collections.abc import Iterator, Mapping
from importlib import import_module
from typing import Annotated, Any

import typer
from typer.core import TyperGroup

from ..core.version import version

COMMANDS = {
    "demo": "demo",
    "blank": "blank",
    "new": "new",
    "fill": "fill",
    "extract": "extract",
    "compute": "compute",
    "audit": "audit",
    "map": "map",
    "repair": "repair",
    "submission": "submission",
    "explain": "explain",
    "uncertainty": "uncertainty",
    "key-categories": "key_categories",
    "convert": "convert",
    "series": "series",
    "diff": "diff",
    "export": "export",
    "serve": "serve",
    "defaults": "defaults",
}
"""Each command's module, which has a function of its own name. `--help` keeps this order."""


class _Commands(Mapping[str, Any]):
    def __getitem__(self, name: str) -> Any:
        module = COMMANDS[name]
        alone = typer.Typer(add_completion=False, rich_markup_mode=None)
        alone.command(name)(getattr(import_module(f".{module}", __package__), module))
        return typer.main.get_command(alone)

    def __iter__(self) -> Iterator[str]:
        return iter(COMMANDS)

    def __len__(self) -> int:
        return len(COMMANDS)


class _LazyGroup(TyperGroup):
    def __init__(self, **settings: Any) -> None:
        settings["commands"] = _Commands()
        super().__init__(**settings)


app = typer.Typer(
    cls=_LazyGroup, no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None
)


def _show_version(asked: bool) -> None:
    if asked:
        typer.echo(f"wastesheets {version()}")
        raise typer.Exit


@app.callback()
def _root(
    _: Annotated[
        bool, typer.Option("--version", callback=_show_version, help="Print the version.")
    ] = False,
) -> None:
    """Write, read, recompute and audit the IPCC waste-sector worksheets.

    Exit codes: 0 if done, 1 if an audit found an error, 2 for wrong usage or an unusable file.
    """
