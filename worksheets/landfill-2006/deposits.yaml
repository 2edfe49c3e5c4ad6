name: Amounts deposited
tab: Amnt_Deposited
page: After the IPCC Waste Model
table: deposits
header:
  Sector: Waste
  Category: Solid Waste Disposal, by the $guidelines
  Category Code: 4A
  Sheet: Amounts deposited in SWDS
step: STEP 4
rows:
  - years: true
columns:
  A: &amount
    field: food_gg
    heading: Food
    unit: Gg
    width: 12
    offer: H * same(activity.E)
    input: amount
    tier: true
    plausible: [0, 1000000]
    steady: 5
    slips: [{times: 0.001, unit: tonnes, above: 1000000}]
    hint: Wet weight. Type over it if the amount is known.
  B: {<<: *amount, field: garden_gg, heading: Garden, offer: H * same(activity.F)}
  C: {<<: *amount, field: paper_gg, heading: Paper, offer: H * same(activity.G)}
  D: {<<: *amount, field: wood_gg, heading: Wood, offer: H * same(activity.H)}
  E: {<<: *amount, field: textiles_gg, heading: Textile, offer: H * same(activity.I)}
  F: {<<: *amount, field: nappies_gg, heading: Nappies, offer: H * same(activity.J)}
  G:
    field: sludge_gg
    heading: Sludge
    unit: Gg
    width: 12
    input: amount
    optional: true
    hint: Wet weight, as its DOC is for wet weight. Give it for every year from the first, or leave the column empty.
  H: {<<: *amount, field: msw_gg, heading: Deposited MSW, offer: same(activity.C) * same(activity.D)}
  I: {<<: *amount, field: inert_gg, heading: Inert, offer: H * same(activity.K), information: true}
  J: {<<: *amount, field: industrial_gg, heading: Industrial, offer: same(industrial_activity.E), tier: false}
footnotes:
  - The option "composition" uses the components, and "bulk" uses the deposited MSW. Both count sludge and industrial waste.
needs: [{any: [A, C, H], unless: modelled elsewhere}, {given: H, any: [A, B, C, D, E, F, I], only: composition}]
