"""A seeded mutation benchmark: plant faults in workbooks, and see what the auditor finds.

A random `country` is laid onto the printed `forms` as a `model` of cells and formulas. `faults`
edit the model, and the `typist` or the `template` turns it into a file. `scoring` states how an
audit of that file is judged. The auditor is reached through the public API alone.
"""
