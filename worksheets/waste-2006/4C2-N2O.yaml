like: 4C2-CH4
name: 4C2 N2O sheet
tab: 4C2 N2O
page: A1.12
table: open_burning_n2o
header:
  Sheet: I of I Estimation of N_{2}O emissions from Open Burning of Waste
columns:
  F:
    field: dry_waste_gg
    heading: Total Amount of Waste Open-burned (Dry Weight)^{1}
    link: null
    parts: null
    offer: among(open_burning_co2.dry_gg, waste)
    confused: {with: wet_gg}
    hint: The dry weight, from the CO2 sheet. You may type over it.
  G:
    field: ef_kg_n2o_per_gg
    heading: Nitrous Oxide Emission Factor
    unit: (kg N_{2}O/Gg Dry Waste)
    hint: 150 for MSW. See Table 5.6.
    default: {parameter: open_burning_n2o_ef}
  H:
    field: emissions_gg_n2o
    heading: Nitrous Oxide Emissions
    unit: (Gg N_{2}O)
    printed: H = F x G x 10^{-6}   ^{2}
    equation: "5.5"
beside:
  known_gg: null
  wet_gg:
    heading: Wet weight on the CH_{4} sheet
    unit: (Gg Waste)
    formula: among(open_burning_ch4.F, waste)
    information: true
footnotes:
  - ^{1} These data are given by multiplying columns F and G in sheet 1 of 1 “Estimation of CO_{2} emissions from Open Burning of Waste” in page A1.7
  - ^{2} 10^{-6} converts result into Gg
checks:
  - rule: wrong-weight
    each: row
    when: wet_gg > 0 and sum(open_burning_co2.dry_gg, waste) == 0
    value: F
    at_most: wet_gg * 0.995
    severity: warning
    blame: F
    mend: false
    live: false
    say: "{value} Gg should be a dry weight, but it is not below the wet weight on the CH4 sheet."
  - rule: composition-partial
    each: row
    when: F > 0 and F == sum(open_burning_co2.dry_gg, waste)
    value: sum(when(open_burning_co2.F, open_burning_co2.dry_gg > 0), waste)
    at_least: sum(open_burning_co2.counted_gg, waste)
    within_part: 0.011
    blame: F
    mend: false
    live: false
    say: The N2O from open burning (4C2) uses the dry weight of only {value} Gg, out of the {limit} Gg that burn.
  - {rule: load-omitted, carries: open_burning_co2.counted_gg}
