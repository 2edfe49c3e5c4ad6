title: Wastewater Treatment and Discharge
source: 2019 Refinement to the 2006 IPCC Guidelines for National Greenhouse Gas Inventories
page_header: "Volume 5: Waste, Annex 2: Worksheets"
edition: "2019"
short: "2019"
more_rows: >-
  Use the spare rows. The later sheets copy their names. Do not sort or delete rows: clear them.
  To leave out an income group, clear its name.

# What `$name` stands for in every sheet: the phrases by which `named` knows a kind of treatment.
words:
  effluent: "treated effluent|treated industrial|treated waste|treated water|treated discharge|\
    from treated|after treatment|final effluent|plant effluent|effluent discharge|\
    discharge of effluent|=effluent|efluente tratado|efluentes tratados|residuales tratadas|\
    effluent traité|effluents traités|usées traitées|\
    -untreated|-un-treated|-non-treated|-not treated|-pretreated|-pre-treated|-raw |-without|-direct "
  untreated: "untreated|not treated|no treatment|without treatment|raw |discharge|=none|sin trat|\
    non trait|sans trait|-plant|-lagoon|-pond|-reactor|-aerobic|-wetland"

sheets: [
  4D1-CH4-1, 4D1-CH4-2, 4D1-CH4-3, 4D1-CH4-4, 4D1-CH4-5, 4D1-CH4-6, 4D1-CH4-7, 4D1-CH4-8,
  4D2-CH4-1, 4D2-CH4-2, 4D2-CH4-3,
  4D1-N2O-1, 4D1-N2O-2, 4D1-N2O-3, 4D1-N2O-4, 4D1-N2O-5,
  4D2-N2O-1, 4D2-N2O-2, 4D2-N2O-3, 4D2-N2O-4,
  digesters, sludge-balance, ranges, septic-transfers, 4D3-CH4, 4D3-N2O,
]

# How many rows of each kind a workbook has ready. `labels` stand in a blank workbook.
rooms:
  regions: {count: 10}
  pathways: {count: 12}
  income_groups: {count: 3, labels: [Rural, Urban high income, Urban low income], exact: true}
  sludge_pathways: {count: 5}
  receiving_waters: {count: 3, labels: [Treated effluent]}
  nitrogen_waters: {count: 2}
  protein_rows: {count: 7}
  industries: {count: 16}
  treatments: {count: 8}
  second_treatments: {count: 6}
  digesters: {count: 4}
  destinations: {count: 6}
  ranges: {count: 12}
  receiving_plants: {count: 3}
  other_wastewater: {count: 4}

# The IPCC tables that a workbook shows, by tab.
reference:
  IPCC defaults: [
    2019 6.2, 2019 Section 6.2.2.2, 2019 6.3, 2019 6.4, 2019 Equation 6.3a, 2019 6.6a,
    2019 Equation 6.3c, 2019 6.6b, 2019 6.7, 2019 6.8, 2019 6.8a, 2019 Equation 6.10, 2019 6.10a,
    2019 Section 6.3.1.3, 2019 6.10c, 2019 6.11, 2019 6.12, 2019 6.13, 2006 4.1, 2006 6.9, 2006 6.10,
  ]
  IPCC Table 6.5: [2019 6.5]

# Defaults that belong to a higher tier, by their keys (Figures 6.2 to 6.4 and 6.6).
tiers:
  discharge_not_reservoir_lake_estuary: 2
  discharge_reservoir_lake_estuary: 2
  discharge_nutrient_impacted_tier3: 3

totals:
  - category: 4D1
    gas: CH4
    if_key: Figure 6.2 asks for country-specific Bo or MCF for the main pathways
    title: Domestic wastewater
    parts:
      Treatment and discharge: lookup(ch4_total.C)
      On-site sludge digesters: total(digesters.E)
    flow:
      table: ch4_emissions
      by: pathway
      load: A
      unit: kg BOD/yr
      origins: {"": Organics in wastewater, discharge: Left in treated effluent}
      passed_on: {Septic sludge brought to plants: 0 if effluent_fraction > 0 else septic_kg_bod_per_year}
      leaves: B
      ends: [Removed as sludge, Left to decay]
  - category: 4D1
    gas: N2O
    if_key: Figure 6.4 asks for country-specific emission factors for the main pathways
    title: Domestic wastewater
    parts:
      Treatment plants: total(n2o_plants.F) * 10**-6
      Effluent: total(n2o_effluent.D) * 10**-6
    flow:
      table: effluent_nitrogen
      by: pathway
      load: A * B
      unit: kg N/yr
      origins: {"": Nitrogen in wastewater}
      leaves: D
      ends: [Discharged in effluent, Removed in treatment]
  - category: 4D2
    gas: CH4
    if_key: Figure 6.3 asks for COD, outflow and emission factors for each main sector
    title: Industrial wastewater
    parts:
      Treatment and discharge: total(industrial_ch4_emissions.F)
    flow:
      table: industrial_ch4_emissions
      by: treatment
      load: A
      unit: kg COD/yr
      origins: sector
      passed_on: {Left in treated effluent: effluent_kg_cod_per_year}
      leaves: B
      ends: [Removed as sludge, Left to decay]
  - category: 4D2
    gas: N2O
    if_key: Figure 6.6 asks for nitrogen, outflow and emission factors for each main sector
    title: Industrial wastewater
    parts:
      Treatment plants: total(industrial_n2o_plants.E) * 10**-6
      Effluent: total(industrial_n2o_effluent.D) * 10**-6
    flow:
      table: industrial_effluent_nitrogen
      by: treatment
      load: A * B
      unit: kg N/yr
      origins: sector
      leaves: D
      ends: [Discharged in effluent, Removed in treatment]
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

facts:
  - {kind: population, category: 4D, of: "first(total(regions.people), sum(nitrogen.A))"}
  - kind: sludge-removed
    category: 4D
    of: total(aerobic_sludge.D) + total(septic_sludge.D) + sum(industrial_ch4_emissions.B)
  - {kind: sludge-sent, category: 4A, of: 'sum(when(sludge_destinations.A, says(destination, "landfill"))) * 10**-3'}
  - {kind: sludge-sent, category: 4B, of: 'sum(when(sludge_destinations.A, says(destination, "compost"))) * 10**-3'}
  - {kind: sludge-sent, category: 4C, of: 'sum(when(sludge_destinations.A, says(destination, "inciner"))) * 10**-3'}
  # To any destination, in any unit.
  - {kind: sludge-sent, category: "", of: total(sludge_destinations.A) + total(sludge_destinations.B) + total(sludge_destinations.C)}

# The rules that the sheets' `checks` name. `flag` is what a failing row shows beside the frame,
# and `front` the line of the front sheet that counts it.
rules:
  shares-sum:
    severity: error
    explanation: Shares of one whole sum to 1, within 0.005 for rounding.
    reference: 2019 Equations 6.3a, 6.3d, 6.8 and 6.9
    cure: Correct the shares.
    flag: Shares do not add up.
    front: Shares sum to 1
  share-applied-twice:
    severity: error
    explanation: A pathway's own nitrogen already includes its share, and is not multiplied by that share again.
    reference: 2019 Equations 6.8 to 6.10
    cure: Use the total of sheet 1 of 5 with the share, or the pathway's own nitrogen with a share of 1.
    flag: Share applied twice.
    front: Shares sum to 1
  plain-share-sum:
    severity: error
    explanation: T_j is the sum of U x T over the income groups. The plain sum of T can reach 3.
    reference: 2019 Equations 6.3d and 6.8
    cure: Multiply each group's T by its U, and add the results.
  sludge-repeated:
    severity: error
    explanation: A pathway's sludge is shared among its income groups, and is not subtracted in full from each.
    reference: 2019 Equation 6.1
    cure: Divide the sludge in proportion to each row's load.
  sludge-above-load:
    severity: error
    explanation: Sludge cannot remove more organics than the wastewater contains.
    reference: 2019 Equations 6.1 and 6.4
    cure: Check the sludge's amount and unit.
    flag: Sludge above the load.
    front: No emission is negative
  recovery-above-generation:
    severity: error
    explanation: No more methane is recovered than is generated, as emissions are never negative.
    reference: 2019 Section 6.2.2.1
    cure: Check its unit, and move any gas from a sludge digester to a pathway of its own.
    flag: Recovery above generation.
    front: No emission is negative
  recovery-from-discharge:
    severity: error
    explanation: No methane is recovered from effluent that has been discharged.
    reference: 2019 Equation 6.1
    cure: Move it to the pathway that recovers the gas.
    flag: Discharge has no recovery.
    front: Recovery and sludge balance
  sludge-from-discharge:
    severity: error
    explanation: No sludge is removed from effluent that has been discharged.
    reference: 2019 Equation 6.4
    cure: Move it to the treatment that removes the sludge.
    flag: Discharge has no sludge.
    front: Recovery and sludge balance
  effluent-above-treated:
    severity: error
    instead: {warning: "it is exactly the sector's whole load"}
    explanation: A sector's treated effluent contains no more than enters its treatments, minus their sludge.
    reference: 2019 Equation 6.4 and Table 6.8
    cure: Give the share that remains after treatment. Name a row "Untreated discharge" if it is not treated.
    flag: Effluent above the treated load.
    front: Every load is counted once
  recovery-twice:
    severity: error
    explanation: The default factor for digestion already allows for recovery, so no recovery is subtracted.
    reference: 2019 Section 6.2.2.1; 2006 Table 4.1
    cure: Clear the cell.
  recovery-split:
    severity: error
    explanation: Methane flared and methane used for energy sum to the methane recovered.
    reference: 2019 Equations 6.1 and 6.4
    cure: Make the two parts sum to column D.
    flag: Flared and used differ from D.
    front: Recovery and sludge balance
  sludge-balance:
    severity: error
    explanation: Sludge that reaches landfills, incinerators, compost and fields equals the sludge removed.
    reference: 2019 Section 6.2.2.1
    cure: Give every destination, so that other categories can count what leaves this one.
    flag: Sludge does not balance.
    front: Recovery and sludge balance
  septic-sludge-misplaced:
    severity: error
    explanation: Septic sludge that is brought to a plant joins that plant's load on sheet 7 of 8.
    reference: 2019 Section 6.2.2.3
    cure: Choose a plant that has a load on sheet 2 of 8, and give it all its rows on sheet 7 of 8.
    flag: Sludge reaches no plant.
    front: Every load is counted once
  effluent-omitted:
    severity: warning
    instead: {note: "a septic tank or latrine has no row on sheet 5 of 8"}
    explanation: All effluent reaches the sheet that gives its emissions.
    reference: 2019 Equations 6.3d, 6.7 and 6.12, and Table 6.8
    flag: Effluent is not all carried here.
    front: Effluent is carried to sheet 7 of 8 and the last N2O sheets
  untreated-twice:
    severity: error
    explanation: Untreated discharge counts once, as its own pathway or through sheet 5 of 8.
    reference: 2019 Equation 6.3d and Table 6.6b
    flag: Untreated load counts twice.
    front: Every load is counted once
  load-omitted:
    severity: warning
    instead: {error: "sheet 7 of 8 leaves out a load that has an emission factor"}
    explanation: Every load that a sheet calculates has a row on the next sheet of the calculation.
    reference: 2019 Equations 6.1a, 6.4, 6.8 and 6.14
    flag: Missing from a later sheet.
    front: Every load is counted once
  population-differs:
    severity: warning
    instead: {error: "the N2O sheets have over 1.5 times the population"}
    explanation: The N2O sheets have the same population as the CH4 sheets.
    reference: 2019 Equations 6.3 and 6.10
    cure: Use one population for both gases.
    flag: Population differs from the CH4 sheets.
    front: Every load is counted once
