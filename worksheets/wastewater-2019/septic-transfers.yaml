# The chapter moves only the organics, so the N2O sheets do not change. Nor does sheet 3 of 8: a
# plant's sludge is the tonnage that the compiler gives, from all its influent.
name: Supplement on septic sludge brought to plants
tab: Septic sludge to plants
spare: true
table: septic_transfers
header:
  Sector: Waste
  Category: Domestic Wastewater Treatment and Discharge
  Category Code: 4D1
  Sheet: Supplement S4 Septic Sludge that is Brought to Treatment Plants
step: NOT PART OF THE PRINTED WORKSHEETS
rows:
  - new: {pathway: receiving_plants}
closing: Add as needed
labels:
  pathway:
    heading: Plant that receives it
    from: pathways
    repeats: true
    hint: Choose a pathway of 4D1 CH4 sheet 2.
columns:
  A:
    field: sludge_kg_bod_per_year
    heading: Organics emptied from all septic systems
    symbol: (S_{septic})
    unit: (kg BOD/yr)
    printed: 4D1 CH4 sheet 4
    link: total(septic_sludge.D)
  B:
    field: transferred_fraction
    heading: Share that is brought to this plant
    unit: (fraction)
    input: fraction
    hint: The IPCC has no default. The rest belongs on the sludge balance.
  C:
    field: transferred_kg_bod_per_year
    heading: Organics that join the plant's influent^{1}
    unit: (kg BOD/yr)
    printed: C = A x B
  D:
    field: removed_fraction
    heading: Share of them that the plant removes
    symbol: (TOW_{REM,j})
    unit: (fraction)
    input: fraction
    offer: among(effluent_organics.C, pathway)
    hint: From 4D1 CH4 sheet 5. You may type over it.
  E:
    field: effluent_kg_bod_per_year
    heading: Organics that join the treated effluent^{2}
    unit: (kg BOD/yr)
    printed: E = C x (1 – D)
    equation: 6.3d
    total: true
footnotes:
  - ^{1} Column A of 4D1 CH_{4} sheet 7 of 8 adds them to this pathway's rows (see page 6.26 of the /{2019 Refinement}).
  - ^{2} The discharge rows of that sheet take them together with the total of sheet 5 of 8.
checks:
  - rule: shares-sum
    value: sum(septic_transfers.B)
    at_most: 1
    within: 0.005
    blame: B
    say: The plants take {value} times the sludge that is emptied from septic systems.
  - rule: shares-sum
    each: row
    value: D
    at_most: 1
    blame: D
    say: The plant removes {value} times its load. If sheet 5 of 8 has it twice, type one fraction here.
  - rule: septic-sludge-misplaced
    each: row
    when: sum(septic_sludge.A, pathway) > 0
    value: C
    at_most: 0
    blame: B
    say: "{value} kg BOD is brought to a pathway that is itself a septic system on sheet 4 of 8."
  - rule: septic-sludge-misplaced
    each: pathway
    value: sum(ch4_emissions.septic_kg_bod_per_year, pathway)
    at_least: sum(septic_transfers.C, pathway)
    within_part: 0.005
    blame: B
    mend: false
    say: >-
      This plant receives {limit} kg BOD, but its rows on sheet 7 of 8 take only {value} kg. It is
      divided in proportion to their loads on sheet 2 of 8.
