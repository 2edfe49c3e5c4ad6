"""The locators: find each form in a workbook, and the rows and columns of its cells."""
