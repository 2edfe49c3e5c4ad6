name: 4D1 N2O sheet 3 of 5
tab: 4D1 N2O-3
page: A2.16
table: effluent_nitrogen
header:
  Sector: Waste
  Category: Domestic Wastewater Treatment and Discharge
  Category Code: 4D1
  Sheet: 3 of 5 Estimation of Nitrogen in Effluent from Domestic Wastewater (New)
step: STEP 1
rows:
  - follow: nitrogen
closing: Add as needed
labels:
  pathway: {heading: Type of treatment or discharge pathway, from: nitrogen, open: true}
columns:
  A:
    field: nitrogen_kg_per_year
    heading: Total nitrogen in domestic wastewater
    symbol: (TN_{DOM})
    unit: (kg N/year)
    printed: Sheet 1 of 5
    misprint: {printed: Sheet 1 of 4}
    link: lookup(nitrogen.G, pathway) if nitrogen_basis == "own" else total(nitrogen.G)
    confused: {with: "lookup(nitrogen.G, pathway)", rule: share-applied-twice}
  B:
    field: pathway_fraction
    heading: Fraction of wastewater treated exclusively by each wastewater treatment type /{j}
    symbol: (T_{j})
    unit: (fraction)
    input: fraction
    hint: The sum of U x T on CH4 sheet 2. You may type over it.
    offer: 1 if nitrogen_basis == "own" else lookup(pathways.pathway_fraction, pathway)
    confused: {with: "sum(pathways.C, pathway)", rule: plain-share-sum}
  C:
    field: removed_fraction
    heading: Fraction of total wastewater nitrogen removed during wastewater treatment per treatment type j
    symbol: (N_{REM,j})
    unit: (-)
    input: fraction
    hint: See Table 6.10c.
    default: {parameter: n_rem, by: pathway, own_range: false}
  D:
    field: effluent_kg_n_per_year
    heading: Total nitrogen in effluent
    symbol: (N_{EFFLUENT,DOM})
    unit: (kg N/year)
    width: 27
    printed: D = [A x (B x (1 - C))]
    equation: "6.8"
    total: true
beside:
  nitrogen_basis:
    heading: Nitrogen to take (national, if empty)
    input: choice
    options: [national, own]
    hint: "national: all nitrogen, times the pathway's share. own: the pathway's own nitrogen, with share 1."
    offer: above(nitrogen_basis)
    differs: never
    infer: {option: own, whole: B, by: pathway, column: A}
checks:
  - rule: load-omitted
    carries: nitrogen.G
  - rule: share-applied-twice
    each: pathway
    when: nitrogen_basis == "own"
    value: among(B, pathway)
    equals: 1
    within: 0.005
    blame: B
    say: The pathway's own nitrogen is multiplied by a share of {value}. The share must be 1.
  - rule: shares-sum
    when: total(nitrogen.G) > 0
    value: sum(effluent_nitrogen.A * effluent_nitrogen.B) / total(nitrogen.G)
    at_most: 1
    within: 0.011
    blame: B
    say: The shares T_j take {value} times the nitrogen. Each is the sum of U x T, not of T alone.
