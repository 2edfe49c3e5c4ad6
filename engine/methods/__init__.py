"""Private: the IPCC equations as pure functions. Nothing here knows of a spreadsheet."""
