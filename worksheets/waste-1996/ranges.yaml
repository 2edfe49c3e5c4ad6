like: ../wastewater-2019/ranges
header:
  Category: Module 6 of the Revised 1996 Workbook
  Category Code: "6"
  Sheet: Supplement Country-specific Uncertainty Ranges
footnotes:
  - ^{1} The module gives no ranges, so only those given here count. They change no total.
