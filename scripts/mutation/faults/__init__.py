"""The faults that can be planted, by family."""
