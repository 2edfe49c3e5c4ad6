like: ../wastewater-2019/4D2-CH4-3
page: A1.18
header:
  Sheet: 3 of 3 Estimation of CH_{4} emissions from Industrial Wastewater
labels:
  sector: {sample: 'industrial sector \d'}
  # Table 6.8 of 2006 has discharge only for untreated wastewater, so every row is a share of the whole.
  treatment: {apart: null, hint: null}
# It has no conversion into Gg.
letters: {F: E}
columns:
  C: {cited: null, published: null, tier: true, plausible: [0, 0.35]}
  E:
    field: emissions_kg_ch4_per_year
    unit: (kg CH_{4}/yr)
    misprint: null
    printed: E = [(A – B) x C] – D
beside:
  load_fraction: {offer: 1, hint: "1, unless the sector is split over several rows."}
  key: null
  is_effluent: null
  influent_fraction: null
  treated_kg_cod_per_year: null
  effluent_kg_cod_per_year: null
checks:
  - rule: load-omitted
    carries: industries.D
  - rule: shares-sum
    each: sector
    value: among(load_fraction, sector)
    at_most: 1
    within: 0.005
    blame: load_fraction
    say: This sector's rows have {value} times its load.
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
    value: among(load_fraction, sector)
    at_least: 1
    within: 0.005
    blame: load_fraction
    live: false
    say: This sector's rows have only {value} of its load. Add a row for the rest, if it emits.
