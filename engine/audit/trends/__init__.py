"""The checks across the years of one country."""
