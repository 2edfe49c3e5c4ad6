# Where the IPCC Waste Model keeps each figure. A tab is told by its first mark. The other marks
# show how far inserted rows and columns have moved the cells after them.
name: the IPCC Waste Model

tabs:
  Parameters:
    marks:
      {B2: Parameters, E8: Value, B9: Starting year, B11: DOC (Degradable organic carbon),
       B23: DOCf (fraction of DOC dissimilated), B25: Methane generation rate constant (k),
       B37: Delay time (months), B39: Fraction of methane (F) in developed gas,
       B41: "Conversion factor, C to CH4"}
    composition:
      {B13: Food waste, B14: Garden, B15: Paper, B16: Wood and straw, B17: Textiles,
       B18: Disposable nappies, B19: Sewage sludge, B21: Industrial waste,
       B27: Food waste, B28: Garden, B29: Paper, B30: Wood and straw, B31: Textiles,
       B32: Disposable nappies, B33: Sewage sludge, B35: Industrial waste}
    bulk:
      {B13: Bulk MSW, B14: Industrial waste, B15: Sewage sludge,
       B27: Bulk MSW, B28: Industrial waste, B29: Sewage sludge}
  Defaults:
    marks: {O1: IPCC DEFAULT DOC VALUES, G16: "Selected:", O19: "Select2:"}
  MCF:
    marks:
      {C2: Methane Correction Factor (MCF), B13: Country-specific value, B17: Year,
       C10: "Un-managed, shallow", D10: "Un-managed, deep", E10: Managed,
       F10: "Managed, semi-aerobic", G10: Uncate-gorised, H10: Distri-bution Check,
       I10: "Un-managed, shallow", J10: "Un-managed, deep", K10: Managed,
       L10: "Managed, semi-aerobic", M10: Uncate-gorised, N10: Distri-bution Check,
       O10: References / remarks, R10: Weighted average MCF for MSW,
       S10: Weighted average MCF for Industrial Waste}
  Activity:
    marks:
      {C2: MSW activity data, B10: Year, C10: Population, D10: Waste per capita, E10: Total MSW,
       F10: "% to SWDS", G10: Food, H10: Garden, I10: Paper, J10: Wood, K10: Textile, L10: Nappies,
       M10: "Plastics, other inert", N10: Total, Q10: Year, R10: GDP, S10: Waste generation rate,
       T10: Total industrial waste, U10: "% to SWDS", V10: Total to SWDS}
  Amnt_Deposited:
    marks:
      {C2: Amount deposited data, B9: Year, C9: Food, D9: Garden, E9: Paper, F9: Wood, G9: Textile,
       H9: Nappies, I9: Sludge, J9: Deposited MSW, K9: Inert, L9: Industrial}
  Recovery_OX:
    marks:
      {C2: Methane Recovery and methane oxidised in top layer (OX), B11: Year,
       C7: Amount of Methane Recovered from SWDS, D7: References / remarks,
       E7: Fraction recovered methane, F7: Methane oxidised (OX)}
  Results:
    marks:
      {B2: Results, B11: Year, C11: Food, D11: Garden, E11: Paper, F11: Wood, G11: Textile,
       H11: Nappies, I11: Sludge, J11: MSW, K11: Industrial, L11: Total, M11: Methane recovery,
       O11: Methane emission}
  Stored_C:
    marks:
      {C4: Long-term stored C in SWDS, B13: Year, C13: MSW, D13: Food, E13: Garden, F13: Paper,
       G13: Wood, H13: Textiles, I13: Nappies, J13: Sludge, K13: "C, Industry",
       N13: Long-term stored C, O13: Long-term stored C accumulated}
  Food:
    marks: &decay
      {B2: "Methane calculation from: Food waste", H6: DOC, H7: DOCf, H8: k, H11: M, H13: F,
       B15: Year, C15: Amount deposited, E15: Decomposable DOC (DDOCm) deposited,
       F15: DDOCm not reacted. Deposition year, G15: DDOCm decomposed. Deposition year,
       H15: DDOCm accumulated in SWDS end of year, I15: DDOCm decomposed, J15: CH4 generated}
  Garden: {marks: {<<: *decay, B2: "Methane calculation from: Garden / park waste"}}
  Paper: {marks: {<<: *decay, B2: "Methane calculation from: Paper / card board"}}
  Wood: {marks: {<<: *decay, B2: "Methane calculation from: Wood"}}
  Textiles: {marks: {<<: *decay, B2: "Methane calculation from: Textiles"}}
  Nappies: {marks: {<<: *decay, B2: "Methane calculation from: Nappies"}}
  Sludge: {marks: {<<: *decay, B2: "Methane calculation from: Sewage sludge"}}
  Industry: {marks: {<<: *decay, B2: "Methane calculation from: Industrial Waste"}}
  MSW:
    marks:
      {B2: "Methane calculation from: MSW", G6: DOC, G7: DOCf, G8: k, G11: M, G13: F,
       A15: Year, B15: Amount deposited, E15: Decomposable DOC (DDOCm) deposited,
       F15: DDOCm not reacted. Deposition year, G15: DDOCm decomposed. Deposition year,
       H15: DDOCm accumulated in SWDS end of year, I15: DDOCm decomposed, J15: CH4 generated}

fields: {country: Parameters!D2}
samples: {activity.A: 10, industrial_activity.A: 100, recovery.A: 10}

# `headings` gives the first and last heading row of a table of years, and `columns` its letters.
# `cells` places single figures, by the row's label if it has one.
tables:
  settings:
    tab: Parameters
    cells: {"": {A: E9, C: Defaults!O20, D: Defaults!G17, E: E37, F: E39, G: E41}}
    numbered: [C, D]
  waste_types:
    tab: Parameters
    composition:
      Food waste: {A: E13, B: E23, C: E27, source: F13}
      Garden: {A: E14, B: E23, C: E28, source: F14}
      Paper: {A: E15, B: E23, C: E29, source: F15}
      Wood and straw: {A: E16, B: E23, C: E30, source: F16}
      Textiles: {A: E17, B: E23, C: E31, source: F17}
      Disposable nappies: {A: E18, B: E23, C: E32, source: F18}
      Sewage sludge: {A: E19, B: E23, C: E33, source: F19}
      Industrial waste: {A: E21, B: E23, C: E35, source: F21}
    bulk:
      Bulk MSW: {A: E13, B: E23, C: E27, source: F13}
      Industrial waste: {A: E14, B: E23, C: E28, source: F14}
      Sewage sludge: {A: E15, B: E23, C: E29, source: F15}
  site_types:
    tab: MCF
    cells:
      Unmanaged, shallow: {A: C13, B: I13}
      Unmanaged, deep: {A: D13, B: J13}
      Managed, anaerobic: {A: E13, B: K13}
      Managed, semi-aerobic: {A: F13, B: L13}
      Uncategorised: {A: G13, B: M13}
  site_shares:
    tab: MCF
    headings: [10, 17]
    columns: {year: B, A: C, B: D, C: E, D: F, E: G, T: H, MCF: R, source: O}
  industrial_site_shares:
    tab: MCF
    headings: [10, 17]
    columns: {year: B, A: I, B: J, C: K, D: L, E: M, T: "N", MCF: S, source: O}
  activity:
    tab: Activity
    headings: [10, 11]
    columns: {year: B, A: C, B: D, C: E, D: F, E: G, F: H, G: I, H: J, I: K, J: L, K: M, L: "N"}
  industrial_activity:
    tab: Activity
    headings: [10, 11]
    columns: {year: Q, A: R, B: S, C: T, D: U, E: V}
  deposits:
    tab: Amnt_Deposited
    headings: [9, 10]
    columns: {year: B, A: C, B: D, C: E, D: F, E: G, F: H, G: I, H: J, I: K, J: L}
  recovery:
    tab: Recovery_OX
    headings: [7, 11]
    columns: {year: B, A: C, source: D, B: E, C: F}
  results:
    tab: Results
    headings: [11, 13]
    columns: {year: B, A: C, B: D, C: E, D: F, E: G, F: H, G: I, H: J, J: K, K: L, L: M, M: O}
  stored_carbon:
    tab: Stored_C
    headings: [13, 14]
    columns: {year: B, H: C, A: D, B: E, C: F, D: G, E: H, F: I, G: J, J: K, K: "N", L: O}
  food: &decay_table
    tab: Food
    headings: [15, 17]
    above: {DOC: I6, DOCf: I7, k: I8, h: I9, exp1: I10, M: I11, exp2: I12, F: I13}
    columns: {year: B, W: C, MCF: D, D: E, B: F, C: G, H: H, E: I, Q: J}
  garden: {<<: *decay_table, tab: Garden}
  paper: {<<: *decay_table, tab: Paper}
  wood: {<<: *decay_table, tab: Wood}
  textiles: {<<: *decay_table, tab: Textiles}
  nappies: {<<: *decay_table, tab: Nappies}
  sludge: {<<: *decay_table, tab: Sludge}
  industrial: {<<: *decay_table, tab: Industry}
  msw:
    tab: MSW
    headings: [15, 17]
    above: {DOC: H6, DOCf: H7, k: H8, h: H9, exp1: H10, M: H11, exp2: H12, F: H13}
    columns: {year: A, W: B, MCF: C, D: E, B: F, C: G, H: H, E: I, Q: J}
