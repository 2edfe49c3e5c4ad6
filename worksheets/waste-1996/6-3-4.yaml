like: 6-2-4
name: Worksheet 6-3, sheet 4 of 4
tab: 6-3 sheet 4
page: Worksheet 6-3
table: industrial_emissions
header:
  Submodule: Methane Emissions from Industrial Wastewater and Sludge Treatment
  Worksheet: 6-3
  Sheet: 4 of 4 Estimation of Methane Emissions from Industrial Wastewater and Sludge
repeat: industry
labels:
  industry:
    heading: Source
    from: industries
    open: true
    means: {All: '$all'}
columns:
  A:
    field: organics_kg_cod_per_year
    unit: (kg COD/yr)
    misprint: {unit: (kg BOD/yr)}
    printed: Worksheet 6-3, Sheet 1
    input: amount
    hint: From sheet 1. Type it only if that sheet has no row for this source.
    link: >-
      (total(industries.E) if stream == "Wastewater" else total(industries.F)) if industry == "All"
      else (lookup(industries.E, industry) if stream == "Wastewater" else lookup(industries.F, industry))
  B:
    field: ef_kg_ch4_per_kg_cod
    unit: (kg CH_{4}/kg COD)
    misprint: {unit: "(kg CH_{4}/kg BOD)"}
    printed: Worksheets 6-3, Sheets 2 and 3
    link: >-
      lookup(industrial_wastewater_factors.F, industry) if stream == "Wastewater"
      else lookup(industrial_sludge_factors.F, industry)
    plausible: [0, 0.35]
  E: {total: null}
checks:
  - rule: recovery-above-generation
    each: row
    value: D
    at_most: C
    blame: D
    say: Recovery is {value} kg, but only {limit} kg is generated, so emissions are negative.
  - rule: load-twice
    when: total(industries.E) > 0
    value: sum(industrial_emissions.A)
    at_most: total(industries.E) + total(industries.F)
    within_part: 0.011
    blame: A
    mend: false
    live: false
    say: The sources take {value} kg COD, and sheet 1 has only {limit} kg.
  - {rule: load-omitted, carries: industries.E}
foot:
  under: "Total:"
  table: industrial_totals
  always: true
  columns:
    E:
      heading: Net methane emissions of the source
      unit: (Gg CH_{4})
      formula: among(industrial_emissions.E, industry)
