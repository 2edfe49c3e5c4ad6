name: Worksheet 6-2, sheet 4 of 4
tab: 6-2 sheet 4
page: Worksheet 6-2
table: domestic_emissions
header:
  Module: Waste
  Submodule: Methane Emissions from Domestic and Commercial Wastewater and Sludge Treatment
  Worksheet: 6-2
  Sheet: 4 of 4 Estimation of Methane Emissions from Domestic/Commercial Wastewater and Sludge
step: STEP 4
always: true
excused: A + 0 == 0
rows:
  - listed: [[Wastewater], [Sludge]]
labels:
  stream:
    heading: ""
    width: 16
    plain: true
    means:
      Wastewater: (?!.*sludge).*(waste ?water|eaux usees|aguas residu|сточн).*
      Sludge: (?!.*waste ?water and).*(sludge|boues|lodo|осад).*
columns:
  A:
    field: organics_kg_bod_per_year
    heading: Total Organic Product
    unit: (kg BOD/yr)
    width: 27
    printed: from Worksheet 6-2, Sheet 1
    link: total(regions.E) if stream == "Wastewater" else total(regions.F)
  B:
    field: ef_kg_ch4_per_kg_bod
    heading: Emission Factor
    unit: (kg CH_{4}/kg BOD)
    width: 33
    printed: from Worksheet 6-2, Sheets 2 and 3
    input: factor
    link: total(wastewater_factor.F) if stream == "Wastewater" else total(sludge_factor.F)
    plausible: [0, 0.8]
    hint: Type it only if sheet 2 (wastewater) or sheet 3 (sludge) is empty.
  C:
    field: generated_kg_ch4_per_year
    heading: Methane Emissions without Recovery/Flaring
    printed: C = (A x B)
  D:
    field: recovered_kg_ch4_per_year
    heading: Methane Recovered and/or Flared
    unit: (kg CH_{4})
    input: amount
    optional: true
    plausible: [10, 10_000_000_000]
    hint: In kg.
  E:
    field: emissions_gg_ch4
    heading: Net Methane Emissions
    unit: (Gg CH_{4})
    printed: E = (C - D) x 10^{-6}
    total: true
checks:
  - rule: recovery-above-generation
    each: row
    value: D
    at_most: C
    blame: D
    say: Recovery is {value} kg, but only {limit} kg is generated, so emissions are negative.
