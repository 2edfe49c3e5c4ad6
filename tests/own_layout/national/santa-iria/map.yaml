format: 1
country: Santa Iria
gwp: AR5
years: '''Domésticas''!D3:K3'
waste-2006:
  regions:
  - region: National
    population: {cells: '''Domésticas''!D4:K4', unit: thousand}
    bod_kg_per_person_year: {cells: '''Domésticas''!D5:K5', unit: g/person/day}
    industrial_bod_factor: {cells: Constantes!C14}
  ch4_factors:
  - pathway: Centralised aerobic plant, overloaded
    bo_kg_ch4_per_kg_bod: {cells: Constantes!C12}
    mcf_fraction: {cells: Constantes!B4}
  - pathway: Septic tank
    bo_kg_ch4_per_kg_bod: {cells: Constantes!C12}
    mcf_fraction: {cells: Constantes!B5}
  - pathway: Untreated discharge
    bo_kg_ch4_per_kg_bod: {cells: Constantes!C12}
    mcf_fraction: {cells: Constantes!B6}
  ch4_emissions:
  - income_group: All
    pathway: Centralised aerobic plant, overloaded
    utilisation_fraction: {cells: '''Domésticas''!D13:K13', unit: '%'}
    group_fraction: 1
    national_sludge_kg_bod_per_year: {cells: '''Domésticas''!D7:K7', unit: t}
    recovered_kg_ch4_per_year: {cells: '''Domésticas''!D8:K8', unit: t}
  - income_group: All
    pathway: Septic tank
    utilisation_fraction: {cells: '''Domésticas''!D14:K14', unit: '%'}
  - income_group: All
    pathway: Untreated discharge
    utilisation_fraction: {cells: '''Domésticas''!D15:K15', unit: '%'}
  nitrogen:
  - protein_kg_per_person_year: {cells: '''Domésticas''!D6:K6', unit: g/person/day}
    kg_n_per_kg_protein: {cells: Constantes!C15}
    non_consumed_factor: {cells: Constantes!C16}
    industrial_factor: {cells: Constantes!C17}
    sludge_kg_n_per_year: {cells: '''Domésticas''!D9:K9', unit: t}
  n2o_plants:
  - plant_fraction: {cells: '''Domésticas''!D10:K10', unit: '%'}
    industrial_factor: {cells: Constantes!C17}
    ef_g_n2o_per_person_year: {cells: Constantes!C18}
  n2o_emissions:
  - ef_kg_n2o_n_per_kg_n: {cells: Constantes!C19}
  industries:
  - sector: Wine and vinegar
    product_tonnes_per_year: {cells: 'Industriais!C4:J4', unit: t}
    wastewater_m3_per_tonne: {cells: Constantes!B9}
    cod_kg_per_m3: {cells: Constantes!C9}
  - sector: Vegetables, fruits and juices
    product_tonnes_per_year: {cells: 'Industriais!C5:J5', unit: t}
    wastewater_m3_per_tonne: {cells: Constantes!B10}
    cod_kg_per_m3: {cells: Constantes!C10}
  industrial_ch4_emissions:
  - {sector: Wine and vinegar, treatment: Anaerobic shallow lagoon, sludge_kg_cod_per_year: 0, recovered_kg_ch4_per_year: 0}
  - {sector: 'Vegetables, fruits and juices', treatment: Anaerobic reactor, sludge_kg_cod_per_year: 0, recovered_kg_ch4_per_year: 0}
  industrial_ch4_factors:
  - treatment: Anaerobic shallow lagoon
    bo_kg_ch4_per_kg_cod: {cells: Constantes!C13}
    mcf_fraction: {cells: Constantes!D9}
  - treatment: Anaerobic reactor
    bo_kg_ch4_per_kg_cod: {cells: Constantes!C13}
    mcf_fraction: {cells: Constantes!D10}
totals:
  4D1 CH4: {cells: 'Resumo!C4:J4', unit: t CO2 eq}
  4D1 N2O: {cells: 'Resumo!C5:J5', unit: t CO2 eq}
  4D2 CH4: {cells: 'Resumo!C6:J6', unit: t CO2 eq}
