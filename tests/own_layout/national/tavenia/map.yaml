format: 1
country: Tavenia
gwp: AR5
years: History!C3:BC3
landfill-2006:
  settings:
  - first_year: 1970
    last_year: 2022
    option: composition
    climate: wet temperate
    delay_months: 6
    ch4_fraction_of_gas: {cells: Assumptions!C11}
  waste_types:
  - waste_type: Food waste
    doc_fraction: {cells: Assumptions!B4}
    docf_fraction: {cells: Assumptions!C10}
    k_per_year: {cells: Assumptions!C4}
  - waste_type: Garden
    doc_fraction: {cells: Assumptions!B5}
    docf_fraction: {cells: Assumptions!C10}
    k_per_year: {cells: Assumptions!C5}
  - waste_type: Paper
    doc_fraction: {cells: Assumptions!B6}
    docf_fraction: {cells: Assumptions!C10}
    k_per_year: {cells: Assumptions!C6}
  - waste_type: Wood and straw
    doc_fraction: {cells: Assumptions!B7}
    docf_fraction: {cells: Assumptions!C10}
    k_per_year: {cells: Assumptions!C7}
  - waste_type: Textiles
    doc_fraction: {cells: Assumptions!B8}
    docf_fraction: {cells: Assumptions!C10}
    k_per_year: {cells: Assumptions!C8}
  site_types:
  - site: Unmanaged, shallow
    mcf_fraction: {cells: Assumptions!B14}
  - site: Unmanaged, deep
    mcf_fraction: {cells: Assumptions!B15}
  - site: Managed, anaerobic
    mcf_fraction: {cells: Assumptions!B16}
  - {site: 'Managed, semi-aerobic', mcf_fraction: 0.5}
  - {site: Uncategorised, mcf_fraction: 0.6}
  site_shares:
  - year: {cells: 'History!C3:BC3'}
    unmanaged_shallow_fraction: {cells: 'History!C17:BC17', unit: '%'}
    unmanaged_deep_fraction: {cells: 'History!C19:BC19', unit: '%'}
    managed_anaerobic_fraction: {cells: 'History!C18:BC18', unit: '%'}
  activity:
  - year: {cells: 'History!C3:BC3'}
    population_millions: {cells: 'History!C4:BC4', unit: thousand}
    waste_kg_per_person_year: {cells: 'History!C5:BC5'}
    to_swds_fraction: {cells: 'History!C6:BC6', unit: '%'}
    food_fraction: {cells: 'History!C9:BC9', unit: '%'}
    garden_fraction: {cells: 'History!C10:BC10', unit: '%'}
    paper_fraction: {cells: 'History!C11:BC11', unit: '%'}
    wood_fraction: {cells: 'History!C12:BC12', unit: '%'}
    textiles_fraction: {cells: 'History!C13:BC13', unit: '%'}
    inert_fraction: {cells: 'History!C14:BC14', unit: '%'}
  industrial_activity:
  - {year: 1970, waste_gg_per_million_dollars: 'NO'}
  recovery:
  - year: {cells: 'History!C3:BC3'}
    recovered_gg_ch4: {cells: 'History!C22:BC22', unit: t}
    oxidation_fraction: {cells: 'History!C23:BC23'}
totals:
  4A CH4: {cells: 'Summary!C6:BC6', unit: kt}
