# Illustrative inputs for a landfill. They are not a real country's.
format: 1
country: Atlantis
year: 2022
notes: Illustrative figures. The factors are the IPCC's defaults for a wet temperate climate.
landfill-2019:

  settings:
    - first_year: 1970
      last_year: 2022
      option: composition
      climate: wet temperate
      delay_months: 6
      ch4_fraction_of_gas: 0.5

  waste_types:
    - {waste_type: Food waste, doc_fraction: 0.15, docf_fraction: 0.7, k_per_year: 0.185}
    - {waste_type: Garden, doc_fraction: 0.2, docf_fraction: 0.7, k_per_year: 0.1}
    - {waste_type: Paper, doc_fraction: 0.4, docf_fraction: 0.5, k_per_year: 0.06}
    - {waste_type: Wood and straw, doc_fraction: 0.43, docf_fraction: 0.1, k_per_year: 0.03}
    - {waste_type: Textiles, doc_fraction: 0.24, docf_fraction: 0.5, k_per_year: 0.06}

  site_types:
    - {site: "Unmanaged, shallow", mcf_fraction: 0.4}
    - {site: "Unmanaged, deep", mcf_fraction: 0.8}
    - {site: "Managed, anaerobic", mcf_fraction: 1}
    - {site: "Managed well, semi-aerobic", mcf_fraction: 0.5}
    - {site: "Managed poorly, semi-aerobic", mcf_fraction: 0.7}
    - {site: "Managed well, active aeration", mcf_fraction: 0.4}
    - {site: "Managed poorly, active aeration", mcf_fraction: 0.7}
    - {site: Uncategorised, mcf_fraction: 0.6}

  # Later years keep a share until a row gives another.
  site_shares:
    - {year: 1970, unmanaged_shallow_fraction: 0.6, unmanaged_deep_fraction: 0.4, source: Illustrative}
    - {year: 2005, unmanaged_shallow_fraction: 0.1, managed_anaerobic_fraction: 0.5}

  # Only population is known before 2020. `fill --backfill` estimates the waste of those years.
  activity:
    - {year: 1970, population_millions: 2.1, source: Illustrative}
    - {year: 1990, population_millions: 3.2}
    - {year: 2010, population_millions: 4.4}
    - year: 2020
      population_millions: 4.9
      waste_kg_per_person_year: 380
      to_swds_fraction: 0.8
      food_fraction: 0.45
      garden_fraction: 0.05
      paper_fraction: 0.15
      wood_fraction: 0.02
      textiles_fraction: 0.03
      inert_fraction: 0.3
      source: Illustrative
    - {year: 2021, population_millions: 4.95}
    - {year: 2022, population_millions: 5}

  industrial_activity:
    - {year: 1970, waste_gg_per_million_dollars: NO}

  recovery:
    - {year: 2021, recovered_gg_ch4: 3, flared_gg_ch4: 3, source: Illustrative}
    - {year: 2022, recovered_gg_ch4: 5, flared_gg_ch4: 1, used_gg_ch4: 4, oxidation_fraction: 0.04}
