format: 1
country: Nusa Kencana
years: "'Pembakaran terbuka'!D4:I4"
waste-2006:
  open_burning_amount:
  - region: Urban
    population: {cells: "'Pembakaran terbuka'!D5:I5"}
    burning_fraction: {cells: "'Pembakaran terbuka'!D6:I6", unit: "%"}
    waste_kg_per_person_day: {cells: "'Pembakaran terbuka'!D7:I7", unit: kg/person/day}
    burned_fraction: {cells: "'Pembakaran terbuka'!C24"}
  - region: Rural
    population: {cells: "'Pembakaran terbuka'!D9:I9"}
    burning_fraction: {cells: "'Pembakaran terbuka'!D10:I10", unit: "%"}
    waste_kg_per_person_day: {cells: "'Pembakaran terbuka'!D11:I11", unit: kg/person/day}
    burned_fraction: {cells: "'Pembakaran terbuka'!C24"}
  open_burning_co2:
  - waste: Municipal Solid Waste
  - waste: Municipal Solid Waste
    component: Food waste
    composition_fraction: {cells: "'Pembakaran terbuka'!C15", unit: "%"}
    dry_matter_fraction: {cells: "'Pembakaran terbuka'!D15", unit: "%"}
    carbon_fraction: {cells: "'Pembakaran terbuka'!E15", unit: "%"}
    fossil_fraction: {cells: "'Pembakaran terbuka'!F15", unit: "%"}
    oxidation_fraction: {cells: "'Pembakaran terbuka'!C25"}
  - waste: Municipal Solid Waste
    component: Paper
    composition_fraction: {cells: "'Pembakaran terbuka'!C16", unit: "%"}
    dry_matter_fraction: {cells: "'Pembakaran terbuka'!D16", unit: "%"}
    carbon_fraction: {cells: "'Pembakaran terbuka'!E16", unit: "%"}
    fossil_fraction: {cells: "'Pembakaran terbuka'!F16", unit: "%"}
    oxidation_fraction: {cells: "'Pembakaran terbuka'!C25"}
  - waste: Municipal Solid Waste
    component: Wood
    composition_fraction: {cells: "'Pembakaran terbuka'!C17", unit: "%"}
    dry_matter_fraction: {cells: "'Pembakaran terbuka'!D17", unit: "%"}
    carbon_fraction: {cells: "'Pembakaran terbuka'!E17", unit: "%"}
    fossil_fraction: {cells: "'Pembakaran terbuka'!F17", unit: "%"}
    oxidation_fraction: {cells: "'Pembakaran terbuka'!C25"}
  - waste: Municipal Solid Waste
    component: Textiles
    composition_fraction: {cells: "'Pembakaran terbuka'!C18", unit: "%"}
    dry_matter_fraction: {cells: "'Pembakaran terbuka'!D18", unit: "%"}
    carbon_fraction: {cells: "'Pembakaran terbuka'!E18", unit: "%"}
    fossil_fraction: {cells: "'Pembakaran terbuka'!F18", unit: "%"}
    oxidation_fraction: {cells: "'Pembakaran terbuka'!C25"}
  - waste: Municipal Solid Waste
    component: Nappies
    composition_fraction: {cells: "'Pembakaran terbuka'!C19", unit: "%"}
    dry_matter_fraction: {cells: "'Pembakaran terbuka'!D19", unit: "%"}
    carbon_fraction: {cells: "'Pembakaran terbuka'!E19", unit: "%"}
    fossil_fraction: {cells: "'Pembakaran terbuka'!F19", unit: "%"}
    oxidation_fraction: {cells: "'Pembakaran terbuka'!C25"}
  - waste: Municipal Solid Waste
    component: Plastics
    composition_fraction: {cells: "'Pembakaran terbuka'!C20", unit: "%"}
    dry_matter_fraction: {cells: "'Pembakaran terbuka'!D20", unit: "%"}
    carbon_fraction: {cells: "'Pembakaran terbuka'!E20", unit: "%"}
    fossil_fraction: {cells: "'Pembakaran terbuka'!F20", unit: "%"}
    oxidation_fraction: {cells: "'Pembakaran terbuka'!C25"}
  - waste: Municipal Solid Waste
    component: Other inert
    composition_fraction: {cells: "'Pembakaran terbuka'!C21", unit: "%"}
    dry_matter_fraction: {cells: "'Pembakaran terbuka'!D21", unit: "%"}
    carbon_fraction: {cells: "'Pembakaran terbuka'!E21", unit: "%"}
    fossil_fraction: {cells: "'Pembakaran terbuka'!F21", unit: "%"}
    oxidation_fraction: {cells: "'Pembakaran terbuka'!C25"}
  open_burning_ch4:
  - waste: Municipal Solid Waste
    ef_kg_ch4_per_gg: {cells: "'Pembakaran terbuka'!C26", unit: g/t}
  open_burning_n2o:
  - waste: Municipal Solid Waste
    ef_kg_n2o_per_gg: {cells: "'Pembakaran terbuka'!C27", unit: g/t}
totals:
  4C2 CO2: {cells: "'Pembakaran terbuka'!D36:I36", unit: Gg}
  4C2 CH4: {cells: "'Pembakaran terbuka'!D37:I37", unit: Gg}
  4C2 N2O: {cells: "'Pembakaran terbuka'!D38:I38", unit: Gg}
