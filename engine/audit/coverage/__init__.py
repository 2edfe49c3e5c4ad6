"""Give every figure of a workbook a role, and examine what lies around the forms."""
