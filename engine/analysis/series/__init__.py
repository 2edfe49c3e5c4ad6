"""Many years from one table of inputs, and that table from many years."""
