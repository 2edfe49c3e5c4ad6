# Illustrative inputs that fill every table of the 2006 worksheets. They are not a real country's.
# A Wastesheets input file. A quantity is a number or a notation key, such as NE.
format: 1
country: Kenya (illustrative)
year: 2022
notes: "Illustrative only: IPCC default factors with made-up activity data. It is no country's inventory."
waste-2006:

  # 4B Biological treatment. The default factor for digestion already allows for recovery.
  biological_ch4:
    - system: Composting
      waste: Municipal Solid Waste
      basis: wet
      waste_gg: 180
      ef_g_ch4_per_kg: 4
      source: Illustrative amount; 2006 Table 4.1
    - system: Composting
      waste: Garden waste
      basis: wet
      waste_gg: 45
      ef_g_ch4_per_kg: 4
      source: Illustrative amount; 2006 Table 4.1
    - system: Anaerobic digestion at biogas facilities
      waste: Municipal Solid Waste
      basis: wet
      waste_gg: 30
      ef_g_ch4_per_kg: 0.8
      source: Illustrative amount; 2006 Table 4.1

  biological_n2o:
    - system: Composting
      waste: Municipal Solid Waste
      basis: wet
      ef_g_n2o_per_kg: 0.24
      source: 2006 Table 4.1
    - system: Composting
      waste: Garden waste
      basis: wet
      ef_g_n2o_per_kg: 0.24
      source: 2006 Table 4.1
    - system: Anaerobic digestion at biogas facilities
      waste: Municipal Solid Waste
      basis: wet
      ef_g_n2o_per_kg: 0
      source: 2006 Table 4.1, assumed negligible

  # 4C Burning. The first row gives the amount of municipal waste, and its components the CO2.
  incineration_co2:
    - waste: Municipal Solid Waste
      waste_gg: 120
      energy_fraction: 0.25
      source: Illustrative
    - waste: Municipal Solid Waste
      component: Food waste
      composition_fraction: 0.46
      dry_matter_fraction: 0.4
      carbon_fraction: 0.38
      fossil_fraction: 0
      oxidation_fraction: 1
      source: Illustrative share; 2006 Tables 2.4 and 5.2
    - waste: Municipal Solid Waste
      component: Paper
      composition_fraction: 0.14
      dry_matter_fraction: 0.9
      carbon_fraction: 0.46
      fossil_fraction: 0.01
      oxidation_fraction: 1
      source: Illustrative share; 2006 Tables 2.4 and 5.2
    - waste: Municipal Solid Waste
      component: Wood
      composition_fraction: 0.04
      dry_matter_fraction: 0.85
      carbon_fraction: 0.5
      fossil_fraction: 0
      oxidation_fraction: 1
      source: Illustrative share; 2006 Tables 2.4 and 5.2
    - waste: Municipal Solid Waste
      component: Textiles
      composition_fraction: 0.04
      dry_matter_fraction: 0.8
      carbon_fraction: 0.5
      fossil_fraction: 0.2
      oxidation_fraction: 1
      source: Illustrative share; 2006 Tables 2.4 and 5.2
    - waste: Municipal Solid Waste
      component: Rubber
      composition_fraction: 0.01
      dry_matter_fraction: 0.84
      carbon_fraction: 0.67
      fossil_fraction: 0.2
      oxidation_fraction: 1
      source: Illustrative share; 2006 Tables 2.4 and 5.2
    - waste: Municipal Solid Waste
      component: Plastics
      composition_fraction: 0.13
      dry_matter_fraction: 1
      carbon_fraction: 0.75
      fossil_fraction: 1
      oxidation_fraction: 1
      source: Illustrative share; 2006 Tables 2.4 and 5.2
    - waste: Municipal Solid Waste
      component: Nappies
      composition_fraction: 0.04
      dry_matter_fraction: 0.4
      carbon_fraction: 0.7
      fossil_fraction: 0.1
      oxidation_fraction: 1
      source: Illustrative share; 2006 Tables 2.4 and 5.2
    - waste: Municipal Solid Waste
      component: Other inert
      composition_fraction: 0.14
      dry_matter_fraction: 0.9
      carbon_fraction: 0.03
      fossil_fraction: 1
      oxidation_fraction: 1
      source: Illustrative share; 2006 Tables 2.4 and 5.2
    - waste: Industrial solid waste
      waste_gg: 18
      dry_matter_fraction: 0.9
      carbon_fraction: 0.5
      fossil_fraction: 0.9
      oxidation_fraction: 1
      source: Illustrative amount and dry matter; 2006 Table 5.2
    - waste: Clinical waste
      waste_gg: 9
      dry_matter_fraction: 0.65
      carbon_fraction: 0.6
      fossil_fraction: 0.4
      oxidation_fraction: 1
      source: Illustrative amount; 2006 Tables 2.6 and 5.2

  open_burning_amount:
    - region: Urban
      population: 20500000
      burning_fraction: 0.2
      waste_kg_per_person_day: 0.7
      burned_fraction: 0.6
      source: Illustrative, with B_frac from 2006 Box 5.1
    - region: Rural
      population: 33500000
      burning_fraction: 0.35
      waste_kg_per_person_day: 0.3
      burned_fraction: 0.6
      source: Illustrative, with B_frac from 2006 Box 5.1

  open_burning_co2:
    - waste: Municipal Solid Waste
      source: The total of the regions that burn waste
    - waste: Municipal Solid Waste
      component: Food waste
      composition_fraction: 0.54
      dry_matter_fraction: 0.4
      carbon_fraction: 0.38
      fossil_fraction: 0
      oxidation_fraction: 0.58
      source: Illustrative share; 2006 Tables 2.4 and 5.2
    - waste: Municipal Solid Waste
      component: Paper
      composition_fraction: 0.08
      dry_matter_fraction: 0.9
      carbon_fraction: 0.46
      fossil_fraction: 0.01
      oxidation_fraction: 0.58
      source: Illustrative share; 2006 Tables 2.4 and 5.2
    - waste: Municipal Solid Waste
      component: Wood
      composition_fraction: 0.07
      dry_matter_fraction: 0.85
      carbon_fraction: 0.5
      fossil_fraction: 0
      oxidation_fraction: 0.58
      source: Illustrative share; 2006 Tables 2.4 and 5.2
    - waste: Municipal Solid Waste
      component: Textiles
      composition_fraction: 0.02
      dry_matter_fraction: 0.8
      carbon_fraction: 0.5
      fossil_fraction: 0.2
      oxidation_fraction: 0.58
      source: Illustrative share; 2006 Tables 2.4 and 5.2
    - waste: Municipal Solid Waste
      component: Rubber
      composition_fraction: 0.01
      dry_matter_fraction: 0.84
      carbon_fraction: 0.67
      fossil_fraction: 0.2
      oxidation_fraction: 0.58
      source: Illustrative share; 2006 Tables 2.4 and 5.2
    - waste: Municipal Solid Waste
      component: Plastics
      composition_fraction: 0.07
      dry_matter_fraction: 1
      carbon_fraction: 0.75
      fossil_fraction: 1
      oxidation_fraction: 0.58
      source: Illustrative share; 2006 Tables 2.4 and 5.2
    - waste: Municipal Solid Waste
      component: Nappies
      composition_fraction: 0.02
      dry_matter_fraction: 0.4
      carbon_fraction: 0.7
      fossil_fraction: 0.1
      oxidation_fraction: 0.58
      source: Illustrative share; 2006 Tables 2.4 and 5.2
    - waste: Municipal Solid Waste
      component: Other inert
      composition_fraction: 0.19
      dry_matter_fraction: 0.9
      carbon_fraction: 0.03
      fossil_fraction: 1
      oxidation_fraction: 0.58
      source: Illustrative share; 2006 Tables 2.4 and 5.2

  fossil_liquid_co2:
    - waste: Lubricants
      waste_gg: 4
      carbon_fraction: 0.8
      oxidation_fraction: 1
      source: Illustrative amount; 2006 Table 5.2
    - waste: Solvents
      waste_gg: 1.5
      carbon_fraction: 0.8
      oxidation_fraction: 1
      source: Illustrative amount; 2006 Table 5.2

  incineration_ch4:
    - waste: Municipal Solid Waste
      technology: semi-continuous stoker
      ef_kg_ch4_per_gg: 6
      source: 2006 Table 5.3
    - waste: Industrial solid waste
      technology: batch stoker
      ef_kg_ch4_per_gg: 60
      source: Illustrative, after 2006 Table 5.3 for municipal waste
    - waste: Clinical waste
      technology: batch stoker
      ef_kg_ch4_per_gg: 60
      source: Illustrative, after 2006 Table 5.3 for municipal waste

  open_burning_ch4:
    - waste: Municipal Solid Waste
      ef_kg_ch4_per_gg: 6500
      source: 2006 section 5.4.2

  incineration_n2o:
    - waste: Municipal Solid Waste
      technology: semi-continuous stoker
      ef_kg_n2o_per_gg: 50
      source: 2006 Table 5.6
    - waste: Industrial solid waste
      technology: batch stoker
      ef_kg_n2o_per_gg: 100
      source: 2006 Table 5.6
    - waste: Clinical waste
      technology: batch stoker
      ef_kg_n2o_per_gg: 60
      source: Illustrative, after 2006 Table 5.6 for municipal waste

  open_burning_n2o:
    - waste: Municipal Solid Waste
      ef_kg_n2o_per_gg: 150
      source: 2006 Table 5.6

  # 4D1 Domestic wastewater, CH4
  regions:
    - region: Nairobi
      population: 4700000
      bod_kg_per_person_year: 13.505
      industrial_bod_factor: 1.25
      source: Illustrative population; 2006 Table 6.4 and Equation 6.3
    - region: Rest of country
      population: 49300000
      bod_kg_per_person_year: 13.505
      industrial_bod_factor: 1
      source: Illustrative population; 2006 Table 6.4 and Equation 6.3

  ch4_factors:
    - pathway: Septic tank
      bo_kg_ch4_per_kg_bod: 0.6
      mcf_fraction: 0.5
      source: 2006 Tables 6.2 and 6.3
    - pathway: Latrine, dry climate, family
      bo_kg_ch4_per_kg_bod: 0.6
      mcf_fraction: 0.1
      source: 2006 Tables 6.2 and 6.3
    - pathway: Anaerobic shallow lagoon
      bo_kg_ch4_per_kg_bod: 0.6
      mcf_fraction: 0.2
      source: 2006 Tables 6.2 and 6.3
    - pathway: Centralised aerobic plant, overloaded
      bo_kg_ch4_per_kg_bod: 0.6
      mcf_fraction: 0.3
      source: 2006 Tables 6.2 and 6.3
    - pathway: Untreated discharge
      bo_kg_ch4_per_kg_bod: 0.6
      mcf_fraction: 0.1
      source: 2006 Tables 6.2 and 6.3

  ch4_emissions:
    - income_group: Rural
      pathway: Septic tank
      group_fraction: 0.62
      utilisation_fraction: 0.02
      national_sludge_kg_bod_per_year: 4000000
      source: Illustrative, after 2006 Table 6.5 for Kenya
    - income_group: Rural
      pathway: Latrine, dry climate, family
      utilisation_fraction: 0.28
      source: Illustrative, after 2006 Table 6.5 for Kenya
    - income_group: Rural
      pathway: Anaerobic shallow lagoon
      utilisation_fraction: 0.04
      source: Illustrative, after 2006 Table 6.5 for Kenya
    - income_group: Rural
      pathway: Centralised aerobic plant, overloaded
      utilisation_fraction: 0.1
      source: Illustrative, after 2006 Table 6.5 for Kenya
    - income_group: Rural
      pathway: Untreated discharge
      utilisation_fraction: 0.56
      source: Illustrative, after 2006 Table 6.5 for Kenya
    - income_group: Urban high income
      pathway: Septic tank
      group_fraction: 0.08
      utilisation_fraction: 0.32
      source: Illustrative, after 2006 Table 6.5 for Kenya
    - income_group: Urban high income
      pathway: Latrine, dry climate, family
      utilisation_fraction: 0.31
      source: Illustrative, after 2006 Table 6.5 for Kenya
    - income_group: Urban high income
      pathway: Centralised aerobic plant, overloaded
      utilisation_fraction: 0.37
      source: Illustrative, after 2006 Table 6.5 for Kenya
    - income_group: Urban low income
      pathway: Septic tank
      group_fraction: 0.3
      utilisation_fraction: 0.17
      source: Illustrative, after 2006 Table 6.5 for Kenya
    - income_group: Urban low income
      pathway: Latrine, dry climate, family
      utilisation_fraction: 0.24
      source: Illustrative, after 2006 Table 6.5 for Kenya
    - income_group: Urban low income
      pathway: Anaerobic shallow lagoon
      utilisation_fraction: 0.05
      source: Illustrative, after 2006 Table 6.5 for Kenya
    - income_group: Urban low income
      pathway: Centralised aerobic plant, overloaded
      utilisation_fraction: 0.34
      source: Illustrative, after 2006 Table 6.5 for Kenya
    - income_group: Urban low income
      pathway: Untreated discharge
      utilisation_fraction: 0.2
      source: Illustrative, after 2006 Table 6.5 for Kenya

  # 4D2 Industrial wastewater
  industries:
    - sector: Beer and malt
      product_tonnes_per_year: 550000
      wastewater_m3_per_tonne: 6.3
      cod_kg_per_m3: 2.9
      source: Illustrative output; 2006 Table 6.9
    - sector: Dairy products
      product_tonnes_per_year: 750000
      wastewater_m3_per_tonne: 7
      cod_kg_per_m3: 2.7
      source: Illustrative output; 2006 Table 6.9
    - sector: Pulp and paper
      product_tonnes_per_year: 40000
      wastewater_m3_per_tonne: 162
      cod_kg_per_m3: 9
      source: Illustrative output; 2006 Table 6.9

  industrial_ch4_factors:
    - treatment: Anaerobic reactor
      bo_kg_ch4_per_kg_cod: 0.25
      mcf_fraction: 0.8
      source: 2006 Tables 6.2 and 6.8
    - treatment: Anaerobic shallow lagoon
      bo_kg_ch4_per_kg_cod: 0.25
      mcf_fraction: 0.2
      source: 2006 Tables 6.2 and 6.8
    - treatment: Aerobic treatment plant, overloaded
      bo_kg_ch4_per_kg_cod: 0.25
      mcf_fraction: 0.3
      source: 2006 Tables 6.2 and 6.8

  industrial_ch4_emissions:
    - sector: Beer and malt
      treatment: Anaerobic reactor
      sludge_kg_cod_per_year: 500000
      recovered_kg_ch4_per_year: 900000
      source: Illustrative
    - sector: Dairy products
      treatment: Anaerobic shallow lagoon
      sludge_kg_cod_per_year: 0
      recovered_kg_ch4_per_year: 0
      source: Illustrative
    - sector: Pulp and paper
      treatment: Aerobic treatment plant, overloaded
      sludge_kg_cod_per_year: 6000000
      recovered_kg_ch4_per_year: 0
      source: Illustrative

  # 4D1 Domestic wastewater, N2O
  nitrogen:
    - protein_kg_per_person_year: 22
      kg_n_per_kg_protein: 0.16
      non_consumed_factor: 1.1
      industrial_factor: 1.25
      sludge_kg_n_per_year: 0
      source: Illustrative protein; 2006 Table 6.11 and Equation 6.8

  n2o_plants:
    - plant_fraction: 0.02
      industrial_factor: 1.25
      ef_g_n2o_per_person_year: 3.2
      source: Illustrative share; 2006 Table 6.11

  n2o_emissions:
    - ef_kg_n2o_n_per_kg_n: 0.005
      source: 2006 Table 6.11
