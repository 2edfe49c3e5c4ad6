"""Find the formulas that are wrong, what each costs, and what each should be."""
