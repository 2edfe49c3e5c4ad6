name: 4D1 CH4 sheet 7 of 8
tab: 4D1 CH4-7
page: A2.9
table: ch4_emissions
header:
  Sector: Waste
  Category: Domestic Wastewater Treatment and Discharge
  Category Code: 4D1
  Sheet: 7 of 8 Estimation of CH_{4} Emissions from Domestic Wastewater for Each Income Group and Treatment Discharge Pathway (Updated)
step: STEP 3
rows:
  - follow: pathways
  - follow: ch4_factors
    part: 2
    variant: discharge
    first: {effluent_fraction: 1}
closing: Add as needed
labels:
  pathway: {heading: Type of treatment or discharge pathway, width: 27, from: pathways, grouped: true, open: true}
  income_group: {heading: Income group, width: 19, from: pathways, optional: true, open: true}
columns:
  A:
    field: organics_kg_bod_per_year
    heading: Total organics in wastewater by income group and pathway
    symbol: (TOW_{j})
    unit: (kg BOD/yr)
    printed: Sheet 2 of 8
    link: plus(lookup(pathways.E, pathway, income_group), septic_kg_bod_per_year)
    parts: true
  B:
    field: sludge_kg_bod_per_year
    heading: Sludge removed
    symbol: (S_{j})^{1}
    unit: (kg BOD/yr)
    printed: Sheet 3 and 4 of 8
    link: (sum(aerobic_sludge.D, pathway) + sum(septic_sludge.D, pathway)) * sludge_fraction
    shared: {by: pathway, share: sludge_fraction}
    confused:
      with: sum(aerobic_sludge.D, pathway) + sum(septic_sludge.D, pathway)
      rule: sludge-repeated
  C:
    field: ef_kg_ch4_per_kg_bod
    heading: Emission Factor
    symbol: (EF_{j})
    unit: (kg CH_{4}/kg BOD)
    printed: Sheet 6 of 8
    link: lookup(ch4_factors.C, pathway)
    cited: {parameter: domestic_ef_bod, tier: true}
    published: {typed: 0.068, computed: 0.066, table: Table 6.3}
  D:
    field: recovered_kg_ch4_per_year
    heading: Methane recovered and flared
    symbol: (R_{j})
    unit: (kg CH_{4}/yr)
    input: amount
    optional: true
    plausible: [10, 10_000_000_000]
    hint: From this row's wastewater only. Gas from a sludge digester belongs on the digesters' sheet.
  E:
    field: emissions_kg_ch4_per_year
    heading: Net methane emissions
    symbol: (CH_{4})
    unit: (kg CH_{4}/yr)
    printed: E = [(A - B) x C - D]
    equation: "6.1"
    total: true
beside:
  effluent_fraction:
    heading: Share of the treated effluent of sheet 5
    unit: (fraction)
    input: fraction
    hint: 1 at Tier 1. At Tier 2, the share of each kind of receiving water. The shares must sum to 1.
  sludge_fraction:
    heading: Share of the pathway's sludge
    unit: (fraction)
    input: fraction
    hint: In proportion to the row's load. You may type other shares that sum to 1 for the pathway.
    offer: >-
      part(A, plus(lookup(pathways.pathway_organics_kg_bod_per_year, pathway),
      sum(septic_transfers.C, pathway)))
    differs: never
  flared_kg_ch4_per_year:
    heading: Of D, flared
    unit: (kg CH_{4}/yr)
    input: amount
    optional: true
    hint: Optional. Flared and used for energy must sum to column D.
  energy_kg_ch4_per_year:
    heading: Of D, used for energy
    unit: (kg CH_{4}/yr)
    input: amount
    optional: true
    hint: Optional. Flared and used for energy must sum to column D.
  septic_kg_bod_per_year:
    heading: Septic sludge in this load, or in all effluent
    unit: (kg BOD/yr)
    formula: >-
      sum(septic_transfers.C, pathway) * part(lookup(pathways.E, pathway, income_group),
      lookup(pathways.pathway_organics_kg_bod_per_year, pathway))
    added: true
variants:
  # No printed sheet takes the total of sheet 5. As in Equation 6.3d, that load has no factor I.
  discharge:
    given: effluent_fraction
    A: plus(total(effluent_organics.D), septic_kg_bod_per_year) * effluent_fraction
    B: 0
    sludge_fraction: null
    septic_kg_bod_per_year: sum(septic_transfers.E)
  whole:
    all: income_group
    A: plus(lookup(pathways.pathway_organics_kg_bod_per_year, pathway), septic_kg_bod_per_year)
    septic_kg_bod_per_year: sum(septic_transfers.C, pathway)
footnotes:
  - ^{1} Default value is zero for systems other than centralized aerobic treatment systems or septic systems.
checks:
  - rule: load-omitted
    carries: pathways.E
    severity: error
    size: E * lookup(ch4_factors.C, pathway)
    # Untreated wastewater may be counted through sheet 5.
    unless: sum(effluent_organics.D, pathway) > 0 and sum(effluent_organics.C, pathway) == 0
  - rule: effluent-omitted
    value: sum(ch4_emissions.effluent_fraction) * plus(total(effluent_organics.D), sum(septic_transfers.E))
    at_least: plus(total(effluent_organics.D), sum(septic_transfers.E))
    within_part: 0.005
    blame: effluent_organics.D
    factor: [bo_bod, domestic_mcf/discharge_aquatic_tier1]
    say: >-
      Sheet 7 takes {value} kg of the {limit} kg BOD in treated effluent. Add a discharge row there
      for the rest. The effect is estimated with the Tier 1 factor.
  - rule: shares-sum
    value: sum(ch4_emissions.effluent_fraction)
    at_most: 1
    within: 0.005
    blame: effluent_fraction
    say: The discharge rows' shares of the treated effluent sum to {value}, above 1.
  - rule: shares-sum
    each: pathway
    when: among(B, pathway) > 0 and among(A, pathway) > 0
    value: among(sludge_fraction, pathway)
    equals: 1
    within: 0.005
    blame: sludge_fraction
    say: The shares of this pathway's sludge sum to {value}, not 1.
  - rule: recovery-from-discharge
    each: row
    when: effluent_fraction > 0
    value: D
    at_most: 0
    blame: D
    say: "{value} kg is recovered from effluent that has already been discharged. R must be 0 here."
  - rule: sludge-above-load
    each: row
    value: B
    at_most: A
    blame: B
    say: Sludge removes {value} kg from a load of only {limit} kg, so emissions are negative.
  - rule: recovery-above-generation
    each: row
    value: D
    at_most: (A - B) * C
    blame: D
    say: Recovery is {value} kg, but only {limit} kg is generated, so emissions are negative.
  - rule: recovery-split
    each: row
    value: flared_kg_ch4_per_year + energy_kg_ch4_per_year
    equals: D + 0
    within: 0.5
    blame: flared_kg_ch4_per_year
    mend: false
    say: Flared and used for energy sum to {value} kg, but column D has {limit} kg.
