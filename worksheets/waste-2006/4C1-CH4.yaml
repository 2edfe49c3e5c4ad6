name: 4C1 CH4 sheet
tab: 4C1 CH4
page: A1.9
table: incineration_ch4
header:
  Sector: Waste
  Category: Waste Incineration
  Category Code: 4C1
  Sheet: I of I Estimation of CH_{4} emissions from Incineration of Waste
step: ""
rows:
  - new: {waste: waste_rows}
    listed: [[$msw], [Industrial solid waste], [Hazardous waste], [Clinical waste], [Sewage sludge], [Other (specify)]]
labels:
  waste:
    heading: Type of Waste
    from: incineration_co2
    open: true
    repeats: true
    plain: true
    hint: As on the CO2 sheet. To split a waste over technologies, give it a row for each, and type each amount.
    means: {$msw: '$msw_words'}
columns:
  A:
    field: waste_gg
    heading: Amount of Waste Incinerated (Wet Weight)^{1}
    unit: (Gg Waste)
    width: 30
    input: amount
    offer: among(incineration_co2.counted_gg, waste)
    differs: never
    plausible: [0, 400_000]
    slips: [{times: 0.001, unit: tonnes, above: 400_000}]
    hint: From the CO2 sheet. You may type over it.
  B:
    field: ef_kg_ch4_per_gg
    heading: Methane Emission Factor
    unit: (kg CH_{4}/Gg Wet Waste)^{1}
    width: 30
    input: factor
    hint: For MSW, choose the technology beside the frame. See Table 5.3.
    default: {parameter: incineration_ch4_ef, by: waste, within: technology, choices: incinerators, tier: true, own_range: false}
  C:
    field: emissions_gg_ch4
    heading: Methane Emissions
    unit: (Gg CH_{4})
    width: 30
    printed: C = A x B x 10^{-6}   ^{2}
    equation: "5.4"
    total: true
beside:
  technology:
    heading: Technology
    width: 28
    input: choice
    options: [
      continuous stoker, continuous fluidised bed, semi-continuous stoker,
      semi-continuous fluidised bed, batch stoker, batch fluidised bed, melting shaft,
      melting fluidised bed, melting rotary kiln,
    ]
    hint: It selects the default for MSW. The melting plants come from the 2019 Refinement.
  energy_fraction:
    heading: Share burnt with energy recovery
    unit: (fraction)
    input: fraction
    optional: true
    offer: >-
      part(sum(incineration_co2.whole_gg * incineration_co2.energy_fraction, waste), sum(incineration_co2.counted_gg, waste))
      if sum(incineration_co2.whole_gg * incineration_co2.energy_fraction, waste) > 0
      else (part(sum(incineration_co2.A * incineration_co2.energy_fraction, waste), sum(incineration_co2.counted_gg, waste))
      if sum(incineration_co2.A * incineration_co2.energy_fraction, waste) > 0
      else lookup(incineration_co2.whole_energy_fraction, waste))
    differs: never
    hint: From the CO2 sheet, by weight. You may type over it.
  energy_gg:
    heading: "Memo: emissions from burning for energy"
    unit: (Gg)
    formula: C * energy_fraction
    total: true
footnotes:
  - ^{1} If the total amount of waste is expressed in terms of dry waste, the CH_{4} emission factor needs to refer to dry waste instead.
  - ^{2} 10^{-6} converts result into Gg.
checks:
  - rule: amount-differs
    each: waste
    when: sum(incineration_co2.whole_gg, waste) > 0 and among(A, waste) > 0
    value: among(A, waste)
    equals: sum(incineration_co2.whole_gg, waste)
    within_part: 0.005
    blame: A
    say: This sheet has {value} Gg of this waste, but the CO2 sheet has {limit} Gg.
  - rule: energy-in-total
    each: row
    when: says(waste, "$for_energy")
    value: C - energy_gg
    at_most: 0
    blame: A
    mend: {energy_fraction: 1}
    live: false
    say: The name says that this waste is burnt for energy, but {value} Gg of its emissions count in the Waste sector.
  - rule: energy-one-gas
    each: row
    when: sum(incineration_co2.G, waste) > 0 and sum(incineration_co2.energy_gg, waste) + 0 == 0
    value: energy_gg
    at_most: 0
    blame: energy_fraction
    live: false
    say: "{value} Gg is left out as burnt for energy, but none of this waste's CO2 is left out."
  - {rule: load-omitted, carries: incineration_co2.counted_gg}
