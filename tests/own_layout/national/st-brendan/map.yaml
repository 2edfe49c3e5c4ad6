format: 1
country: St Brendan Islands
gwp: AR5
years: "AD!D4:N4"
waste-2006:
  biological_ch4:
  - system: Composting
    waste: Garden waste
    waste_gg: {cells: "AD!D6:N6", unit: t}
    ef_g_ch4_per_kg: {cells: "EF!B4"}
  - system: Anaerobic digestion at biogas facilities
    waste: Food waste
    waste_gg: {cells: "AD!D7:N7", unit: t}
    ef_g_ch4_per_kg: {cells: "EF!B6"}
  biological_n2o:
  - system: Composting
    waste: Garden waste
    ef_g_n2o_per_kg: {cells: "EF!B5"}
  - system: Anaerobic digestion at biogas facilities
    waste: Food waste
    ef_g_n2o_per_kg: 0
  incineration_co2:
  - waste: Clinical waste
    waste_gg: {cells: "AD!D8:N8", unit: kg}
    dry_matter_fraction: {cells: "EF!B7"}
    carbon_fraction: {cells: "EF!B8"}
    fossil_fraction: {cells: "EF!B9"}
    oxidation_fraction: {cells: "EF!B10"}
  incineration_ch4:
  - waste: Clinical waste
    ef_kg_ch4_per_gg: {cells: "EF!B11"}
  incineration_n2o:
  - waste: Clinical waste
    ef_kg_n2o_per_gg: {cells: "EF!B12"}
  regions:
  - region: National
    population: {cells: "AD!D5:N5"}
    bod_kg_per_person_year: {cells: "EF!B13"}
    industrial_bod_factor: {cells: "EF!B14"}
  ch4_factors:
  - pathway: Centralised aerobic plant, well managed
    bo_kg_ch4_per_kg_bod: {cells: "EF!B15"}
    mcf_fraction: {cells: "EF!B16"}
  - pathway: Septic tank
    bo_kg_ch4_per_kg_bod: {cells: "EF!B15"}
    mcf_fraction: {cells: "EF!B17"}
  - pathway: Untreated discharge
    bo_kg_ch4_per_kg_bod: {cells: "EF!B15"}
    mcf_fraction: {cells: "EF!B18"}
  ch4_emissions:
  - income_group: All
    pathway: Centralised aerobic plant, well managed
    group_fraction: 1
    national_sludge_kg_bod_per_year: 0
    utilisation_fraction: {cells: "AD!D12:N12"}
  - income_group: All
    pathway: Septic tank
    utilisation_fraction: {cells: "AD!D13:N13"}
  - income_group: All
    pathway: Untreated discharge
    utilisation_fraction: {cells: "AD!D14:N14"}
  nitrogen:
  - protein_kg_per_person_year: {cells: "AD!D9:N9", unit: g/person/day}
    kg_n_per_kg_protein: {cells: "EF!B19"}
    non_consumed_factor: {cells: "EF!B20"}
    industrial_factor: {cells: "EF!B21"}
    sludge_kg_n_per_year: 0
  n2o_plants:
  - plant_fraction: {cells: "AD!D15:N15"}
    industrial_factor: {cells: "EF!B21"}
    ef_g_n2o_per_person_year: {cells: "EF!B23"}
  n2o_emissions:
  - ef_kg_n2o_n_per_kg_n: {cells: "EF!B22"}
totals:
  4B CH4: {cells: "'CRT summary'!C5:M5", unit: t CO2 eq}
  4B N2O: {cells: "'CRT summary'!C6:M6", unit: t CO2 eq}
  4C1 CO2: {cells: "'CRT summary'!C7:M7", unit: t CO2 eq}
  4C1 CH4: {cells: "'CRT summary'!C8:M8", unit: t CO2 eq}
  4C1 N2O: {cells: "'CRT summary'!C9:M9", unit: t CO2 eq}
  4D1 CH4: {cells: "'CRT summary'!C10:M10", unit: t CO2 eq}
  4D1 N2O: {cells: "'CRT summary'!C11:M11", unit: t CO2 eq}
