name: Waste types
tab: Waste_types
page: After the IPCC Waste Model
table: waste_types
header:
  Sector: Waste
  Category: Solid Waste Disposal, by the $guidelines
  Category Code: 4A
  Sheet: Carbon content and decay rate of each type of waste
step: STEP 1
rows:
  - fixed: [Food waste, Garden, Paper, Wood and straw, Textiles, Disposable nappies, Sewage sludge, Bulk MSW, Industrial waste]
labels:
  waste_type: {heading: Type of waste, width: 24, choices: waste_types_$edition}
columns:
  A:
    field: doc_fraction
    heading: Degradable organic carbon^{1}
    symbol: (DOC)
    unit: fraction of wet weight
    input: fraction
    default: {parameter: doc, by: waste_type}
    hint: A fraction of the wet weight.
  B:
    field: docf_fraction
    heading: Fraction of DOC dissimilated
    symbol: (DOC_{f})
    unit: fraction
    input: fraction
    default: {parameter: docf$of_edition, by: waste_type}
    hint: The part of the carbon that decomposes in the site.
  C:
    field: k_per_year
    heading: Methane generation rate constant
    symbol: (k)
    unit: 1/yr
    input: factor
    default: {parameter: k, by: waste_type, within: 'the(settings.D, "")', choices: decay_rates}
    hint: Choose a climate zone on the sheet Parameters to get the default.
  D:
    field: half_life_years
    heading: Half-life, to use in place of k
    symbol: (t_{1/2})
    unit: years
    input: factor
    optional: true
    hint: Leave it empty to use k.
  E:
    field: rate_per_year
    heading: Rate constant used
    symbol: (k)
    unit: 1/yr
    printed: E = ln(2) / D, or else C
    formula: either(part(ln2, D), C)
footnotes:
  - ^{1} The chapter gives no single DOC for bulk MSW or for industrial waste. Calculate it from the composition (Equation 3.7), or from Table 2.5. The rows that the chosen option does not use may stay empty.
checks:
  - {rule: k-outside-zone, value: E, range_of: C}
  - rule: industrial-docf
    each: row
    when: waste_type == "Industrial waste" and B == 0.7
    value: B
    at_most: 0.5
    blame: B
    live: false
    say: Industrial waste has a DOCf of {value}, as the IPCC's 2019 model gives it. The default for bulk waste is {limit}.
