format: 1
country: Falkenau
years: "Eingabe!D3:O3"
wastewater-2019:
  regions:
  - region: National
    population: {cells: "Eingabe!D4:O4", unit: million}
    bod_kg_per_person_year: {cells: "Eingabe!C11", unit: g/person/day}
  pathways:
  - pathway: Centralised aerobic plant
    income_group: Everybody
    group_fraction: 1
    utilisation_fraction: {cells: "Eingabe!D5:O5", unit: "%"}
    industrial_bod_factor: {cells: "Eingabe!B23"}
  - pathway: Septic tank
    income_group: Everybody
    utilisation_fraction: {cells: "Eingabe!D6:O6", unit: "%"}
    industrial_bod_factor: {cells: "Eingabe!B24"}
  - pathway: Untreated discharge
    income_group: Everybody
    utilisation_fraction: {cells: "Eingabe!D7:O7", unit: "%"}
    industrial_bod_factor: {cells: "Eingabe!B25"}
  aerobic_sludge:
  - pathway: Centralised aerobic plant
    sludge_tonnes_per_year: {cells: "Eingabe!D8:O8"}
    kg_bod_per_kg_sludge: {cells: "Eingabe!C13"}
  septic_sludge:
  - pathway: Septic tank
    desludged_fraction: {cells: "Eingabe!C14"}
    removed_fraction: 0.5
  effluent_organics:
  - pathway: Centralised aerobic plant
    removed_fraction: {cells: "Eingabe!D23"}
  - pathway: Septic tank
    removed_fraction: {cells: "Eingabe!D24"}
  ch4_factors:
  - pathway: Centralised aerobic plant
    bo_kg_ch4_per_kg_bod: {cells: "Eingabe!C12"}
    mcf_fraction: {cells: "Eingabe!C23"}
  - pathway: Septic tank
    bo_kg_ch4_per_kg_bod: {cells: "Eingabe!C12"}
    mcf_fraction: {cells: "Eingabe!C24"}
  - pathway: Untreated discharge
    bo_kg_ch4_per_kg_bod: {cells: "Eingabe!C12"}
    mcf_fraction: {cells: "Eingabe!C25"}
  - pathway: Treated effluent
    bo_kg_ch4_per_kg_bod: {cells: "Eingabe!C12"}
    mcf_fraction: {cells: "Eingabe!C15"}
  ch4_emissions:
  - pathway: Centralised aerobic plant
    income_group: Everybody
    recovered_kg_ch4_per_year: 0
  - pathway: Septic tank
    income_group: Everybody
    recovered_kg_ch4_per_year: 0
  - pathway: Untreated discharge
    income_group: Everybody
    recovered_kg_ch4_per_year: 0
  - pathway: Treated effluent
    income_group: All
    recovered_kg_ch4_per_year: 0
    effluent_fraction: 1
  nitrogen:
  - pathway: Centralised aerobic plant
    kg_n_per_kg_protein: {cells: "Eingabe!C17"}
    household_factor: {cells: "Eingabe!C18"}
    non_consumed_factor: {cells: "Eingabe!C19"}
    industrial_factor: {cells: "Eingabe!G23"}
  - pathway: Septic tank
    industrial_factor: {cells: "Eingabe!G24"}
  - pathway: Untreated discharge
    industrial_factor: {cells: "Eingabe!G25"}
  protein:
  - supply_kg_per_person_year: {cells: "Eingabe!D9:O9", unit: g/person/day}
    consumed_fraction: {cells: "Eingabe!C16"}
  effluent_nitrogen:
  - pathway: Centralised aerobic plant
    nitrogen_basis: own
    removed_fraction: {cells: "Eingabe!E23"}
  - pathway: Septic tank
    nitrogen_basis: own
    removed_fraction: {cells: "Eingabe!E24"}
  - pathway: Untreated discharge
    nitrogen_basis: own
    removed_fraction: {cells: "Eingabe!E25"}
  n2o_plants:
  - income_group: Everybody
    pathway: Centralised aerobic plant
    ef_kg_n2o_n_per_kg_n: {cells: "Eingabe!F23"}
  - income_group: Everybody
    pathway: Septic tank
    ef_kg_n2o_n_per_kg_n: {cells: "Eingabe!F24"}
  - income_group: Everybody
    pathway: Untreated discharge
    ef_kg_n2o_n_per_kg_n: {cells: "Eingabe!F25"}
  n2o_effluent:
  - pathway: Centralised aerobic plant
    ef_kg_n2o_n_per_kg_n: {cells: "Eingabe!C20"}
  - pathway: Septic tank
    ef_kg_n2o_n_per_kg_n: {cells: "Eingabe!C20"}
  - pathway: Untreated discharge
    ef_kg_n2o_n_per_kg_n: {cells: "Eingabe!C20"}
totals:
  4D1 CH4: {cells: "Ergebnis!C4:N4", unit: kt}
  4D1 N2O: {cells: "Ergebnis!C5:N5", unit: kt}
