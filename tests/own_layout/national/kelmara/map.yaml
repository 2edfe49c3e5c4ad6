format: 1
country: Kelmara
gwp: AR5
years: Inputs!B3:I3
wastewater-2019:
  regions:
  - region: National
    population: {cells: 'Inputs!B4:I4', unit: thousand}
    bod_kg_per_person_year: {cells: 'Inputs!B5:I5', unit: g/person/day}
  protein:
  - supply_kg_per_person_year: {cells: 'Inputs!B6:I6'}
    consumed_fraction: {cells: EFs!C16}
  pathways:
  - pathway: Centralised aerobic plant
    income_group: Everybody
    utilisation_fraction: {cells: 'Inputs!B10:I10', unit: '%'}
    industrial_bod_factor: {cells: EFs!C4}
    group_fraction: 1
  - pathway: Septic tank
    income_group: Everybody
    utilisation_fraction: {cells: 'Inputs!B11:I11', unit: '%'}
    industrial_bod_factor: {cells: EFs!C5}
  - pathway: Latrine, dry climate, family
    income_group: Everybody
    utilisation_fraction: {cells: 'Inputs!B12:I12', unit: '%'}
    industrial_bod_factor: {cells: EFs!C6}
  - pathway: Untreated discharge
    income_group: Everybody
    utilisation_fraction: {cells: 'Inputs!B13:I13', unit: '%'}
    industrial_bod_factor: {cells: EFs!C7}
  ch4_factors:
  - pathway: Centralised aerobic plant
    bo_kg_ch4_per_kg_bod: {cells: EFs!C9}
    mcf_fraction: {cells: EFs!B4}
  - pathway: Septic tank
    bo_kg_ch4_per_kg_bod: {cells: EFs!C9}
    mcf_fraction: {cells: EFs!B5}
  - pathway: Latrine, dry climate, family
    bo_kg_ch4_per_kg_bod: {cells: EFs!C9}
    mcf_fraction: {cells: EFs!B6}
  - pathway: Untreated discharge
    bo_kg_ch4_per_kg_bod: {cells: EFs!C9}
    mcf_fraction: {cells: EFs!B7}
  - pathway: Treated effluent
    bo_kg_ch4_per_kg_bod: {cells: EFs!C9}
    mcf_fraction: {cells: EFs!C15}
  ch4_emissions:
  - {pathway: Centralised aerobic plant, income_group: Everybody, recovered_kg_ch4_per_year: 0}
  - {pathway: Septic tank, income_group: Everybody, recovered_kg_ch4_per_year: 0}
  - {pathway: 'Latrine, dry climate, family', income_group: Everybody, recovered_kg_ch4_per_year: 0}
  - {pathway: Untreated discharge, income_group: Everybody, recovered_kg_ch4_per_year: 0}
  - {pathway: Treated effluent, income_group: All, recovered_kg_ch4_per_year: 0, effluent_fraction: 1}
  nitrogen:
  - pathway: Centralised aerobic plant
    industrial_factor: {cells: EFs!F4}
    kg_n_per_kg_protein: {cells: EFs!C17}
    household_factor: {cells: EFs!C18}
    non_consumed_factor: {cells: EFs!C19}
  - pathway: Septic tank
    industrial_factor: {cells: EFs!F5}
  - pathway: Latrine, dry climate, family
    industrial_factor: {cells: EFs!F6}
  - pathway: Untreated discharge
    industrial_factor: {cells: EFs!F7}
  effluent_nitrogen:
  - pathway: Centralised aerobic plant
    removed_fraction: {cells: EFs!D4}
  - pathway: Septic tank
    removed_fraction: {cells: EFs!D5}
  - pathway: Latrine, dry climate, family
    removed_fraction: {cells: EFs!D6}
  - pathway: Untreated discharge
    removed_fraction: {cells: EFs!D7}
  n2o_plants:
  - income_group: Everybody
    pathway: Centralised aerobic plant
    ef_kg_n2o_n_per_kg_n: {cells: EFs!E4}
  - income_group: Everybody
    pathway: Septic tank
    ef_kg_n2o_n_per_kg_n: {cells: EFs!E5}
  - income_group: Everybody
    pathway: Latrine, dry climate, family
    ef_kg_n2o_n_per_kg_n: {cells: EFs!E6}
  - income_group: Everybody
    pathway: Untreated discharge
    ef_kg_n2o_n_per_kg_n: {cells: EFs!E7}
  n2o_effluent:
  - pathway: Centralised aerobic plant
    ef_kg_n2o_n_per_kg_n: {cells: EFs!C20}
  - pathway: Septic tank
    ef_kg_n2o_n_per_kg_n: {cells: EFs!C20}
  - pathway: Latrine, dry climate, family
    ef_kg_n2o_n_per_kg_n: {cells: EFs!C20}
  - pathway: Untreated discharge
    ef_kg_n2o_n_per_kg_n: {cells: EFs!C20}
  effluent_organics:
  - pathway: Centralised aerobic plant
    removed_fraction: {cells: EFs!C13}
  - pathway: Septic tank
    removed_fraction: {cells: EFs!C14}
  aerobic_sludge:
  - pathway: Centralised aerobic plant
    sludge_tonnes_per_year: {cells: 'Inputs!B7:I7'}
    kg_bod_per_kg_sludge: {cells: EFs!C10}
  septic_sludge:
  - pathway: Septic tank
    desludged_fraction: {cells: EFs!C11}
    removed_fraction: {cells: EFs!C12}
totals:
  4D1 CH4: {cells: 'Report!C4:J4', unit: Gg}
  4D1 N2O: {cells: 'Report!C5:J5', unit: Gg}
