format: 1
country: Kumbara
years: "Summary!C3:L3"
landfill-2006:
  settings:
  - first_year: 1970
    last_year: 2022
    option: composition
    climate: wet temperate
    delay_months: 6
    ch4_fraction_of_gas: {cells: "Parameters!B13"}
  waste_types:
  - waste_type: Food waste
    doc_fraction: {cells: "Parameters!C4"}
    docf_fraction: {cells: "Parameters!B12"}
    k_per_year: {cells: "Parameters!D4"}
  - waste_type: Garden
    doc_fraction: {cells: "Parameters!C5"}
    docf_fraction: {cells: "Parameters!B12"}
    k_per_year: {cells: "Parameters!D5"}
  - waste_type: Paper
    doc_fraction: {cells: "Parameters!C6"}
    docf_fraction: {cells: "Parameters!B12"}
    k_per_year: {cells: "Parameters!D6"}
  - waste_type: Wood and straw
    doc_fraction: {cells: "Parameters!C7"}
    docf_fraction: {cells: "Parameters!B12"}
    k_per_year: {cells: "Parameters!D7"}
  - waste_type: Textiles
    doc_fraction: {cells: "Parameters!C8"}
    docf_fraction: {cells: "Parameters!B12"}
    k_per_year: {cells: "Parameters!D8"}
  site_types:
  - site: Unmanaged, shallow
    mcf_fraction: {cells: "Parameters!B17"}
  - site: Unmanaged, deep
    mcf_fraction: {cells: "Parameters!B18"}
  - site: Managed, anaerobic
    mcf_fraction: {cells: "Parameters!B19"}
  - site: Managed, semi-aerobic
    mcf_fraction: 0.5
  - site: Uncategorised
    mcf_fraction: 0.6
  site_shares:
  - year: {cells: "'Waste data'!C3:BC3"}
    unmanaged_shallow_fraction: {cells: "'Waste data'!C10:BC10", unit: "%"}
    unmanaged_deep_fraction: {cells: "'Waste data'!C11:BC11", unit: "%"}
    managed_anaerobic_fraction: {cells: "'Waste data'!C12:BC12", unit: "%"}
  activity:
  - year: {cells: "'Waste data'!C3:BC3"}
    population_millions: {cells: "'Waste data'!C4:BC4", unit: thousand}
    waste_kg_per_person_year: {cells: "'Waste data'!C5:BC5"}
    to_swds_fraction: {cells: "'Waste data'!C6:BC6", unit: "%"}
    food_fraction: {cells: "Parameters!B4", unit: "%"}
    garden_fraction: {cells: "Parameters!B5", unit: "%"}
    paper_fraction: {cells: "Parameters!B6", unit: "%"}
    wood_fraction: {cells: "Parameters!B7", unit: "%"}
    textiles_fraction: {cells: "Parameters!B8", unit: "%"}
    inert_fraction: {cells: "Parameters!B9", unit: "%"}
  industrial_activity:
  - year: 1970
    waste_gg_per_million_dollars: NO
  recovery:
  - year: {cells: "'Waste data'!C3:BC3"}
    recovered_gg_ch4: {cells: "'Waste data'!C15:BC15", unit: t}
    oxidation_fraction: {cells: "'Waste data'!C16:BC16"}
totals:
  4A CH4: {cells: "Summary!C6:L6", unit: kt}
