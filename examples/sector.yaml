# One waste sector from three sets of worksheets. Its figures are not a real country's.
format: 1
country: Atlantis
year: 2022
notes: Illustrative figures, with the IPCC's default factors.

landfill-2019:
  settings:
    - {first_year: 2018, last_year: 2022, option: bulk, climate: wet tropical, delay_months: 6, ch4_fraction_of_gas: 0.5}
  waste_types:
    - {waste_type: Bulk MSW, doc_fraction: 0.15, docf_fraction: 0.5, k_per_year: 0.17, source: Illustrative}
    - {waste_type: Sewage sludge, doc_fraction: 0.05, docf_fraction: 0.7, k_per_year: 0.4, source: Illustrative}
  site_types:
    - {site: "Unmanaged, shallow", mcf_fraction: 0.4}
    - {site: "Unmanaged, deep", mcf_fraction: 0.8}
    - {site: "Managed, anaerobic", mcf_fraction: 1}
    - {site: "Managed well, semi-aerobic", mcf_fraction: 0.5}
    - {site: "Managed poorly, semi-aerobic", mcf_fraction: 0.7}
    - {site: "Managed well, active aeration", mcf_fraction: 0.4}
    - {site: "Managed poorly, active aeration", mcf_fraction: 0.7}
    - {site: "Uncategorised", mcf_fraction: 0.6}
  site_shares:
    - {year: 2018, managed_anaerobic_fraction: 1, source: Illustrative}
  # The first site opened in 2019, and NO says that there was none before.
  activity:
    - {year: 2018, population_millions: 2, waste_kg_per_person_year: 300, to_swds_fraction: NO, source: Illustrative}
    - {year: 2019, population_millions: 2, to_swds_fraction: 0.7}
    - {year: 2020, population_millions: 2}
    - {year: 2021, population_millions: 2}
    - {year: 2022, population_millions: 2}
  industrial_activity:
    - {year: 2018, waste_gg_per_million_dollars: NO}
  deposits:
    - {year: 2018, sludge_gg: NO, source: Illustrative}
    - {year: 2019, sludge_gg: 20}
    - {year: 2020, sludge_gg: 20}
    - {year: 2021, sludge_gg: 20}
    - {year: 2022, sludge_gg: 20}

waste-2006:
  biological_ch4:
    - {system: Composting, waste: Garden waste, waste_gg: 50, ef_g_ch4_per_kg: 4, source: Illustrative}
  biological_n2o:
    - {system: Composting, waste: Garden waste, ef_g_n2o_per_kg: 0.24}
  incineration_co2:
    - waste: Clinical waste
      waste_gg: 2
      dry_matter_fraction: 0.65
      carbon_fraction: 0.6
      fossil_fraction: 0.4
      oxidation_fraction: 1
      source: Illustrative
  fossil_liquid_co2:
    - {waste: Waste oil, waste_gg: NO}
  incineration_ch4:
    - {waste: Clinical waste, ef_kg_ch4_per_gg: 60, source: Illustrative}
  incineration_n2o:
    - {waste: Clinical waste, ef_kg_n2o_per_gg: 60, source: Illustrative}
  open_burning_amount:
    - population: 2000000
      burning_fraction: 0.2
      waste_kg_per_person_day: 0.82
      burned_fraction: 0.6
      source: Illustrative
  open_burning_co2:
    - waste: Municipal Solid Waste
      defaults: 2019
      dry_matter_fraction: 0.6
      carbon_fraction: 0.45
      fossil_fraction: 0.2
      oxidation_fraction: 0.71
      source: Illustrative
  open_burning_ch4:
    - {waste: Municipal Solid Waste, ef_kg_ch4_per_gg: 6500}
  open_burning_n2o:
    - {waste: Municipal Solid Waste, ef_kg_n2o_per_gg: 150}

wastewater-2019:
  regions:
    - {population: 2000000, bod_kg_per_person_year: 14.6, source: Illustrative}
  pathways:
    - pathway: Centralised aerobic plant
      income_group: Everybody
      group_fraction: 1
      utilisation_fraction: 1
      industrial_bod_factor: 1.25
      source: Illustrative
  aerobic_sludge:
    - {pathway: Centralised aerobic plant, sludge_tonnes_per_year: 5000, kg_bod_per_kg_sludge: 0.8, source: Illustrative}
  effluent_organics:
    - {pathway: Centralised aerobic plant, removed_fraction: 0.85}
  ch4_factors:
    - {pathway: Centralised aerobic plant, bo_kg_ch4_per_kg_bod: 0.6, mcf_fraction: 0.03}
    - {pathway: Treated effluent, bo_kg_ch4_per_kg_bod: 0.6, mcf_fraction: 0.11}
  ch4_emissions:
    - {pathway: Centralised aerobic plant, income_group: Everybody}
    - {pathway: Treated effluent, effluent_fraction: 1}
  industries:
    - {sector: All industry, product_tonnes_per_year: NO}
  industrial_ch4_emissions:
    - {sector: All industry, ef_kg_ch4_per_kg_cod: NO}
  nitrogen:
    - pathway: Centralised aerobic plant
      protein_kg_per_person_year: 25
      kg_n_per_kg_protein: 0.16
      household_factor: 1.1
      non_consumed_factor: 1
      industrial_factor: 1.25
      source: Illustrative
  effluent_nitrogen:
    - {pathway: Centralised aerobic plant, removed_fraction: 0.4}
  n2o_plants:
    - {pathway: Centralised aerobic plant, income_group: Everybody, ef_kg_n2o_n_per_kg_n: 0.016}
  n2o_effluent:
    - {pathway: Centralised aerobic plant, ef_kg_n2o_n_per_kg_n: 0.005}
  industrial_nitrogen:
    - {sector: All industry}
  industrial_n2o_plants:
    - {sector: All industry, ef_kg_n2o_n_per_kg_n: NO}
  industrial_n2o_effluent:
    - {sector: All industry, effluent_kg_n_per_year: NO}
  sludge_destinations:
    - {destination: Landfill, aerobic_tonnes_per_year: 5000}
