name: 4D1 CH4 sheet 5 of 8
tab: 4D1 CH4-5
page: A2.7
table: effluent_organics
header:
  Sector: Waste
  Category: Domestic Wastewater Treatment and Discharge
  Category Code: 4D1
  Sheet: 5 of 8 Estimation of Total Organics in Treated Domestic Wastewater Effluent (New)
step: STEP 1B
rows:
  - new: {pathway: pathways}
closing: Add as needed
labels:
  pathway:
    heading: Type of treatment or discharge
    from: pathways
    hint: Choose each pathway that treats wastewater. Leave out untreated discharge, which sheet 7 counts already.
columns:
  A:
    field: national_organics_kg_bod_per_year
    heading: Organically degradable material in wastewater
    symbol: (TOW)
    unit: (kg BOD/yr)
    printed: Sheet 1 of 8
    link: total(regions.C)
  B:
    field: pathway_fraction
    heading: Fraction of wastewater treated exclusively by each wastewater treatment type /{j}^{1}
    symbol: (T_{j})
    unit: (fraction)
    input: fraction
    hint: The sum of U x T on sheet 2. You may type over it.
    offer: lookup(pathways.pathway_fraction, pathway)
    confused: {with: "sum(pathways.C, pathway)", rule: plain-share-sum}
  C:
    field: removed_fraction
    heading: Fraction of organics removed in treatment^{2}
    misprint: {heading: "Faction of organics removed in sludge^{2}"}
    symbol: (TOW_{REM,j})
    unit: (fraction)
    input: fraction
    hint: All organics that treatment removes, by decay as well as in sludge. See Table 6.6b.
    default: {parameter: tow_rem, by: pathway, own_range: false}
  D:
    field: effluent_kg_bod_per_year
    heading: Total organics in treated domestic wastewater effluent
    symbol: (TOW_{EFFtreat})
    unit: (kg BOD/yr)
    printed: D = A x B x (1 – C)
    equation: 6.3d
    total: true
footnotes:
  - ^{1} See Table 6.5.
  - ^{2} See Table 6.6b.
checks:
  - rule: shares-sum
    value: sum(effluent_organics.B)
    at_most: 1
    within: 0.005
    blame: B
    say: The shares T_j sum to {value}, above 1. Each is the sum of U x T, not of T alone.
  - rule: untreated-twice
    each: row
    when: C == 0 and sum(ch4_emissions.E, pathway) > 0 and sum(ch4_emissions.effluent_fraction) > 0
    value: D
    at_most: 0
    blame: C
    mend: {C: 1}
    say: >-
      Nothing is removed here, so this load is untreated, and sheet 7 counts it both as a pathway
      and as effluent. Keep one of the two.
  - {rule: effluent-omitted, carries: pathways.E, factor: C, when: D > 1}
  # Compilers differ on whether on-site systems discharge to water.
  - {rule: effluent-omitted, carries: pathways.E, factor: C, unless: D > 1, severity: note}
