# A Wastesheets inventory. A quantity is a number or a notation key, such as NE.
format: 1
country: Atlantis
year: 2022
notes: Illustrative figures, with the IPCC's default factors.
landfill-2019:

  # Parameters
  settings:
    - first_year: 2018
      last_year: 2022
      option: bulk
      climate: wet tropical
      delay_months: 6
      ch4_fraction_of_gas: 0.5

  # Waste types
  waste_types:
    - waste_type: Sewage sludge
      doc_fraction: 0.05
      docf_fraction: 0.7
      k_per_year: 0.4
      source: Illustrative
    - waste_type: Bulk MSW
      doc_fraction: 0.15
      docf_fraction: 0.5
      k_per_year: 0.17
      source: Illustrative

  # Site types
  site_types:
    - site: Unmanaged, shallow
      mcf_fraction: 0.4
    - site: Unmanaged, deep
      mcf_fraction: 0.8
    - site: Managed, anaerobic
      mcf_fraction: 1
    - site: Managed well, semi-aerobic
      mcf_fraction: 0.5
    - site: Managed poorly, semi-aerobic
      mcf_fraction: 0.7
    - site: Managed well, active aeration
      mcf_fraction: 0.4
    - site: Managed poorly, active aeration
      mcf_fraction: 0.7
    - site: Uncategorised
      mcf_fraction: 0.6

  # Site shares of MSW
  site_shares:
    - year: 2018
      managed_anaerobic_fraction: 1
      source: Illustrative

  # MSW activity
  activity:
    - year: 2018
      population_millions: 2
      waste_kg_per_person_year: 300
      to_swds_fraction: "NO"
      source: Illustrative
    - {year: 2019, population_millions: 2, to_swds_fraction: 0.7}
    - {year: 2020, population_millions: 2}
    - {year: 2021, population_millions: 2}
    - {year: 2022, population_millions: 2}

  # Industrial activity
  industrial_activity:
    - year: 2018
      waste_gg_per_million_dollars: "NO"

  # Amounts deposited
  deposits:
    - year: 2018
      sludge_gg: "NO"
      source: Illustrative
    - {year: 2019, sludge_gg: 20}
    - {year: 2020, sludge_gg: 20}
    - {year: 2021, sludge_gg: 20}
    - {year: 2022, sludge_gg: 20}

waste-2006:

  # 4B CH4 sheet
  biological_ch4:
    - system: Composting
      waste: Garden waste
      waste_gg: 50
      ef_g_ch4_per_kg: 4
      source: Illustrative

  # 4B N2O sheet
  biological_n2o:
    - system: Composting
      waste: Garden waste
      ef_g_n2o_per_kg: 0.24

  # 4C1 CO2 sheet
  incineration_co2:
    - waste: Clinical waste
      waste_gg: 2
      dry_matter_fraction: 0.65
      carbon_fraction: 0.6
      fossil_fraction: 0.4
      oxidation_fraction: 1
      source: Illustrative

  # 4C2 sheet of amounts
  open_burning_amount:
    - population: 2000000
      burning_fraction: 0.2
      waste_kg_per_person_day: 0.82
      burned_fraction: 0.6
      source: Illustrative

  # 4C2 CO2 sheet
  open_burning_co2:
    - waste: Municipal Solid Waste
      dry_matter_fraction: 0.6
      carbon_fraction: 0.45
      fossil_fraction: 0.2
      oxidation_fraction: 0.71
      defaults: "2019"
      source: Illustrative

  # 4C1 CO2 sheet of fossil liquids
  fossil_liquid_co2:
    - waste: Waste oil
      waste_gg: "NO"
      carbon_fraction:  # To enter. Of the wet weight. See Table 5.2.
      oxidation_fraction:  # To enter. See Table 5.2.

  # 4C1 CH4 sheet
  incineration_ch4:
    - waste: Clinical waste
      ef_kg_ch4_per_gg: 60
      source: Illustrative

  # 4C2 CH4 sheet
  open_burning_ch4:
    - waste: Municipal Solid Waste
      ef_kg_ch4_per_gg: 6500

  # 4C1 N2O sheet
  incineration_n2o:
    - waste: Clinical waste
      ef_kg_n2o_per_gg: 60
      source: Illustrative

  # 4C2 N2O sheet
  open_burning_n2o:
    - waste: Municipal Solid Waste
      ef_kg_n2o_per_gg: 150

wastewater-2019:

  # 4D1 CH4 sheet 1 of 8
  regions:
    - population: 2000000
      bod_kg_per_person_year: 14.6
      source: Illustrative

  # 4D1 CH4 sheet 2 of 8
  pathways:
    - pathway: Centralised aerobic plant
      income_group: Everybody
      group_fraction: 1
      utilisation_fraction: 1
      industrial_bod_factor: 1.25
      source: Illustrative

  # 4D1 CH4 sheet 3 of 8
  aerobic_sludge:
    - pathway: Centralised aerobic plant
      sludge_tonnes_per_year: 5000
      kg_bod_per_kg_sludge: 0.8
      source: Illustrative

  # 4D1 CH4 sheet 5 of 8
  effluent_organics:
    - pathway: Centralised aerobic plant
      removed_fraction: 0.85

  # 4D1 CH4 sheet 6 of 8
  ch4_factors:
    - pathway: Centralised aerobic plant
      bo_kg_ch4_per_kg_bod: 0.6
      mcf_fraction: 0.03
    - pathway: Treated effluent
      bo_kg_ch4_per_kg_bod: 0.6
      mcf_fraction: 0.11

  # 4D1 CH4 sheet 7 of 8
  ch4_emissions:
    - pathway: Centralised aerobic plant
      income_group: Everybody
    - pathway: Treated effluent
      effluent_fraction: 1

  # 4D2 CH4 sheet 1 of 3
  industries:
    - sector: All industry
      product_tonnes_per_year: "NO"
      wastewater_m3_per_tonne:  # To enter. See Tables 6.9 (2006) and 6.12.
      cod_kg_per_m3:  # To enter. In kg/m3, which is mg/l divided by 1,000. See Table 6.9 (2006).

  # 4D2 CH4 sheet 3 of 3
  industrial_ch4_emissions:
    - sector: All industry
      ef_kg_ch4_per_kg_cod: "NO"

  # 4D1 N2O sheet 1 of 5
  nitrogen:
    - pathway: Centralised aerobic plant
      protein_kg_per_person_year: 25
      kg_n_per_kg_protein: 0.16
      household_factor: 1.1
      non_consumed_factor: 1
      industrial_factor: 1.25
      source: Illustrative

  # 4D1 N2O sheet 3 of 5
  effluent_nitrogen:
    - pathway: Centralised aerobic plant
      removed_fraction: 0.4

  # 4D1 N2O sheet 4 of 5
  n2o_plants:
    - income_group: Everybody
      pathway: Centralised aerobic plant
      ef_kg_n2o_n_per_kg_n: 0.016

  # 4D1 N2O sheet 5 of 5
  n2o_effluent:
    - pathway: Centralised aerobic plant
      ef_kg_n2o_n_per_kg_n: 0.005

  # 4D2 N2O sheet 1 of 4
  industrial_nitrogen:
    - sector: All industry
      nitrogen_kg_per_m3:  # To enter. In kg/m3, which is mg/l divided by 1,000. See Table 6.12.

  # 4D2 N2O sheet 3 of 4
  industrial_n2o_plants:
    - sector: All industry
      load_fraction:  # To enter. From sheet 2 of 4. You may type over it.
      ef_kg_n2o_n_per_kg_n: "NO"

  # 4D2 N2O sheet 4 of 4
  industrial_n2o_effluent:
    - sector: All industry
      effluent_kg_n_per_year: "NO"
      ef_kg_n2o_n_per_kg_n:  # To enter. See Table 6.8a.

  # Supplement on the sludge balance
  sludge_destinations:
    - destination: Landfill
      aerobic_tonnes_per_year: 5000
