"""Private: the printed sheets as data, a folder per form set."""
