format: 1
country: Sangoulé
gwp: AR5
years: '''Données''!C3:J3'
waste-2006:
  regions:
  - region: National
    population: {cells: '''Données''!C4:J4'}
    bod_kg_per_person_year: {cells: '''Hypothèses''!C3', unit: g/person/day}
    industrial_bod_factor: {cells: '''Hypothèses''!C4'}
  ch4_factors:
  - pathway: Septic tank
    bo_kg_ch4_per_kg_bod: {cells: '''Hypothèses''!C5'}
    mcf_fraction: {cells: '''Hypothèses''!B12'}
  - pathway: Latrine, dry climate, family
    bo_kg_ch4_per_kg_bod: {cells: '''Hypothèses''!C5'}
    mcf_fraction: {cells: '''Hypothèses''!B13'}
  - pathway: Anaerobic shallow lagoon
    bo_kg_ch4_per_kg_bod: {cells: '''Hypothèses''!C5'}
    mcf_fraction: {cells: '''Hypothèses''!B14'}
  - pathway: Untreated discharge
    bo_kg_ch4_per_kg_bod: {cells: '''Hypothèses''!C5'}
    mcf_fraction: {cells: '''Hypothèses''!B15'}
  ch4_emissions:
  - income_group: Urban
    pathway: Septic tank
    utilisation_fraction: {cells: '''Hypothèses''!C12'}
    group_fraction: {cells: '''Données''!C5:J5', unit: '%'}
    national_sludge_kg_bod_per_year: 0
  - income_group: Urban
    pathway: Latrine, dry climate, family
    utilisation_fraction: {cells: '''Hypothèses''!C13'}
  - income_group: Urban
    pathway: Anaerobic shallow lagoon
    utilisation_fraction: {cells: '''Hypothèses''!C14'}
  - income_group: Urban
    pathway: Untreated discharge
    utilisation_fraction: {cells: '''Hypothèses''!C15'}
  - income_group: Rural
    pathway: Septic tank
    utilisation_fraction: {cells: '''Hypothèses''!D12'}
    group_fraction: {cells: '''Données''!C6:J6', unit: '%'}
  - income_group: Rural
    pathway: Latrine, dry climate, family
    utilisation_fraction: {cells: '''Hypothèses''!D13'}
  - income_group: Rural
    pathway: Anaerobic shallow lagoon
    utilisation_fraction: {cells: '''Hypothèses''!D14'}
  - income_group: Rural
    pathway: Untreated discharge
    utilisation_fraction: {cells: '''Hypothèses''!D15'}
  nitrogen:
  - protein_kg_per_person_year: {cells: '''Données''!C7:J7'}
    kg_n_per_kg_protein: {cells: '''Hypothèses''!C6'}
    non_consumed_factor: {cells: '''Hypothèses''!C7'}
    industrial_factor: {cells: '''Hypothèses''!C8'}
    sludge_kg_n_per_year: 0
  n2o_emissions:
  - ef_kg_n2o_n_per_kg_n: {cells: '''Hypothèses''!C9'}
totals:
  4D1 CH4: {cells: '''Émissions''!C11:J11', unit: Gg}
  4D1 N2O: {cells: '''Émissions''!C15:J15', unit: Gg}
