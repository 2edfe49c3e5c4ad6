name: Decay of $waste
tab: $tab
page: After the IPCC Waste Model
table: $table
header:
  Sector: Waste
  Category: Solid Waste Disposal, by the $guidelines
  Category Code: 4A
  Sheet: "Methane calculation from: $waste"
step: FIRST-ORDER DECAY
rows:
  - years: true
only: "$only"
unless: modelled elsewhere
above:
  DOC: {heading: DOC, symbol: DOC, unit: fraction, link: 'the(waste_types.A, "$waste")'}
  DOCf: {heading: DOCf, symbol: "DOC_{f}", unit: fraction, link: 'the(waste_types.B, "$waste")'}
  k: {heading: Methane generation rate constant, symbol: k, unit: 1/yr, link: 'the(waste_types.E, "$waste")'}
  h: {heading: Half-life time, unit: years, printed: h = ln(2)/k, formula: "part(ln2, k)", information: true}
  exp1: {heading: exp1, printed: exp1 = exp(-k), formula: "decay(k, 1)"}
  M: {heading: Process start in deposition year. Month M, printed: M = delay + 7, formula: the(settings.E) + 7}
  exp2: {heading: exp2, printed: exp2 = exp(-k x (13 - M)/12), formula: "decay(k, (13 - M) / 12)"}
  F: {heading: "Fraction to CH_{4}", symbol: F, unit: fraction, link: the(settings.F)}
columns:
  W:
    field: deposited_gg
    heading: Amount deposited
    symbol: W
    unit: Gg
    width: 12
    link: same(deposits.$amount)
    only: "$only"
    unless: modelled elsewhere
  MCF:
    heading: Methane correction factor
    symbol: MCF
    unit: fraction
    width: 12
    link: same($sites.MCF)
  D:
    field: ddocm_deposited_gg
    heading: Decomposable DOC (DDOCm) deposited
    symbol: DDOCm_{d}
    unit: Gg
    printed: D = W * DOC * DOCf * MCF
    formula: W * if_present(same(yearly_doc.$doc), DOC) * DOCf * MCF
    equation: "3.2"
    width: 26
  B:
    heading: DDOCm not reacted. Deposition year
    symbol: DDOCm_{rem}
    unit: Gg
    width: 17
    printed: B = D * exp2
    equation: 3A1.12
  C:
    heading: DDOCm decomposed. Deposition year
    symbol: DDOCm_{dec}
    unit: Gg
    width: 18
    printed: C = D * (1 - exp2)
    formula: lost(D, exp2)
    equation: 3A1.13
  H:
    field: ddocm_accumulated_gg
    heading: DDOCm accumulated in SWDS end of year
    symbol: DDOCm_{a}
    unit: Gg
    width: 27
    printed: H = B + (H_{last year} * exp1)
    formula: B + last(H) * exp1
    equation: 3A1.14
  E:
    field: ddocm_decomposed_gg
    heading: DDOCm decomposed
    symbol: DDOCm_{decomp}
    unit: Gg
    width: 29
    printed: E = C + H_{last year} * (1 - exp1)
    formula: onto(C, last(H) * (1 - exp1))
    equation: 3A1.15
  Q:
    field: generated_gg_ch4
    heading: CH_{4} generated
    unit: Gg
    width: 18
    printed: Q = E * 16/12 * F
    formula: E * the(settings.G) * F
    equation: "3.6"
beside:
  H1: {heading: H at managed sites, unit: Gg, formula: B * same($sites.managed) + last(H1) * exp1}
  H2: {heading: H at unmanaged sites, unit: Gg, formula: B * same($sites.unmanaged) + last(H2) * exp1}
  H3: {heading: H at uncategorised sites, unit: Gg, formula: B * same($sites.uncategorised) + last(H3) * exp1}
  E1: {heading: E at managed sites, unit: Gg, formula: "onto(C * same($sites.managed), last(H1) * (1 - exp1))"}
  E2: {heading: E at unmanaged sites, unit: Gg, formula: "onto(C * same($sites.unmanaged), last(H2) * (1 - exp1))"}
  E3: {heading: E at uncategorised sites, unit: Gg, formula: "onto(C * same($sites.uncategorised), last(H3) * (1 - exp1))"}
variants:
  first:
    H: B
    E: C
    H1: B * same($sites.managed)
    H2: B * same($sites.unmanaged)
    H3: B * same($sites.uncategorised)
    E1: C * same($sites.managed)
    E2: C * same($sites.unmanaged)
    E3: C * same($sites.uncategorised)
footnotes:
  - A figure on the sheet DOC_by_year replaces the DOC above, for the waste of its years.
needs: [{given: W, any: [B]}, {given: W, earlier: true, any: [W]}]
checks:
  - {rule: history-short, history_of: W, half_life: h, times: 3, enough: 50}
