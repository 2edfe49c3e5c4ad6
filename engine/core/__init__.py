"""What every layer needs: errors, notation keys, numbers, units, words and files."""
