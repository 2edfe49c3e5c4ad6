"""What writing and reading share: where our forms stand, and the formulas that they hold."""
