name: Results
tab: Results
page: After the IPCC Waste Model
table: results
header:
  Sector: Waste
  Category: Solid Waste Disposal, by the $guidelines
  Category Code: 4A
  Sheet: Methane generated and emitted
step: RESULTS
rows:
  - years: true
columns:
  A: {heading: Food, unit: Gg, width: 10, link: same(food.Q), only: composition}
  B: {heading: Garden, unit: Gg, width: 10, link: same(garden.Q), only: composition}
  C: {heading: Paper, unit: Gg, width: 10, link: same(paper.Q), only: composition}
  D: {heading: Wood, unit: Gg, width: 10, link: same(wood.Q), only: composition}
  E: {heading: Textile, unit: Gg, width: 10, link: same(textiles.Q), only: composition}
  F: {heading: Nappies, unit: Gg, width: 10, link: same(nappies.Q), only: composition}
  G: {heading: Sludge, unit: Gg, width: 10, link: same(sludge.Q), unless: modelled elsewhere}
  H: {heading: MSW, unit: Gg, width: 10, link: same(msw.Q), only: bulk}
  J:
    heading: Industrial
    unit: Gg
    width: 10
    unless: modelled elsewhere
    link: >-
      same(industrial.Q) +
      same(stream_1.Q) + same(stream_2.Q) + same(stream_3.Q) + same(stream_4.Q) +
      same(stream_5.Q) + same(stream_6.Q) + same(stream_7.Q) + same(stream_8.Q)
  K:
    field: generated_gg_ch4
    heading: Total methane generated
    unit: Gg
    width: 15
    printed: K = A + ... + J
    formula: >-
      same(generation.A) + same(generation.B) + same(generation.C)
      if the(settings.C, "") == "modelled elsewhere" else A + B + C + D + E + F + G + H + J
  L: {heading: Methane recovery, unit: Gg, width: 11, link: same(recovery.A)}
  M:
    field: emitted_gg_ch4
    heading: Methane emission
    unit: Gg
    printed: M = (K - L) x (1 - OX)
    formula: (K - L) * (1 - same(recovery.C))
    equation: "3.1"
footnotes:
  - J includes any further industrial streams. With the option "modelled elsewhere", K comes from the sheet CH4_generated.
chart: {title: Methane emitted and recovered (Gg), columns: [M, L]}
