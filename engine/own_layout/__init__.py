"""Workbooks in a layout of their own: checked with a map or without, and maps drafted."""
