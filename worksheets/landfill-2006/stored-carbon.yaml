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
      same(deposits.A) * if_present(same(yearly_doc.K), the(waste_types.A, "Food waste")) *
      (1 - the(waste_types.B, "Food waste")) * same(site_shares.MCF)
  B:
    heading: Garden
    unit: Gg C
    width: 11
    only: composition
    formula: >-
      same(deposits.B) * if_present(same(yearly_doc.L), the(waste_types.A, "Garden")) *
      (1 - the(waste_types.B, "Garden")) * same(site_shares.MCF)
  C:
    heading: Paper
    unit: Gg C
    width: 11
    only: composition
    formula: >-
      same(deposits.C) * if_present(same(yearly_doc.M), the(waste_types.A, "Paper")) *
      (1 - the(waste_types.B, "Paper")) * same(site_shares.MCF)
  D:
    heading: Wood
    unit: Gg C
    width: 11
    only: composition
    formula: >-
      same(deposits.D) * if_present(same(yearly_doc.N), the(waste_types.A, "Wood and straw")) *
      (1 - the(waste_types.B, "Wood and straw")) * same(site_shares.MCF)
  E:
    heading: Textile
    unit: Gg C
    width: 11
    only: composition
    formula: >-
      same(deposits.E) * if_present(same(yearly_doc.O), the(waste_types.A, "Textiles")) *
      (1 - the(waste_types.B, "Textiles")) * same(site_shares.MCF)
  F:
    heading: Nappies
    unit: Gg C
    width: 11
    only: composition
    formula: >-
      same(deposits.F) * if_present(same(yearly_doc.P), the(waste_types.A, "Disposable nappies")) *
      (1 - the(waste_types.B, "Disposable nappies")) * same(site_shares.MCF)
  G:
    heading: Sludge
    unit: Gg C
    width: 11
    unless: modelled elsewhere
    formula: >-
      same(deposits.G) * if_present(same(yearly_doc.Q), the(waste_types.A, "Sewage sludge")) *
      (1 - the(waste_types.B, "Sewage sludge")) * same(site_shares.MCF)
  H:
    heading: MSW
    unit: Gg C
    width: 11
    only: bulk
    formula: >-
      same(deposits.H) * if_present(same(yearly_doc.R), the(waste_types.A, "Bulk MSW")) *
      (1 - the(waste_types.B, "Bulk MSW")) * same(site_shares.MCF)
  J:
    heading: Industrial
    unit: Gg C
    width: 11
    unless: modelled elsewhere
    formula: >-
      same(deposits.J) * if_present(same(yearly_doc.S), the(waste_types.A, "Industrial waste")) *
      (1 - the(waste_types.B, "Industrial waste")) * same(industrial_site_shares.MCF) +
      same(stream_1.S) + same(stream_2.S) + same(stream_3.S) + same(stream_4.S) +
      same(stream_5.S) + same(stream_6.S) + same(stream_7.S) + same(stream_8.S)
  K:
    field: stored_gg_c
    heading: Long-term stored C^{1}
    unit: Gg C
    width: 16
    printed: K = A + ... + J
    formula: >-
      same(generation.D) if the(settings.C, "") == "modelled elsewhere" else
      A + B + C + D + E + F + G + H + J
  L:
    field: accumulated_gg_c
    heading: Long-term stored C accumulated
    unit: Gg C
    printed: L = K + L_{last year}
    formula: same(generation.E) if the(settings.C, "") == "modelled elsewhere" else K + last(L)
variants:
  first:
    L: same(generation.E) if the(settings.C, "") == "modelled elsewhere" else K
footnotes:
  - ^{1} W x DOC x (1 - DOC_{f}) x MCF for each type of waste (Equation 3A1.19). It is not part of the total. With the option "modelled elsewhere", K and L come from the sheet CH4_generated.
