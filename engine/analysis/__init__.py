"""Private: explain, compare and convert estimates, build series, and work out uncertainty."""
