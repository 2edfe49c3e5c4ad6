"""`python -m wastesheets`."""

from .cli.main import main

main()
