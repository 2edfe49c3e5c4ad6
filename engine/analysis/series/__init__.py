"""Write workbooks for many years from one table of inputs, and build that table from them."""
