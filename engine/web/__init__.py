"""The local page: a shell over the public functions, as `cli` is."""
