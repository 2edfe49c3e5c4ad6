name: Worksheet 6-2, sheet $number of 4
tab: 6-2 sheet $number
page: Worksheet 6-2
spare: $spare
table: ${stream}_systems
header:
  Module: Waste
  Submodule: Methane Emissions from Domestic and Commercial Wastewater Treatment
  Worksheet: 6-2
  Sheet: $number of 4 Estimation of Emission Factor for $Stream Handling Systems
step: STEP $number
rows:
  - new: {system: systems}
labels:
  system: {letter: A, heading: $Stream Handling System, width: 26, plain: true, repeats: true, hint: Type a name.}
columns:
  B:
    field: treated_fraction
    heading: Fraction of $Stream Treated by the Handling System
    input: fraction
    cited: {parameter: domestic_treated_1996, ranged: false, also: [treated_1996]}
    hint: A fraction. Tables 6-7 to 6-9 are in per cent, so divide them by 100.
  C:
    field: mcf_fraction
    heading: Methane Conversion Factor for the Handling System
    input: fraction
    cited: {parameter: domestic_mcf_1996, ranged: false, tier: true}
    hint: A fraction. Tables 6-7 to 6-9 are in per cent, so divide them by 100.
  D:
    field: weighted_mcf_fraction
    heading: Product
    width: 16
    printed: D = (B x C)
checks:
  - rule: shares-sum
    value: sum(${stream}_systems.B)
    at_most: 1
    within: 0.005
    blame: B
    say: The shares of the handling systems sum to {value}, above 1.
foot:
  under: "Aggregate MCF:"
  table: ${stream}_factor
  columns:
    D:
      field: mcf_fraction
      heading: Aggregate MCF
      input: fraction
      link: total(${stream}_systems.D)
      hint: The sum of the rows above. Type it only if they are empty.
    E:
      field: bo_kg_ch4_per_kg_bod
      heading: Maximum Methane Producing Capacity
      unit: (kg CH_{4}/kg BOD)
      input: factor
      default: {parameter: bo_1996, tier: true}
      hint: The default is 0.25.
    F:
      field: ef_kg_ch4_per_kg_bod
      heading: Emission Factor for Domestic/Commercial $Stream
      unit: (kg CH_{4}/kg BOD)
      width: 24
      printed: F = (D x E)
      typed: true
      plausible: [0, 0.8]
