"""The code of each form set, in a package of its own. `registry.py` finds them."""
