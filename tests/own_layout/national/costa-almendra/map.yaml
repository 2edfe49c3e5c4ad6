format: 1
country: Costa Almendra
years: "Datos!C4:L4"
waste-2006:
  regions:
  - region: National
    population: {cells: "Datos!C5:L5", unit: thousand}
    bod_kg_per_person_year: {cells: "Factores!B4", unit: g/person/day}
    industrial_bod_factor: {cells: "Factores!B5"}
  ch4_factors:
  - pathway: Centralised aerobic plant, overloaded
    bo_kg_ch4_per_kg_bod: {cells: "Factores!B6"}
    mcf_fraction: {cells: "Factores!B15"}
  - pathway: Anaerobic shallow lagoon
    bo_kg_ch4_per_kg_bod: {cells: "Factores!B6"}
    mcf_fraction: {cells: "Factores!B16"}
  - pathway: Septic tank
    bo_kg_ch4_per_kg_bod: {cells: "Factores!B6"}
    mcf_fraction: {cells: "Factores!B17"}
  - pathway: Latrine, dry climate, family
    bo_kg_ch4_per_kg_bod: {cells: "Factores!B6"}
    mcf_fraction: {cells: "Factores!B18"}
  - pathway: Untreated discharge
    bo_kg_ch4_per_kg_bod: {cells: "Factores!B6"}
    mcf_fraction: {cells: "Factores!B19"}
  ch4_emissions:
  - income_group: Urban
    pathway: Centralised aerobic plant, overloaded
    utilisation_fraction: {cells: "Datos!C13:L13", unit: "%"}
    group_fraction: {cells: "Datos!C6:L6", unit: "%"}
    national_sludge_kg_bod_per_year: {cells: "Datos!C9:L9", unit: t}
  - income_group: Urban
    pathway: Anaerobic shallow lagoon
    utilisation_fraction: {cells: "Datos!C14:L14", unit: "%"}
    recovered_kg_ch4_per_year: {cells: "Datos!C10:L10", unit: t}
  - income_group: Urban
    pathway: Septic tank
    utilisation_fraction: {cells: "Datos!C15:L15", unit: "%"}
  - income_group: Urban
    pathway: Latrine, dry climate, family
    utilisation_fraction: {cells: "Datos!C16:L16", unit: "%"}
  - income_group: Urban
    pathway: Untreated discharge
    utilisation_fraction: {cells: "Datos!C17:L17", unit: "%"}
  - income_group: Rural
    pathway: Centralised aerobic plant, overloaded
    utilisation_fraction: {cells: "Datos!C21:L21", unit: "%"}
    group_fraction: {cells: "Datos!C7:L7", unit: "%"}
  - income_group: Rural
    pathway: Anaerobic shallow lagoon
    utilisation_fraction: {cells: "Datos!C22:L22", unit: "%"}
  - income_group: Rural
    pathway: Septic tank
    utilisation_fraction: {cells: "Datos!C23:L23", unit: "%"}
  - income_group: Rural
    pathway: Latrine, dry climate, family
    utilisation_fraction: {cells: "Datos!C24:L24", unit: "%"}
  - income_group: Rural
    pathway: Untreated discharge
    utilisation_fraction: {cells: "Datos!C25:L25", unit: "%"}
  nitrogen:
  - protein_kg_per_person_year: {cells: "Datos!C8:L8"}
    kg_n_per_kg_protein: {cells: "Factores!B7"}
    non_consumed_factor: {cells: "Factores!B8"}
    industrial_factor: {cells: "Factores!B9"}
    sludge_kg_n_per_year: 0
  n2o_emissions:
  - ef_kg_n2o_n_per_kg_n: {cells: "Factores!B10"}
totals:
  4D1 CH4: {cells: "Resultados!C4:L4", unit: Gg}
  4D1 N2O: {cells: "Resultados!C5:L5", unit: Gg}
