"""Private: changed copies of a workbook that keep everything else in it."""
