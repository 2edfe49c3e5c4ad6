like: 4C1-CH4
name: 4C1 N2O sheet
tab: 4C1 N2O
page: A1.11
table: incineration_n2o
header:
  Sheet: I of I Estimation of N_{2}O emissions from Incineration of Waste
rows:
  - new: {waste: waste_rows}
    listed: [[$msw], [Industrial solid waste], [Hazardous waste], [Clinical waste], [Sewage sludge], [Other (specify)]]
  - new: {waste: flue_gas_rows}
    variant: flue_gas
columns:
  A:
    heading: Total Amount of Waste Incinerated (Wet Weight^{1})
  B:
    field: ef_kg_n2o_per_gg
    heading: Nitrous Oxide Emission Factor
    unit: (kg N_{2}O/Gg Wet Waste)^{1}
    hint: For MSW, choose the technology beside the frame. See Table 5.6. The last rows take it from the flue gas.
    default: {parameter: incineration_n2o_ef}
  C:
    field: emissions_gg_n2o
    heading: Nitrous Oxide Emissions
    unit: (Gg N_{2}O)
    equation: "5.5"
beside:
  technology:
    offer: lookup(incineration_ch4.technology, waste)
    differs: never
  flue_gas_mg_n2o_per_m3:
    heading: N_{2}O measured in the flue gas
    symbol: (EC_{i})
    unit: (mg N_{2}O/m^{3})
    input: factor
    optional: true
    added: true
    tier: true
    hint: For Tier 3 (Equation 5.6), in the yellow rows. With the volume, it gives column B.
  flue_gas_m3_per_tonne:
    heading: Flue gas per tonne of waste
    symbol: (FGV_{i})
    unit: (m^{3}/t)
    input: factor
    optional: true
    added: true
    plausible: [500, 50_000]
    hint: Per tonne, and not per Gg. Take the same oxygen and moisture as for the concentration.
variants:
  flue_gas:
    given: flue_gas_mg_n2o_per_m3
    mark: measured
    # A mg for each tonne is 0.001 kg for each Gg.
    B: flue_gas_mg_n2o_per_m3 * flue_gas_m3_per_tonne * 10**-3
footnotes:
  - ^{1} If the total amount of waste is expressed in terms of dry waste, the N_{2}O emission factor needs to refer to dry waste instead.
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
  - rule: flue-gas-differs
    each: row
    value: B
    equals: flue_gas_mg_n2o_per_m3 * flue_gas_m3_per_tonne * 10**-3
    within_part: 0.005
    blame: B
    say: It is {value} kg/Gg, but the flue gas beside the frame gives {limit} kg/Gg.
  - rule: flue-gas-incomplete
    each: row
    when: flue_gas_m3_per_tonne + 0 == 0
    value: flue_gas_mg_n2o_per_m3
    at_most: 0
    blame: flue_gas_m3_per_tonne
    mend: false
    say: The row has a concentration of {value} mg/m3, but no volume of flue gas.
  - rule: flue-gas-incomplete
    each: row
    when: flue_gas_mg_n2o_per_m3 + 0 == 0 and B > 0
    value: flue_gas_m3_per_tonne
    at_most: 0
    blame: flue_gas_mg_n2o_per_m3
    mend: false
    say: The row has {value} m3 of flue gas per tonne, but no concentration.
