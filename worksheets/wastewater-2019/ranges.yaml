name: Supplement on uncertainty ranges
tab: Uncertainty
table: ranges
header:
  Sector: Waste
  Category: Wastewater Treatment and Discharge
  Category Code: 4D
  Sheet: Supplement S3 Country-specific Uncertainty Ranges
step: NOT PART OF THE PRINTED WORKSHEETS
rows:
  - new: {input: ranges}
closing: Add as needed
labels:
  input: {heading: Input, width: 52, choices: inputs, repeats: true}
  row:
    heading: Only for rows with this label
    optional: true
    hint: Leave empty for every row of that sheet.
columns:
  A:
    field: minus_percent
    heading: Lower end of the 95% interval^{1}
    unit: (% below the value)
    input: factor
    hint: Type 30 for 30% below the value.
  B:
    field: plus_percent
    heading: Upper end of the 95% interval^{1}
    unit: (% above the value)
    input: factor
    hint: Type 100 for twice the value.
beside:
  between_years:
    heading: Error in one year and in the next
    input: choice
    options: [correlated, independent]
    optional: true
    added: true
    hint: Used for the uncertainty of the trend. To keep the IPCC's range, leave the lower and upper ends empty.
footnotes:
  - ^{1} A range given here replaces the IPCC's in the uncertainty analysis. It changes no total.
