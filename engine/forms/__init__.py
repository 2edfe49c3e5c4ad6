"""Private: the sheet declarations and their expression language."""
