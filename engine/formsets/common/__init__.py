"""What the form sets share: kinds of input, tables of results, starters and CRT figures."""
