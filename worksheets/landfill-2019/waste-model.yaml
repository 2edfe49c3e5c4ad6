# Where the 2019 edition of the IPCC Waste Model differs from that of 2006.

tabs:
  Parameters:
    marks:
      {B2: Parameters, E8: Value, B9: Starting year, B11: DOC (Degradable organic carbon),
       B23: DOCf (fraction of DOC dissimilated),
       B24: "Less decomposable waste, e.g. wood, engineered wood products, branches",
       B25: "Moderately decomposable waste, e.g. paper, textile, nappies",
       B26: "Highly decomposable waste, e.g. food waste, grass (garden and park waste excluding tree branches)",
       B28: Methane generation rate constant (k),
       B40: Delay time (months), B42: Fraction of methane (F) in developed gas,
       B44: "Conversion factor, C to CH4"}
    composition:
      {B13: Food waste, B14: Garden, B15: Paper, B16: Wood and straw, B17: Textiles,
       B18: Disposable nappies, B19: Sewage sludge, B21: Industrial waste,
       B30: Food waste, B31: Garden, B32: Paper, B33: Wood and straw, B34: Textiles,
       B35: Disposable nappies, B36: Sewage sludge, B38: Industrial waste}
    bulk:
      {B13: Bulk MSW, B14: Industrial waste, B15: Sewage sludge,
       B30: Bulk MSW, B31: Industrial waste, B32: Sewage sludge}
  Defaults:
    marks: {O1: IPCC DEFAULT DOC VALUES, G17: "Selected:", O20: "Select2:"}
  MCF:
    # R10 says "Managed well" over the poorly managed sites. That affects no figure.
    marks:
      {C2: Methane Correction Factor (MCF), B13: Country-specific value, B17: Year,
       C10: "Un-managed, shallow", D10: "Un-managed, deep", E10: Managed,
       F10: Managed well – semi aerobic, G10: Managed poorly – semi-aerobic,
       H10: Managed well – active-aeration, I10: Managed poorly – active-aeration,
       J10: Uncate-gorised, K10: Distri-bution Check,
       L10: "Un-managed, shallow", M10: "Un-managed, deep", N10: Managed,
       O10: Managed well – semi-aerobic, P10: Managed poorly – semi-aerobic,
       Q10: Managed well – active-aeration, R10: Managed well – active-aeration,
       S10: Uncate-gorised, T10: Distri-bution Check, U10: References / remarks,
       X10: Weighted average MCF for MSW, Y10: Weighted average MCF for Industrial Waste}

tables:
  settings:
    tab: Parameters
    cells: {"": {A: E9, C: Defaults!O21, D: Defaults!G18, E: E40, F: E42, G: E44}}
    numbered: [C, D]
  # The sheet Parameters has no DOCf for sludge or industrial waste, so each is taken as found.
  waste_types:
    tab: Parameters
    composition:
      Food waste: {A: E13, B: E26, C: E30, source: F13}
      Garden: {A: E14, B: E26, C: E31, source: F14}
      Paper: {A: E15, B: E25, C: E32, source: F15}
      Wood and straw: {A: E16, B: E24, C: E33, source: F16}
      Textiles: {A: E17, B: E25, C: E34, source: F17}
      Disposable nappies: {A: E18, B: E25, C: E35, source: F18}
      Sewage sludge: {A: E19, B: Sludge!I7, C: E36, source: F19}
      Industrial waste: {A: E21, B: Industry!I7, C: E38, source: F21}
    bulk:
      Bulk MSW: {A: E13, B: E23, C: E30, source: F13}
      Industrial waste: {A: E14, B: Industry!I7, C: E31, source: F14}
      Sewage sludge: {A: E15, B: Sludge!I7, C: E32, source: F15}
  site_types:
    tab: MCF
    cells:
      Unmanaged, shallow: {A: C13, B: L13}
      Unmanaged, deep: {A: D13, B: M13}
      Managed, anaerobic: {A: E13, B: N13}
      Managed well, semi-aerobic: {A: F13, B: O13}
      Managed poorly, semi-aerobic: {A: G13, B: P13}
      Managed well, active aeration: {A: H13, B: Q13}
      Managed poorly, active aeration: {A: I13, B: R13}
      Uncategorised: {A: J13, B: S13}
  site_shares:
    tab: MCF
    headings: [10, 17]
    columns: {year: B, A: C, B: D, C: E, D: F, E: G, F: H, G: I, H: J, T: K, MCF: X, source: U}
  industrial_site_shares:
    tab: MCF
    headings: [10, 17]
    columns: {year: B, A: L, B: M, C: "N", D: O, E: P, F: Q, G: R, H: S, T: T, MCF: "Y", source: U}
