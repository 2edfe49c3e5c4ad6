"""Read a sector workbook: its data sheets, and its worksheets as they stand in each year."""
