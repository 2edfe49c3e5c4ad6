"""Exports, and the Common Reporting Tables (CRT): written, checked and reconciled."""
