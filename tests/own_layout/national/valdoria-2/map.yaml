format: 1
country: Valdoria
gwp: AR4
years: '''Datos de actividad''!D3:M3'
waste-2006:
  open_burning_amount:
  - region: Urban
    population: {cells: '''Datos de actividad''!D6:M6', unit: thousand}
    burning_fraction: {cells: '''Datos de actividad''!D7:M7', unit: '%'}
    waste_kg_per_person_day: {cells: '''Datos de actividad''!D8:M8'}
    burned_fraction: {cells: '''Parámetros''!C11'}
  - region: Rural
    population: {cells: '''Datos de actividad''!D11:M11', unit: thousand}
    burning_fraction: {cells: '''Datos de actividad''!D12:M12', unit: '%'}
    waste_kg_per_person_day: {cells: '''Datos de actividad''!D13:M13'}
    burned_fraction: {cells: '''Parámetros''!C11'}
  open_burning_co2:
  - {waste: Municipal Solid Waste}
  - waste: Municipal Solid Waste
    component: Food waste
    composition_fraction: {cells: '''Parámetros''!B4'}
    dry_matter_fraction: {cells: '''Parámetros''!C4'}
    carbon_fraction: {cells: '''Parámetros''!D4'}
    fossil_fraction: {cells: '''Parámetros''!E4'}
    oxidation_fraction: {cells: '''Parámetros''!C12'}
  - waste: Municipal Solid Waste
    component: Paper
    composition_fraction: {cells: '''Parámetros''!B5'}
    dry_matter_fraction: {cells: '''Parámetros''!C5'}
    carbon_fraction: {cells: '''Parámetros''!D5'}
    fossil_fraction: {cells: '''Parámetros''!E5'}
    oxidation_fraction: {cells: '''Parámetros''!C12'}
  - waste: Municipal Solid Waste
    component: Wood
    composition_fraction: {cells: '''Parámetros''!B6'}
    dry_matter_fraction: {cells: '''Parámetros''!C6'}
    carbon_fraction: {cells: '''Parámetros''!D6'}
    fossil_fraction: {cells: '''Parámetros''!E6'}
    oxidation_fraction: {cells: '''Parámetros''!C12'}
  - waste: Municipal Solid Waste
    component: Textiles
    composition_fraction: {cells: '''Parámetros''!B7'}
    dry_matter_fraction: {cells: '''Parámetros''!C7'}
    carbon_fraction: {cells: '''Parámetros''!D7'}
    fossil_fraction: {cells: '''Parámetros''!E7'}
    oxidation_fraction: {cells: '''Parámetros''!C12'}
  - waste: Municipal Solid Waste
    component: Plastics
    composition_fraction: {cells: '''Parámetros''!B8'}
    dry_matter_fraction: {cells: '''Parámetros''!C8'}
    carbon_fraction: {cells: '''Parámetros''!D8'}
    fossil_fraction: {cells: '''Parámetros''!E8'}
    oxidation_fraction: {cells: '''Parámetros''!C12'}
  - waste: Municipal Solid Waste
    component: Other inert
    composition_fraction: {cells: '''Parámetros''!B9'}
    dry_matter_fraction: {cells: '''Parámetros''!C9'}
    carbon_fraction: {cells: '''Parámetros''!D9'}
    fossil_fraction: {cells: '''Parámetros''!E9'}
    oxidation_fraction: {cells: '''Parámetros''!C12'}
  open_burning_ch4:
  - waste: Municipal Solid Waste
    ef_kg_ch4_per_gg: {cells: '''Parámetros''!C13'}
  open_burning_n2o:
  - waste: Municipal Solid Waste
    ef_kg_n2o_per_gg: {cells: '''Parámetros''!C14'}
totals:
  4C2 CO2: {cells: '''Cálculo''!B10:K10', unit: Gg}
  4C2 CH4: {cells: '''Cálculo''!B11:K11', unit: Gg}
  4C2 N2O: {cells: '''Cálculo''!B12:K12', unit: Gg}
