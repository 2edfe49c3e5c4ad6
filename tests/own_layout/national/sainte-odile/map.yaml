format: 1
country: Sainte-Odile
years: "'Données d''activité'!D3:L3"
waste-2006:
  incineration_co2:
  - waste: Municipal Solid Waste
    waste_gg: {cells: "'Données d''activité'!D4:L4", unit: kt}
  - waste: Municipal Solid Waste
    component: Food waste
    composition_fraction: {cells: "'Données d''activité'!D10:L10"}
    dry_matter_fraction: {cells: "Paramètres!C4"}
    carbon_fraction: {cells: "Paramètres!D4"}
    fossil_fraction: {cells: "Paramètres!E4"}
    oxidation_fraction: {cells: "Paramètres!C16"}
  - waste: Municipal Solid Waste
    component: Paper
    composition_fraction: {cells: "'Données d''activité'!D11:L11"}
    dry_matter_fraction: {cells: "Paramètres!C5"}
    carbon_fraction: {cells: "Paramètres!D5"}
    fossil_fraction: {cells: "Paramètres!E5"}
    oxidation_fraction: {cells: "Paramètres!C16"}
  - waste: Municipal Solid Waste
    component: Wood
    composition_fraction: {cells: "'Données d''activité'!D12:L12"}
    dry_matter_fraction: {cells: "Paramètres!C6"}
    carbon_fraction: {cells: "Paramètres!D6"}
    fossil_fraction: {cells: "Paramètres!E6"}
    oxidation_fraction: {cells: "Paramètres!C16"}
  - waste: Municipal Solid Waste
    component: Textiles
    composition_fraction: {cells: "'Données d''activité'!D13:L13"}
    dry_matter_fraction: {cells: "Paramètres!C7"}
    carbon_fraction: {cells: "Paramètres!D7"}
    fossil_fraction: {cells: "Paramètres!E7"}
    oxidation_fraction: {cells: "Paramètres!C16"}
  - waste: Municipal Solid Waste
    component: Nappies
    composition_fraction: {cells: "'Données d''activité'!D14:L14"}
    dry_matter_fraction: {cells: "Paramètres!C8"}
    carbon_fraction: {cells: "Paramètres!D8"}
    fossil_fraction: {cells: "Paramètres!E8"}
    oxidation_fraction: {cells: "Paramètres!C16"}
  - waste: Municipal Solid Waste
    component: Plastics
    composition_fraction: {cells: "'Données d''activité'!D15:L15"}
    dry_matter_fraction: {cells: "Paramètres!C9"}
    carbon_fraction: {cells: "Paramètres!D9"}
    fossil_fraction: {cells: "Paramètres!E9"}
    oxidation_fraction: {cells: "Paramètres!C16"}
  - waste: Municipal Solid Waste
    component: Other inert
    composition_fraction: {cells: "'Données d''activité'!D16:L16"}
    dry_matter_fraction: {cells: "Paramètres!C10"}
    carbon_fraction: {cells: "Paramètres!D10"}
    fossil_fraction: {cells: "Paramètres!E10"}
    oxidation_fraction: {cells: "Paramètres!C16"}
  - waste: Industrial solid waste
    waste_gg: {cells: "'Données d''activité'!D5:L5", unit: t}
    dry_matter_fraction: {cells: "Paramètres!C12"}
    carbon_fraction: {cells: "Paramètres!D12"}
    fossil_fraction: {cells: "Paramètres!E12"}
    oxidation_fraction: {cells: "Paramètres!C16"}
  - waste: Clinical waste
    waste_gg: {cells: "'Données d''activité'!D6:L6", unit: t}
    dry_matter_fraction: {cells: "Paramètres!C13"}
    carbon_fraction: {cells: "Paramètres!D13"}
    fossil_fraction: {cells: "Paramètres!E13"}
    oxidation_fraction: {cells: "Paramètres!C16"}
  fossil_liquid_co2:
  - waste: Waste oil
    waste_gg: {cells: "'Données d''activité'!D7:L7", unit: t}
    carbon_fraction: {cells: "Paramètres!D14"}
    oxidation_fraction: {cells: "Paramètres!C16"}
  incineration_ch4:
  - waste: Municipal Solid Waste
    technology: semi-continuous stoker
    ef_kg_ch4_per_gg: {cells: "Paramètres!C19", unit: g/t}
  - waste: Industrial solid waste
    technology: batch stoker
    ef_kg_ch4_per_gg: {cells: "Paramètres!C20", unit: g/t}
  - waste: Clinical waste
    technology: batch stoker
    ef_kg_ch4_per_gg: {cells: "Paramètres!C21", unit: g/t}
  incineration_n2o:
  - waste: Municipal Solid Waste
    technology: semi-continuous stoker
    ef_kg_n2o_per_gg: {cells: "Paramètres!D19", unit: g/t}
  - waste: Industrial solid waste
    technology: batch stoker
    ef_kg_n2o_per_gg: {cells: "Paramètres!D20", unit: g/t}
  - waste: Clinical waste
    technology: batch stoker
    ef_kg_n2o_per_gg: {cells: "Paramètres!D21", unit: g/t}
totals:
  4C1 CO2: {cells: "Émissions!D8:L8", unit: kt}
  4C1 CH4: {cells: "Émissions!D14:L14", unit: t}
  4C1 N2O: {cells: "Émissions!D20:L20", unit: t}
