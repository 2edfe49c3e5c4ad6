name: 4C2 CH4 sheet
tab: 4C2 CH4
page: A1.10
table: open_burning_ch4
header:
  Sector: Waste
  Category: Open Burning of Waste
  Category Code: 4C2
  Sheet: I of I Estimation of CH_{4} emissions from Open Burning of Waste
step: ""
rows:
  - new: {waste: waste_rows}
    listed: [[$msw], [Other (specify)]]
labels:
  waste:
    heading: Type of Waste
    from: open_burning_co2
    open: true
    plain: true
    hint: As on the CO2 sheet.
    means: {$msw: '$msw_words'}
columns:
  F:
    field: waste_gg
    heading: Total Amount of Waste Open-burned (Wet Weight)^{1,2}
    unit: (Gg Waste)
    width: 30
    input: amount
    link: first(total(open_burning_amount.F), known_gg) if waste == "$msw" else known_gg
    parts: true
    confused: {with: "among(open_burning_co2.dry_gg, waste)", rule: wrong-weight}
    plausible: [0, 400_000]
    hint: From the earlier sheets. Type it only if they do not have it.
  G:
    field: ef_kg_ch4_per_gg
    heading: Methane Emission Factor
    unit: (kg CH_{4}/Gg Wet Waste)^{2}
    width: 30
    input: factor
    hint: 6,500 for MSW. See Section 5.4.2.
    default: {parameter: open_burning_ch4_ef, by: waste, choices: open_burning, tier: true}
  H:
    field: emissions_gg_ch4
    heading: Methane Emissions
    unit: (Gg CH_{4})
    width: 30
    printed: H = F x G x 10^{-6}   ^{3}
    equation: "5.4"
    total: true
beside:
  known_gg:
    heading: Amount on the CO_{2} sheet
    unit: (Gg Waste)
    formula: among(open_burning_co2.counted_gg, waste)
footnotes:
  - ^{1} Total amount of MSW open-burned is obtained by estimates in the Worksheet “Total amount of waste open-burned”.
  - ^{2} If the total amount of waste is expressed in term of dry waste, the CH_{4} emission factor needs to refer to dry waste instead.
  - ^{3} 10^{-6} converts result into Gg.
checks:
  - {rule: load-omitted, carries: open_burning_co2.counted_gg}
