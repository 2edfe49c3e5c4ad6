"""Private: our own workbooks, from the declarations and an inventory."""
