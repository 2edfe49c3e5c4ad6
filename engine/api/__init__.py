"""The public functions and their results. `wastesheets/__init__.py` lists them."""
