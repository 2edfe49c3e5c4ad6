"""A seeded mutation benchmark: plant faults in workbooks, and see what the auditor finds.

For wastewater, a random `country` is laid onto the printed `forms` as a `model` of cells and
formulas. `faults` edit the model, and the `typist` or the `template` turns it into a file. The
`older` editions have their own forms, countries and rulings, and share the rest. The
`landfill` layouts are `fixed`, so their faults are planted in the text of a filled workbook's
formulas. Each is a `suite`, and `scoring` states how an audit of a suite's file is judged. The
auditor is reached through the public API alone.
"""
