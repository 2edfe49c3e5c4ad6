format: 1
country: Belrive
gwp: AR4
years: '''Synthèse''!B3:L3'
waste-2006:
  biological_ch4:
  - system: Composting
    waste: Garden waste
    basis: wet
    waste_gg: {cells: '''Données - activité''!D4:N4', unit: t}
    ef_g_ch4_per_kg: {cells: Facteurs!C3}
  - system: Anaerobic digestion at biogas facilities
    waste: Food waste
    basis: wet
    waste_gg: {cells: '''Données - activité''!D5:N5', unit: t}
    ef_g_ch4_per_kg: {cells: Facteurs!C5}
  biological_n2o:
  - system: Composting
    waste: Garden waste
    basis: wet
    ef_g_n2o_per_kg: {cells: Facteurs!C4}
  - {system: Anaerobic digestion at biogas facilities, waste: Food waste, basis: wet, ef_g_n2o_per_kg: 0}
  incineration_co2:
  - waste: Clinical waste
    waste_gg: {cells: '''Données - activité''!D6:N6', unit: t}
    dry_matter_fraction: {cells: Facteurs!B8}
    carbon_fraction: {cells: Facteurs!C8}
    fossil_fraction: {cells: Facteurs!D8}
    oxidation_fraction: {cells: Facteurs!C11}
  incineration_ch4:
  - waste: Clinical waste
    technology: batch stoker
    ef_kg_ch4_per_gg: {cells: Facteurs!E8}
  incineration_n2o:
  - waste: Clinical waste
    technology: batch stoker
    ef_kg_n2o_per_gg: {cells: Facteurs!F8}
  open_burning_amount:
  - region: National
    population: {cells: '''Données - activité''!D7:N7', times: 1000000}
    burning_fraction: {cells: '''Données - activité''!D8:N8'}
    waste_kg_per_person_day: {cells: '''Données - activité''!D9:N9'}
    burned_fraction: {cells: Facteurs!C13}
  open_burning_co2:
  - waste: Municipal Solid Waste
    dry_matter_fraction: {cells: Facteurs!B9}
    carbon_fraction: {cells: Facteurs!C9}
    fossil_fraction: {cells: Facteurs!D9}
    oxidation_fraction: {cells: Facteurs!C12}
  open_burning_ch4:
  - waste: Municipal Solid Waste
    ef_kg_ch4_per_gg: {cells: Facteurs!E9}
  open_burning_n2o:
  - waste: Municipal Solid Waste
    ef_kg_n2o_per_gg: {cells: Facteurs!F9}
totals:
  4B CH4: {cells: '''Synthèse''!B4:L4', unit: kt}
  4B N2O: {cells: '''Synthèse''!B5:L5', unit: kt}
  4C1 CO2: {cells: '''Synthèse''!B6:L6', unit: kt}
  4C1 CH4: {cells: '''Synthèse''!B7:L7', unit: kt}
  4C1 N2O: {cells: '''Synthèse''!B8:L8', unit: kt}
  4C2 CO2: {cells: '''Synthèse''!B9:L9', unit: kt}
  4C2 CH4: {cells: '''Synthèse''!B10:L10', unit: kt}
  4C2 N2O: {cells: '''Synthèse''!B11:L11', unit: kt}
