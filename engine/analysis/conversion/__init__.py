"""Move an inventory to a later edition, and account for every input and every change."""
