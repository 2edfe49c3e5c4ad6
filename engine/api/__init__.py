"""The public functions and their results. `wastesheets/__init__.pyi` lists them."""
