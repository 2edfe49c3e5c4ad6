format: 1
country: Ostmarken
gwp: AR5
years: Verbrennung!D3:O3
waste-2006:
  incineration_co2:
  - waste: Municipal Solid Waste
    waste_gg: {cells: 'Verbrennung!D4:O4', unit: kt}
    dry_matter_fraction: {cells: Kennwerte!B4, unit: '%'}
    carbon_fraction: {cells: Kennwerte!C4, unit: '%'}
    fossil_fraction: {cells: Kennwerte!D4, unit: '%'}
    oxidation_fraction: {cells: Kennwerte!C9}
  - waste: Industrial solid waste
    waste_gg: {cells: 'Verbrennung!D5:O5', unit: kt}
    dry_matter_fraction: {cells: Kennwerte!B5, unit: '%'}
    carbon_fraction: {cells: Kennwerte!C5, unit: '%'}
    fossil_fraction: {cells: Kennwerte!D5, unit: '%'}
    oxidation_fraction: {cells: Kennwerte!C9}
  - waste: Clinical waste
    waste_gg: {cells: 'Verbrennung!D6:O6', unit: kt}
    dry_matter_fraction: {cells: Kennwerte!B6, unit: '%'}
    carbon_fraction: {cells: Kennwerte!C6, unit: '%'}
    fossil_fraction: {cells: Kennwerte!D6, unit: '%'}
    oxidation_fraction: {cells: Kennwerte!C9}
  incineration_ch4:
  - waste: Municipal Solid Waste
    technology: semi-continuous stoker
    ef_kg_ch4_per_gg: {cells: Kennwerte!E4}
  - waste: Industrial solid waste
    technology: batch stoker
    ef_kg_ch4_per_gg: {cells: Kennwerte!E5}
  - waste: Clinical waste
    technology: batch stoker
    ef_kg_ch4_per_gg: {cells: Kennwerte!E6}
  incineration_n2o:
  - waste: Municipal Solid Waste
    technology: semi-continuous stoker
    ef_kg_n2o_per_gg: {cells: Kennwerte!F4}
  - waste: Industrial solid waste
    technology: batch stoker
    ef_kg_n2o_per_gg: {cells: Kennwerte!F5}
  - waste: Clinical waste
    technology: batch stoker
    ef_kg_n2o_per_gg: {cells: Kennwerte!F6}
  fossil_liquid_co2:
  - waste: Waste oil
    waste_gg: {cells: 'Verbrennung!D8:O8', unit: t}
    carbon_fraction: {cells: Kennwerte!C8}
    oxidation_fraction: {cells: Kennwerte!C9}
totals:
  4C1 CO2: {cells: 'Verbrennung!D18:O18', unit: kt}
  4C1 CH4: {cells: 'Verbrennung!D19:O19', unit: kg}
  4C1 N2O: {cells: 'Verbrennung!D20:O20', unit: kg}
