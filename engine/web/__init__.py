"""The local web page: like `cli`, a thin layer over the public functions."""
