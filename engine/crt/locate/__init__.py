"""Find the figures of reporting tables, in any dialect."""
