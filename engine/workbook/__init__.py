"""Private: workbooks, written, loaded, evaluated, read and patched."""
