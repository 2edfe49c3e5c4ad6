name: Subcategories
tab: Subcategories
table: subcategories
header:
  Sector: Waste
  Category: Solid Waste Disposal, by the $guidelines
  Category Code: 4A
  Sheet: Methane emitted by the type of site that received the waste
step: RESULTS
rows:
  - years: true
columns:
  A:
    heading: DDOCm decomposed at managed sites
    unit: Gg
    width: 14
    formula: >-
      same(food.E1) + same(garden.E1) + same(paper.E1) + same(wood.E1) + same(textiles.E1) +
      same(nappies.E1) + same(sludge.E1) + same(msw.E1) + same(industrial.E1) +
      same(stream_1.E1) + same(stream_2.E1) + same(stream_3.E1) + same(stream_4.E1) +
      same(stream_5.E1) + same(stream_6.E1) + same(stream_7.E1) + same(stream_8.E1)
  B:
    heading: DDOCm decomposed at unmanaged sites
    unit: Gg
    width: 14
    formula: >-
      same(food.E2) + same(garden.E2) + same(paper.E2) + same(wood.E2) + same(textiles.E2) +
      same(nappies.E2) + same(sludge.E2) + same(msw.E2) + same(industrial.E2) +
      same(stream_1.E2) + same(stream_2.E2) + same(stream_3.E2) + same(stream_4.E2) +
      same(stream_5.E2) + same(stream_6.E2) + same(stream_7.E2) + same(stream_8.E2)
  C:
    heading: DDOCm decomposed at uncategorised sites
    unit: Gg
    width: 14
    formula: >-
      same(food.E3) + same(garden.E3) + same(paper.E3) + same(wood.E3) + same(textiles.E3) +
      same(nappies.E3) + same(sludge.E3) + same(msw.E3) + same(industrial.E3) +
      same(stream_1.E3) + same(stream_2.E3) + same(stream_3.E3) + same(stream_4.E3) +
      same(stream_5.E3) + same(stream_6.E3) + same(stream_7.E3) + same(stream_8.E3)
  D:
    heading: CH_{4} generated at managed sites
    unit: Gg
    width: 14
    printed: D = A x 16/12 x CH_{4} fraction
    formula: >-
      same(generation.A) if the(settings.C, "") == "modelled elsewhere" else
      A * the(settings.G) * the(settings.F)
  E:
    heading: CH_{4} generated at unmanaged sites
    unit: Gg
    width: 14
    printed: E = B x 16/12 x CH_{4} fraction
    formula: >-
      same(generation.B) if the(settings.C, "") == "modelled elsewhere" else
      B * the(settings.G) * the(settings.F)
  F:
    heading: CH_{4} generated at uncategorised sites
    unit: Gg
    width: 14
    printed: F = C x 16/12 x CH_{4} fraction
    formula: >-
      same(generation.C) if the(settings.C, "") == "modelled elsewhere" else
      C * the(settings.G) * the(settings.F)
  G:
    heading: Recovered at managed sites^{1}
    unit: Gg
    width: 14
    printed: G = the lesser of D and R
    formula: min(D, same(results.L))
  H:
    heading: Left at managed sites
    unit: Gg
    width: 14
    printed: H = D - G
  I:
    heading: Oxidised at managed sites^{2}
    unit: Gg
    width: 14
    formula: >-
      max(H * same(recovery.C),
      min(H * 0.1, (same(results.K) - same(results.L)) * same(recovery.C)))
  J:
    field: managed_gg_ch4
    heading: 4A1 Managed sites
    unit: Gg CH_{4}
    width: 15
    printed: J = H - I
  K:
    field: unmanaged_gg_ch4
    heading: 4A2 Unmanaged sites
    unit: Gg CH_{4}
    width: 15
    printed: K = the rest x E / (E + F)
    formula: (same(results.M) - J) * part(E, E + F)
  L:
    field: uncategorised_gg_ch4
    heading: 4A3 Uncategorised sites
    unit: Gg CH_{4}
    width: 15
    printed: L = the rest x F / (E + F)
    formula: (same(results.M) - J) * part(F, E + F)
footnotes:
  - ^{1} Recovery is subtracted from the managed sites first.
  - ^{2} Oxidation also applies to the managed sites first, up to an OX of 0.1. A higher OX applies to all sites equally.
  - With the option "modelled elsewhere", D, E and F come from the sheet CH4_generated.
chart: {title: Methane emitted by type of site (Gg), columns: [J, K, L]}
