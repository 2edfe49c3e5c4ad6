title: "Module 6: Waste"
source: "Revised 1996 IPCC Guidelines for National Greenhouse Gas Inventories: Workbook"
page_header: Module 6, Waste
edition: "1996"
short: "1996"
more_rows: >-
  Use the spare rows. A printed row counts once it has an amount. Each industrial source has its own
  sheets 2 to 4 of Worksheet 6-3: choose the source on sheet 2. Do not sort or delete rows: clear them.

words:
  all: (all|total)( (industr\w+|sources?|sectors?))*|industr(y|ies|ial( waste ?water| sludge)?)

sheets:
  - 6-1
  - 6-1A
  - 6-1B
  - 6-1C
  - 6-2-1
  - {file: 6-2-2, number: "2", stream: wastewater, Stream: Wastewater, spare: "false"}
  - {file: 6-2-2, number: "3", stream: sludge, Stream: Sludge, spare: "true"}
  - 6-2-4
  - 6-3-1
  - {file: 6-3-2, number: "2", stream: wastewater, Stream: Wastewater, spare: "false", misprint: "(kg CH_{4}/kg BOD)"}
  - {file: 6-3-2, number: "3", stream: sludge, Stream: Sludge, spare: "true", misprint: ""}
  - 6-3-4
  - 6-4
  - ranges
  - 6-1-composition

rooms:
  sources: {count: 4}
  regions: {count: 8}
  systems: {count: 6}
  industries: {count: 26}
  sites: {count: 3, exact: true}
  streams: {count: 4, exact: true}
  single: {count: 1, exact: true}
  ranges: {count: 12}

reference:
  IPCC defaults: [
    1996 6-1, 1996 6-2, 1996 6-3, 1996 Section 6.2.3, 1996 6-4, 1996 6-5, 1996 Section 6.3.3,
    1996 6-6, 1996 6-7, 1996 6-8, 1996 6-9, 1996 Section 6.5,
  ]

totals:
  - category: 6A
    counts_as: 4A
    gas: CH4
    title: Solid waste disposal sites
    if_key: The module asks for the first-order decay model where data allow
    parts: {All sites: total(disposal.N)}
  - category: 6B1
    counts_as: 4D2
    gas: CH4
    title: Industrial wastewater
    if_key: &own_data The module asks for the country's own data
    parts: {All sources: total(industrial_totals.E)}
  - category: 6B2
    counts_as: 4D1
    gas: CH4
    title: Domestic and commercial wastewater
    if_key: *own_data
    parts: {Wastewater and sludge: total(domestic_emissions.E)}
  - category: 6B2
    counts_as: 4D1
    gas: N2O
    title: Human sewage
    if_key: *own_data
    parts: {Indirect emissions: total(sewage.E)}

facts:
  - {kind: population, category: 6B2, of: total(sewage.B)}
  - {kind: served, category: 6A, of: "first(total(generation.A), total(disposal_rate.A))"}
  - {kind: treated, category: 6A, of: total(disposal.A)}

rules:
  shares-sum:
    severity: error
    explanation: The proportions of sites sum to 1, and waste streams and handling systems to at most 1.
    reference: 1996 Table 6-2, Equation 2, and steps 2 and 3 of Worksheets 6-2 and 6-3
    cure: Correct the shares.
    flag: Shares do not add up.
    front: Shares add up
  recovery-above-generation:
    severity: error
    explanation: No more methane is recovered than is generated, as emissions are never negative.
    reference: 1996 Equation 1, and step 4 of Worksheets 6-2 and 6-3
    cure: Check its unit and its row.
    flag: Recovery above generation.
    front: No emission is negative
  oxidation-for-its-rest:
    severity: error
    explanation: Column M of Worksheet 6-1 has 1 - OX, and not OX itself.
    reference: 1996 Equation 1
    cure: Type 1 minus the oxidation factor.
    flag: Type 1 - OX.
    front: Shares add up
  two-estimates:
    severity: warning
    explanation: Worksheets 6-1A and 6-1B are alternatives. Where both are filled, 6-1A counts.
    reference: 1996 Worksheet 6-1, step 1
    cure: Clear the sheet that should not count.
  load-twice:
    severity: error
    explanation: Each industry's load belongs to one source.
    reference: 1996 Worksheet 6-3, step 4
    cure: Give each industry one set of sheets, and use All only by itself.
  load-omitted:
    severity: warning
    explanation: Each industry on sheet 1 of Worksheet 6-3 has its own sheets 2 to 4.
    reference: 1996 Worksheet 6-3, steps 2 to 4
  population-differs:
    severity: warning
    explanation: Worksheet 6-2, which is in thousands, has no more people than Worksheet 6-4.
    reference: 1996 Worksheets 6-2 and 6-4
    cure: Check the unit on both sheets.
    flag: Fewer people than on Worksheet 6-2.
    front: The population fits
