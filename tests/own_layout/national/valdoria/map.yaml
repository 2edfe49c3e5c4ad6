format: 1
country: Valdoria
years: "Dati!D3:M3"
waste-2006:
  biological_ch4:
  - system: Composting
    waste: Food waste
    basis: dry
    waste_gg: {cells: "Dati!D4:M4"}
    ef_g_ch4_per_kg: {cells: "Dati!D11:M11"}
  - system: Anaerobic digestion at biogas facilities
    waste: Food waste
    basis: dry
    waste_gg: {cells: "Dati!D5:M5"}
    ef_g_ch4_per_kg: {cells: "Dati!D13:M13"}
  - system: Composting
    waste: Garden waste
    basis: dry
    waste_gg: {cells: "Dati!D6:M6"}
    ef_g_ch4_per_kg: {cells: "Dati!D11:M11"}
  - system: Anaerobic digestion at biogas facilities
    waste: Sewage sludge
    basis: dry
    waste_gg: {cells: "Dati!D7:M7"}
    ef_g_ch4_per_kg: {cells: "Dati!D13:M13"}
  - system: Composting
    waste: Sewage sludge
    basis: dry
    waste_gg: {cells: "Dati!D8:M8"}
    ef_g_ch4_per_kg: {cells: "Dati!D11:M11"}
  biological_n2o:
  - system: Composting
    waste: Food waste
    basis: dry
    ef_g_n2o_per_kg: {cells: "Dati!D12:M12"}
  - system: Anaerobic digestion at biogas facilities
    waste: Food waste
    basis: dry
    ef_g_n2o_per_kg: 0
  - system: Composting
    waste: Garden waste
    basis: dry
    ef_g_n2o_per_kg: {cells: "Dati!D12:M12"}
  - system: Anaerobic digestion at biogas facilities
    waste: Sewage sludge
    basis: dry
    ef_g_n2o_per_kg: 0
  - system: Composting
    waste: Sewage sludge
    basis: dry
    ef_g_n2o_per_kg: {cells: "Dati!D12:M12"}
  open_burning_co2:
  - waste: Municipal Solid Waste
    waste_gg: {cells: "Dati!D16:M16", unit: t}
    dry_matter_fraction: {cells: "Dati!D17", unit: "%"}
    carbon_fraction: {cells: "Dati!D18", unit: "%"}
    fossil_fraction: {cells: "Dati!D19", unit: "%"}
    oxidation_fraction: {cells: "Dati!D20", unit: "%"}
  open_burning_ch4:
  - waste: Municipal Solid Waste
    ef_kg_ch4_per_gg: {cells: "Dati!D21", unit: kg/t}
  open_burning_n2o:
  - waste: Municipal Solid Waste
    ef_kg_n2o_per_gg: {cells: "Dati!D22", unit: kg/t}
totals:
  4B CH4: {cells: "Stime!B6:K6", unit: t}
  4B N2O: {cells: "Stime!B7:K7", unit: t}
  4C2 CO2: {cells: "Stime!B11:K11", unit: Gg}
  4C2 CH4: {cells: "Stime!B12:K12", unit: kg}
  4C2 N2O: {cells: "Stime!B13:K13", unit: kg}
