"""Plant faults in any filled workbook whose layout is known.

A form set brings a `Layout`, which lists its columns and totals, and its own faults of input.
"""
