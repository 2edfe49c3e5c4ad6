"""Module 6 of the Revised 1996 Workbook: `waste-1996`."""
