# A Wastesheets inventory. A quantity is a number or a notation key, such as NE.
format: 1
landfill-2006:

  # Parameters
  settings:
    - first_year: 2011
      last_year: 2020
      option: composition
      climate: wet tropical
      delay_months: 6
      ch4_fraction_of_gas: 0.5

  # Waste types
  waste_types:
    - waste_type: Food waste
      doc_fraction: 0.15
      docf_fraction: 0.7
      k_per_year: 0.4

  # Site types
  site_types:
    - site: Unmanaged, shallow
      mcf_fraction: 0.4
    - site: Managed, anaerobic
      mcf_fraction: 1

  # Site shares of MSW
  site_shares:
    - {year: 2011, unmanaged_shallow_fraction: 0.5, managed_anaerobic_fraction: 0.5}

  # MSW activity
  activity:
    - year: 2011
      population_millions: 1
      waste_kg_per_person_year: 400
      to_swds_fraction: 0.5
      food_fraction: 0.6
      inert_fraction: 0.4
    - {year: 2012, population_millions: 1}
    - {year: 2013, population_millions: 1}
    - {year: 2014, population_millions: 1}
    - {year: 2015, population_millions: 1}
    - {year: 2016, population_millions: 1}
    - {year: 2017, population_millions: 1}
    - {year: 2018, population_millions: 1}
    - {year: 2019, population_millions: 1}
    - {year: 2020, population_millions: 1}

  # Industrial activity
  industrial_activity:
    - year: 2011
      waste_gg_per_million_dollars: "NO"
