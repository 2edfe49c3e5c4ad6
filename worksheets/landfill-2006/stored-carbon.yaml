name: Stored carbon
tab: Stored_C
page: After the IPCC Waste Model
table: stored_carbon
header:
  Sector: Waste
  Category: Solid Waste Disposal, by the $guidelines
  Category Code: 4A
  Sheet: Long-term stored C in SWDS
step: INFORMATION ITEM
rows:
  - years: true
information: true
columns:
  A:
    heading: Food
    unit: Gg C
    width: 11
    only: composition
    formula: >-
      same(deposits.A) * the(waste_types.A, "Food waste") *
      (1 - the(waste_types.B, "Food waste")) * same(site_shares.MCF)
  B:
    heading: Garden
    unit: Gg C
    width: 11
    only: composition
    formula: >-
      same(deposits.B) * the(waste_types.A, "Garden") *
      (1 - the(waste_types.B, "Garden")) * same(site_shares.MCF)
  C:
    heading: Paper
    unit: Gg C
    width: 11
    only: composition
    formula: >-
      same(deposits.C) * the(waste_types.A, "Paper") *
      (1 - the(waste_types.B, "Paper")) * same(site_shares.MCF)
  D:
    heading: Wood
    unit: Gg C
    width: 11
    only: composition
    formula: >-
      same(deposits.D) * the(waste_types.A, "Wood and straw") *
      (1 - the(waste_types.B, "Wood and straw")) * same(site_shares.MCF)
  E:
    heading: Textile
    unit: Gg C
    width: 11
    only: composition
    formula: >-
      same(deposits.E) * the(waste_types.A, "Textiles") *
      (1 - the(waste_types.B, "Textiles")) * same(site_shares.MCF)
  F:
    heading: Nappies
    unit: Gg C
    width: 11
    only: composition
    formula: >-
      same(deposits.F) * the(waste_types.A, "Disposable nappies") *
      (1 - the(waste_types.B, "Disposable nappies")) * same(site_shares.MCF)
  G:
    heading: Sludge
    unit: Gg C
    width: 11
    formula: >-
      same(deposits.G) * the(waste_types.A, "Sewage sludge") *
      (1 - the(waste_types.B, "Sewage sludge")) * same(site_shares.MCF)
  H:
    heading: MSW
    unit: Gg C
    width: 11
    only: bulk
    formula: >-
      same(deposits.H) * the(waste_types.A, "Bulk MSW") *
      (1 - the(waste_types.B, "Bulk MSW")) * same(site_shares.MCF)
  J:
    heading: Industrial
    unit: Gg C
    width: 11
    formula: >-
      same(deposits.J) * the(waste_types.A, "Industrial waste") *
      (1 - the(waste_types.B, "Industrial waste")) * same(industrial_site_shares.MCF)
  K:
    field: stored_gg_c
    heading: Long-term stored C^{1}
    unit: Gg C
    width: 16
    printed: K = A + ... + J
    formula: A + B + C + D + E + F + G + H + J
  L:
    field: accumulated_gg_c
    heading: Long-term stored C accumulated
    unit: Gg C
    printed: L = K + L_{last year}
    formula: K + last(L)
variants:
  first: {L: K}
footnotes:
  - ^{1} W x DOC x (1 - DOC_{f}) x MCF for each type of waste (Equation 3A1.19). It is no part of the total.
