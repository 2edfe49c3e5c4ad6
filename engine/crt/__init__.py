"""The UNFCCC's Common Reporting Tables (CRT): written, read, checked and reconciled."""
