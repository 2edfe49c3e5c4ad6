name: 4D2 CH4 sheet 3 of 3
tab: 4D2 CH4-3
page: A2.13
table: industrial_ch4_emissions
header:
  Sector: Waste
  Category: Industrial Wastewater Treatment and Discharge
  Category Code: 4D2
  Sheet: 3 of 3 Estimation of CH_{4} Emissions from Industrial Wastewater
step: STEP 3
rows:
  - follow: industries
  - new: {sector: second_treatments}
closing: add as needed
labels:
  sector:
    heading: Industrial sector
    width: 24
    from: industries
    plain: true
    hint: To split a sector over treatments, choose it again here, and give each row its share beside the frame.
  treatment:
    heading: Type of treatment or discharge pathway
    width: 25
    from: industrial_ch4_factors
    optional: true
    open: true
    plain: true
    apart: "$effluent"
    hint: >-
      Choose from sheet 2. For the discharge after treatment, give the sector a further row with
      "Treated effluent".
columns:
  A:
    field: organics_kg_cod_per_year
    heading: Total organic degradable material in wastewater for each industry sector
    symbol: (TOW_{i})
    unit: (kg COD/yr)
    width: 17
    printed: Sheet 1 of 3
    link: load_fraction * lookup(industries.D, sector)
    shared: {by: sector, share: load_fraction, partly: true}
  B:
    field: sludge_kg_cod_per_year
    heading: Sludge removed in each industry sector
    symbol: (S_{i})
    unit: (kg COD/yr)
    width: 15
    input: amount
    optional: true
    hint: The organics in the sludge, in kg COD, and not the sludge's mass.
  C:
    field: ef_kg_ch4_per_kg_cod
    heading: Emission factor for each treatment system
    symbol: (EF_{i})
    unit: (kg CH_{4}/kg COD)
    width: 17
    printed: Sheet 2 of 3
    link: lookup(industrial_ch4_factors.C, treatment)
    blend: true
    cited: {parameter: industrial_ef_cod, tier: true}
    published: {typed: 0.028, computed: 0.0275, table: Table 6.8}
  D:
    field: recovered_kg_ch4_per_year
    heading: Recovered CH_{4} in each industry sector
    symbol: (R_{i})
    unit: (kg CH_{4}/yr)
    width: 16
    input: amount
    optional: true
    plausible: [10, 10_000_000_000]
    hint: Flared or used, in kg.
  E:
    heading: Conversion factor of kg into Gg
    symbol: 10^{-6}
    width: 16
    constant: 10**-6
  F:
    field: emissions_gg_ch4_per_year
    heading: Net methane emissions
    symbol: (CH_{4})
    unit: (Gg CH_{4}/yr)
    misprint: {unit: "(kg CH_{4}/yr)"}
    width: 25
    printed: F = [[(A – B) x C] – D] x E
    equation: "6.4"
    total: true
beside:
  load_fraction:
    heading: Share of the sector's wastewater
    unit: (fraction)
    input: fraction
    hint: >-
      1, unless the sector is split over several rows. For treated effluent, the share of the
      sector's COD that remains after treatment. The IPCC has no default.
    offer: nothing if is_effluent > 0 else 1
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
  key: {heading: Name that later sheets look up, joins: [sector, treatment]}
  is_effluent:
    heading: 1 if the row is treated effluent
    formula: 1 if named(treatment, "$effluent") else nothing
    added: true
  influent_fraction:
    heading: Share that counts towards the sector's whole
    unit: (fraction)
    formula: 0 if is_effluent > 0 else load_fraction
    added: true
  treated_kg_cod_per_year:
    heading: Load in treatment, less sludge
    unit: (kg COD/yr)
    formula: nothing if is_effluent > 0 else (nothing if named(treatment, "$untreated") else A - B)
    added: true
  effluent_kg_cod_per_year:
    heading: Load in treated effluent
    unit: (kg COD/yr)
    formula: A if is_effluent > 0 else nothing
    added: true
checks:
  - rule: load-omitted
    carries: industries.D
  - rule: shares-sum
    each: sector
    value: among(influent_fraction, sector)
    at_most: 1
    within: 0.005
    blame: load_fraction
    say: This sector's rows have {value} times its load.
  - rule: recovery-from-discharge
    each: row
    when: is_effluent > 0
    value: D
    at_most: 0
    blame: D
    say: "{value} kg is recovered from effluent that has already been discharged. R must be 0 here."
  - rule: sludge-from-discharge
    each: row
    when: is_effluent > 0
    value: B
    at_most: 0
    blame: B
    say: "{value} kg is taken as sludge from effluent that has already been discharged. S must be 0 here."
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
  - rule: load-omitted
    each: sector
    value: among(influent_fraction, sector)
    at_least: 1
    within: 0.005
    blame: load_fraction
    live: false
    say: This sector's rows have only {value} of its load. Add a row for the rest, if it emits.
  - rule: effluent-above-treated
    each: sector
    when: sum(effluent_kg_cod_per_year, sector) > 0
    value: sum(effluent_kg_cod_per_year, sector)
    at_most: sum(treated_kg_cod_per_year, sector)
    within_part: 0.005
    blame: load_fraction
    say: >-
      This sector's treated effluent has {value} kg COD, but its treatments have only {limit} kg
      after sludge is removed.
  - rule: effluent-above-treated
    each: row
    when: is_effluent > 0 and load_fraction == 1 and A == lookup(industries.D, sector)
    value: load_fraction
    at_most: 0
    blame: load_fraction
    severity: warning
    mend: false
    live: false
    say: The treated effluent takes all of the sector's load, as if treatment removed nothing.
  - rule: effluent-omitted
    each: sector
    when: sum(treated_kg_cod_per_year, sector) > 0
    value: sum(is_effluent, sector)
    at_least: 1
    blame: A
    omission: true
    live: false
    say: >-
      The wastewater of {names} is treated, but no row has the CH4 from discharging the effluent, so
      the total leaves it out. Give each sector a row with the treatment "Treated effluent", and the
      share of its COD that remains after treatment, or a notation key. The IPCC has no default for that share.
