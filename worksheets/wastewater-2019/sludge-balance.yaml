name: Supplement on the sludge balance
tab: Sludge balance
table: sludge_destinations
header:
  Sector: Waste
  Category: Wastewater Treatment and Discharge
  Category Code: 4D
  Sheet: Supplement S2 Balance of Removed Sludge by Destination
step: NOT PART OF THE PRINTED WORKSHEETS
rows:
  - new: {destination: destinations}
closing: Add as needed
labels:
  destination:
    heading: Destination
    options: [Landfill, Incineration, Composting, Agriculture, Other]
columns:
  A:
    field: aerobic_tonnes_per_year
    heading: Sludge from aerobic plants^{1}
    unit: (tonnes sludge/yr)
    width: 28
    input: amount
    optional: true
    hint: Raw sludge, as tonnes of dry mass. It must sum to column A of 4D1 CH4 sheet 3.
    total: true
  B:
    field: septic_kg_bod_per_year
    heading: Organics in sludge from septic systems^{2}
    unit: (kg BOD/yr)
    width: 28
    input: amount
    optional: true
    hint: It must sum to the total of 4D1 CH4 sheet 4, minus what is brought to plants.
    total: true
  C:
    field: industrial_kg_cod_per_year
    heading: Organics in sludge from industry^{3}
    unit: (kg COD/yr)
    width: 28
    input: amount
    optional: true
    hint: It must sum to column B of 4D2 CH4 sheet 3.
    total: true
footnotes:
  - ^{1} Must match column A of 4D1 CH_{4} sheet 3 of 8.
  - ^{2} Must match the total of 4D1 CH_{4} sheet 4 of 8, minus what is brought to plants.
  - ^{3} Must match column B of 4D2 CH_{4} sheet 3 of 3.
checks:
  - rule: sludge-balance
    when: sum(sludge_destinations.A) + sum(sludge_destinations.B) + sum(sludge_destinations.C) > 0
    value: sum(sludge_destinations.A)
    equals: sum(aerobic_sludge.A)
    within_part: 0.005
    blame: A
    mend: false
    say: The destinations take {value} t of sludge, and the aerobic plants remove {limit} t.
  - rule: sludge-balance
    when: sum(sludge_destinations.A) + sum(sludge_destinations.B) + sum(sludge_destinations.C) > 0
    value: sum(sludge_destinations.B)
    equals: sum(septic_sludge.D) - sum(septic_transfers.C)
    within_part: 0.005
    blame: B
    mend: false
    say: The destinations take {value} kg BOD, and the septic systems remove {limit} kg that no plant receives.
  - rule: sludge-balance
    when: sum(sludge_destinations.A) + sum(sludge_destinations.B) + sum(sludge_destinations.C) > 0
    value: sum(sludge_destinations.C)
    equals: sum(industrial_ch4_emissions.B)
    within_part: 0.005
    blame: C
    mend: false
    say: The destinations take {value} kg COD, and industry removes {limit} kg.
