title: Biological Treatment, Burning and Wastewater
source: 2006 IPCC Guidelines for National Greenhouse Gas Inventories
page_header: "Volume 5: Waste, Annex 1: Worksheets"
edition: "2006"
short: "2006"
more_rows: >-
  Use the spare rows. A printed row counts once it has an amount. Do not sort or delete rows: clear
  them. To leave out an income group, clear its name.

# What `$name` stands for in every sheet. The patterns are matched against folded labels.
words:
  msw: Municipal Solid Waste
  # Its name in the UN's six languages. Under any other name, the amount on the 4C2 CO2 sheet is an
  # input, and is not compared with the sheet of amounts.
  msw_words: (total )?(municipal( solid)? wastes?( msw)?|msw|(residuos solidos (urbanos|municipales)|dechets (solides )?municipaux)( \w{3})?|т[кб]о|твердые (коммунальные|бытовые) отходы|城市(固体废弃?物|生活垃圾)|النفايات (الصلبة البلدية|البلدية الصلبة))
  for_energy: (?<!without )(?<!no )(energy recovery|waste to energy|for energy)

sheets: [
  4B-CH4, 4B-N2O, 4C1-CO2, 4C2-amount, 4C2-CO2, 4C1-CO2-liquid, 4C1-CH4, 4C2-CH4, 4C1-N2O, 4C2-N2O,
  4D1-CH4-1, 4D1-CH4-2, 4D1-CH4-3, 4D2-CH4-1, 4D2-CH4-2, 4D2-CH4-3, 4D1-N2O-1, plants, 4D1-N2O-2,
  ranges, 4D3-CH4, 4D3-N2O, 4E-CH4, 4E-N2O, 4E-CO2,
]

rooms:
  biological_rows: {count: 8}
  burnt_rows: {count: 16}
  waste_rows: {count: 8}
  flue_gas_rows: {count: 2}
  regions: {count: 8}
  pathways: {count: 10}
  income_groups: {count: 3, labels: [Rural, Urban high income, Urban low income], exact: true}
  industries: {count: 16}
  treatments: {count: 8}
  second_treatments: {count: 6}
  single: {count: 1, exact: true}
  ranges: {count: 12}
  other_wastewater: {count: 4}
  other_waste: {count: 4}

reference:
  IPCC defaults: [
    2006 2.4, 2006 2.6, 2006 4.1, 2006 Box 5.1, 2006 5.2, 2006 5.3, 2006 Section 5.4.2, 2006 5.6,
    2006 Section 5.7, 2006 6.2, 2006 6.3, 2006 Equation 6.3, 2006 6.4, 2006 6.7, 2006 6.8, 2006 6.9,
    2006 6.10, 2006 6.11, 2019 5.2, 2019 5.3a, 2019 5.4a,
  ]
  IPCC Table 6.5: [2006 6.5]

totals:
  - category: 4B
    gas: CH4
    title: Biological treatment
    if_key: Section 4.1.3 asks for emission factors from measurement
    parts: {Composting and digestion: total(biological_ch4.E)}
  - category: 4B
    gas: N2O
    title: Biological treatment
    if_key: Section 4.1.3 asks for emission factors from measurement
    parts: {Composting and digestion: total(biological_n2o.C)}
  - category: 4C1
    gas: CO2
    title: Incineration
    if_key: Figure 5.1 asks for the country's own composition and carbon contents
    parts:
      Solid waste: total(incineration_co2.G) - total(incineration_co2.energy_gg)
      Fossil liquid waste: total(fossil_liquid_co2.E) - total(fossil_liquid_co2.energy_gg)
    details:
      biogenic_co2: {title: "Memo, not counted: biogenic CO2", of: total(incineration_co2.biogenic_gg_co2)}
      energy:
        title: &energy "Memo, not counted: burnt for energy"
        of: total(incineration_co2.energy_gg) + total(fossil_liquid_co2.energy_gg)
  - category: 4C1
    gas: CH4
    title: Incineration
    if_key: &own_factors Figure 5.2 asks for the country's own emission factors
    parts: {All wastes: total(incineration_ch4.C) - total(incineration_ch4.energy_gg)}
    details:
      energy: {title: *energy, of: total(incineration_ch4.energy_gg)}
  - category: 4C1
    gas: N2O
    title: Incineration
    if_key: *own_factors
    parts: {All wastes: total(incineration_n2o.C) - total(incineration_n2o.energy_gg)}
    details:
      energy: {title: *energy, of: total(incineration_n2o.energy_gg)}
  - category: 4C2
    gas: CO2
    title: Open burning
    if_key: Figure 5.1 asks for the country's own composition and carbon contents
    parts: {All wastes: total(open_burning_co2.L)}
    details:
      biogenic_co2: {title: "Memo, not counted: biogenic CO2", of: total(open_burning_co2.biogenic_gg_co2)}
  - category: 4C2
    gas: CH4
    title: Open burning
    if_key: *own_factors
    parts: {All wastes: total(open_burning_ch4.H)}
  - category: 4C2
    gas: N2O
    title: Open burning
    if_key: *own_factors
    parts: {All wastes: total(open_burning_n2o.H)}
  - category: 4D1
    gas: CH4
    title: Domestic wastewater
    if_key: Figure 6.2 asks for country-specific Bo or MCF for the main pathways
    parts: {Treatment and discharge: total(ch4_emissions.G) * 10**-6}
    flow:
      table: ch4_emissions
      by: pathway
      load: A * B * D
      unit: kg BOD/yr
      origins: income_group
      leaves: A * B * E
      ends: [Removed as sludge, Left to decay]
  - category: 4D1
    gas: N2O
    title: Domestic wastewater
    if_key: Section 6.3.1.1 has no higher tier, so check the activity data
    parts:
      Sheet 2 of 2, as printed: total(n2o_emissions.E) * 10**-6
      What the chapter adds for plants: total(n2o_emissions.correction_kg_n2o_per_year) * 10**-6
    details:
      plants: {title: of which plants, of: total(n2o_emissions.D) * 10**-6}
      effluent: {title: of which effluent, of: total(n2o_emissions.effluent_kg_n2o_per_year) * 10**-6}
  - category: 4D2
    gas: CH4
    title: Industrial wastewater
    if_key: Figure 6.3 asks for COD, outflow and emission factors for each main sector
    parts: {Treatment and discharge: total(industrial_ch4_emissions.E) * 10**-6}
    flow:
      table: industrial_ch4_emissions
      by: treatment
      load: A
      unit: kg COD/yr
      origins: sector
      leaves: B
      ends: [Removed as sludge, Left to decay]
  - category: 4D3
    gas: CH4
    title: Other wastewater
    optional: true
    parts: {All activities: total(other_wastewater_ch4.C)}
  - category: 4D3
    gas: N2O
    title: Other wastewater
    optional: true
    parts: {All activities: total(other_wastewater_n2o.C)}
  - category: 4E
    gas: CO2
    title: Other waste
    optional: true
    parts: {All activities: total(other_waste_co2.C)}
  - category: 4E
    gas: CH4
    title: Other waste
    optional: true
    parts: {All activities: total(other_waste_ch4.C)}
  - category: 4E
    gas: N2O
    title: Other waste
    optional: true
    parts: {All activities: total(other_waste_n2o.C)}

facts:
  - {kind: population, category: 4D, of: "first(total(regions.people), total(nitrogen.A))"}
  - {kind: served, category: 4C2, of: total(open_burning_amount.A)}
  - kind: treated
    category: 4B
    of: sum(biological_ch4.A) - sum(when(biological_ch4.A, says(waste, "sludge|industr|manure|agri")))
  - {kind: treated, category: 4C1, of: 'sum(when(incineration_co2.counted_gg, says(waste, "municipal|msw")))'}
  - kind: treated
    category: 4C2
    of: first(total(open_burning_amount.F), sum(when(open_burning_co2.counted_gg, says(waste, "municipal|msw"))))
  - kind: sludge-removed
    category: 4D
    of: sum(ch4_emissions.E) + sum(industrial_ch4_emissions.B) + sum(nitrogen.F)
  - {kind: sludge-in, category: 4B, of: 'sum(when(biological_ch4.A, says(waste, "sludge")))'}
  - kind: sludge-in
    category: 4C
    of: >-
      max(sum(when(incineration_co2.counted_gg, says(waste, "sludge"))),
      sum(when(incineration_n2o.A, says(waste, "sludge"))))

rules:
  shares-sum:
    severity: error
    explanation: Shares of one whole sum to 1, within 0.005 for rounding.
    reference: 2006 Equations 6.1 and 6.4
    cure: Correct the shares.
    flag: Shares do not add up.
    front: Shares sum to 1
  whole-and-parts:
    severity: error
    explanation: A waste's CO2 is counted for the whole waste or for its components, and never for both.
    reference: 2006 Equations 5.1 and 5.2
    cure: Keep the amount on the row of the whole waste, and clear its carbon fractions.
    flag: Counted whole and by parts.
    front: Every amount is counted once
  parts-above-whole:
    severity: error
    explanation: A waste's components weigh no more than the whole.
    reference: 2006 Equation 5.2
    cure: Correct the amounts, or the shares.
    flag: Components above the whole.
    front: Shares sum to 1
  composition-partial:
    severity: warning
    explanation: The dry weight for N2O is that of all the waste, and not of its fossil components alone.
    reference: 2006 Equation 5.8
    cure: List every component, or give the whole waste's dry matter content.
  energy-in-total:
    severity: error
    explanation: Burning with energy recovery belongs to the Energy sector.
    reference: 2006 Section 5.1
    cure: Report it under Energy. In a Wastesheets workbook, type its share beside the frame.
  energy-one-gas:
    severity: warning
    explanation: If waste is burnt for energy, all three gases belong to the Energy sector.
    reference: 2006 Section 5.1
    cure: Type the share on the CO2 sheet, and the sheets of the other gases will use it.
  wrong-weight:
    severity: error
    instead: {warning: "it is on 4C2 N2O"}
    explanation: For open burning, CH4 takes the wet weight and N2O the dry weight.
    reference: 2006 Section 5.4.2 and Table 5.6
    cure: Use the weight that the column's heading asks for.
  basis-mixed:
    severity: warning
    explanation: The factors of both gases are for the same kind of weight as the amount, wet or dry.
    reference: 2006 Table 4.1
    cure: Use the wet-weight factors with a wet amount, and the dry-weight factors with a dry amount.
  amount-differs:
    severity: warning
    explanation: The sheets of all three gases have the same amount of a waste.
    reference: 2006 Section 5.3
    cure: Use one amount, unless this sheet's amount and factor are for dry waste.
    flag: Amount differs from the CO2 sheet.
    front: Every amount is counted once
  flue-gas-differs:
    severity: error
    explanation: A row's N2O factor is its flue gas's concentration times its volume, where both are given.
    reference: 2006 Equation 5.6
    cure: Keep the factor or the flue gas, and clear the other.
    flag: Factor differs from the flue gas.
    front: Factors agree with the flue gas
  flue-gas-incomplete:
    severity: warning
    explanation: Tier 3 for N2O needs both the concentration and the volume of the flue gas.
    reference: 2006 Equation 5.6
    cure: Give both, or clear both.
    flag: Flue gas needs both figures.
    front: Factors agree with the flue gas
  sludge-not-national:
    severity: error
    explanation: S is the national figure, and the same on every row.
    reference: 2006 Equation 6.1
    cure: Put all the country's sludge on every row, because U x T divides it among the rows.
  sludge-above-load:
    severity: error
    explanation: Sludge cannot remove more than the wastewater contains.
    reference: 2006 Equations 6.1, 6.4 and 6.8
    cure: Check the sludge's amount and unit.
    flag: Sludge above the load.
    front: No emission is negative
  recovery-repeated:
    severity: error
    instead: {warning: "one figure is on just two of several rows"}
    explanation: R is the methane that is recovered in one row. A national figure on several rows is subtracted several times.
    reference: 2006 Equation 6.1
    cure: Put it on the row that recovers the gas, or divide it among the rows that do.
  recovery-above-generation:
    severity: error
    explanation: No more methane is recovered than is generated, as emissions are never negative.
    reference: 2006 Equations 4.1, 6.1 and 6.4
    cure: Check its unit and its row.
    flag: Recovery above generation.
    front: No emission is negative
  recovery-twice:
    severity: error
    explanation: The default factor for digestion already allows for recovery, and composting has no recovery.
    reference: 2006 Table 4.1
    cure: Clear the cell.
  recovery-split:
    severity: error
    explanation: Methane flared and methane used for energy sum to the methane recovered.
    reference: 2006 Equations 6.1 and 6.4
    cure: Make the two parts sum to the methane recovered.
    flag: Flared and used differ from R.
    front: Every amount is counted once
  plants-subtracted:
    severity: warning
    explanation: The N2O of plants is added to that of effluent, though the printed sheet subtracts it.
    reference: 2006 Box 6.1
    cure: Report the chapter's figure.
  load-omitted:
    severity: warning
    explanation: Every amount or load has a row on the next sheet of the calculation.
    reference: 2006 Equations 4.2, 5.4, 5.5 and 6.4
    flag: Missing from a later sheet.
    front: Every amount is counted once
  population-differs:
    severity: warning
    explanation: The N2O sheets have the same population as the CH4 sheets.
    reference: 2006 Equations 6.3 and 6.8
    cure: Use one population for both gases.
    flag: Population differs from the CH4 sheets.
    front: Every amount is counted once
