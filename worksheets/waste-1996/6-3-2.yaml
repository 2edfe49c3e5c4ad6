like: 6-2-2
name: Worksheet 6-3, sheet $number of 4
tab: 6-3 sheet $number
page: Worksheet 6-3
table: industrial_${stream}_systems
header:
  Submodule: Methane Emissions from Industrial Wastewater Treatment
  Worksheet: 6-3
repeat: industry
labels:
  industry:
    heading: Source
    from: industries
    open: true
    hint: Choose an industry of sheet 1, or type All for their total.
    means: {All: '$all'}
columns:
  B:
    cited: {parameter: industrial_treated_1996, by_place: true}
  C:
    heading: Methane Conversion Factor (MCF)
    cited: {parameter: industrial_mcf_1996, by_place: true}
checks:
  - rule: shares-sum
    each: industry
    value: among(B, industry)
    at_most: 1
    within: 0.005
    blame: B
    say: The shares of the handling systems sum to {value}, above 1.
foot:
  table: industrial_${stream}_factors
  columns:
    D:
      link: among(industrial_${stream}_systems.D, industry)
    E:
      field: bo_kg_ch4_per_kg_cod
      unit: (kg CH_{4}/kg COD)
      misprint: {unit: "$misprint"}
    F:
      field: ef_kg_ch4_per_kg_cod
      heading: Emission Factor for Industrial $Stream Source
      unit: (kg CH_{4}/kg COD)
      misprint: {unit: "$misprint"}
      plausible: [0, 0.35]
