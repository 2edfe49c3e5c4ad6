"""Wastesheets."""
