# Illustrative inputs that fill all 20 sheets. They are not a real country's.
# A Wastesheets input file. A quantity is a number or a notation key, such as NE.
format: 1
country: Kenya (illustrative)
year: 2022
notes: "Illustrative only: the IPCC's defaults for Kenya with made-up activity data. It is no country's inventory."
wastewater-2019:

  # 4D1 CH4 sheet 1 of 8
  regions:
    - region: Nairobi
      population: 4700000
      bod_kg_per_person_year: 13.505
      source: Illustrative
    - region: Rest of country
      population: 49300000
      bod_kg_per_person_year: 13.505
      source: Illustrative

  # 4D1 CH4 sheet 2 of 8
  pathways:
    - pathway: Centralised aerobic plant
      income_group: Rural
      group_fraction: 0.62
      utilisation_fraction: 0.1
      industrial_bod_factor: 1.25
      source: Illustrative, after Table 6.5 for Kenya
    - pathway: Centralised aerobic plant
      income_group: Urban high income
      group_fraction: 0.08
      utilisation_fraction: 0.37
      source: Illustrative, after Table 6.5 for Kenya
    - pathway: Centralised aerobic plant
      income_group: Urban low income
      group_fraction: 0.3
      utilisation_fraction: 0.34
      source: Illustrative, after Table 6.5 for Kenya
    - pathway: Septic tank
      income_group: Rural
      utilisation_fraction: 0.02
      industrial_bod_factor: 1
      source: Illustrative, after Table 6.5 for Kenya
    - pathway: Septic tank
      income_group: Urban high income
      utilisation_fraction: 0.32
      source: Illustrative, after Table 6.5 for Kenya
    - pathway: Septic tank
      income_group: Urban low income
      utilisation_fraction: 0.17
      source: Illustrative, after Table 6.5 for Kenya
    - pathway: Latrine, dry climate, family
      income_group: Rural
      utilisation_fraction: 0.28
      industrial_bod_factor: 1
      source: Illustrative, after Table 6.5 for Kenya
    - pathway: Latrine, dry climate, family
      income_group: Urban high income
      utilisation_fraction: 0.31
      source: Illustrative, after Table 6.5 for Kenya
    - pathway: Latrine, dry climate, family
      income_group: Urban low income
      utilisation_fraction: 0.24
      source: Illustrative, after Table 6.5 for Kenya
    - pathway: Untreated discharge
      income_group: Rural
      utilisation_fraction: 0.6
      industrial_bod_factor: 1
      source: Illustrative, after Table 6.5 for Kenya
    - pathway: Untreated discharge
      income_group: Urban high income
      utilisation_fraction: 0
      source: Illustrative, after Table 6.5 for Kenya
    - pathway: Untreated discharge
      income_group: Urban low income
      utilisation_fraction: 0.25
      source: Illustrative, after Table 6.5 for Kenya

  # 4D1 CH4 sheet 3 of 8
  aerobic_sludge:
    - pathway: Centralised aerobic plant
      sludge_tonnes_per_year: 60000
      kg_bod_per_kg_sludge: 0.8
      source: Illustrative

  # 4D1 CH4 sheet 4 of 8
  septic_sludge:
    - pathway: Septic tank
      desludged_fraction: 0.5
      removed_fraction: 0.5

  # 4D1 CH4 sheet 5 of 8
  effluent_organics:
    - pathway: Centralised aerobic plant
      removed_fraction: 0.85
    - pathway: Septic tank
      removed_fraction: 0.625

  # 4D1 CH4 sheet 6 of 8
  ch4_factors:
    - pathway: Centralised aerobic plant
      bo_kg_ch4_per_kg_bod: 0.6
      mcf_fraction: 0.03
    - pathway: Septic tank
      bo_kg_ch4_per_kg_bod: 0.6
      mcf_fraction: 0.5
    - pathway: Latrine, dry climate, family
      bo_kg_ch4_per_kg_bod: 0.6
      mcf_fraction: 0.1
    - pathway: Untreated discharge
      bo_kg_ch4_per_kg_bod: 0.6
      mcf_fraction: 0.11
    - pathway: Treated effluent
      bo_kg_ch4_per_kg_bod: 0.6
      mcf_fraction: 0.11

  # 4D1 CH4 sheet 7 of 8
  ch4_emissions:
    - pathway: Centralised aerobic plant
      income_group: Rural
      recovered_kg_ch4_per_year: 0
    - pathway: Centralised aerobic plant
      income_group: Urban high income
      recovered_kg_ch4_per_year: 0
    - pathway: Centralised aerobic plant
      income_group: Urban low income
      recovered_kg_ch4_per_year: 0
    - pathway: Septic tank
      income_group: Rural
      recovered_kg_ch4_per_year: 0
    - pathway: Septic tank
      income_group: Urban high income
      recovered_kg_ch4_per_year: 0
    - pathway: Septic tank
      income_group: Urban low income
      recovered_kg_ch4_per_year: 0
    - pathway: Latrine, dry climate, family
      income_group: Rural
      recovered_kg_ch4_per_year: 0
    - pathway: Latrine, dry climate, family
      income_group: Urban high income
      recovered_kg_ch4_per_year: 0
    - pathway: Latrine, dry climate, family
      income_group: Urban low income
      recovered_kg_ch4_per_year: 0
    - pathway: Untreated discharge
      income_group: Rural
      recovered_kg_ch4_per_year: 0
    - pathway: Untreated discharge
      income_group: Urban high income
      recovered_kg_ch4_per_year: 0
    - pathway: Untreated discharge
      income_group: Urban low income
      recovered_kg_ch4_per_year: 0
    - pathway: Treated effluent
      income_group: All
      recovered_kg_ch4_per_year: 0
      effluent_fraction: 1

  # 4D2 CH4 sheet 1 of 3
  industries:
    - sector: Beer and malt
      product_tonnes_per_year: 520000
      wastewater_m3_per_tonne: 6.3
      cod_kg_per_m3: 2.9
      source: Illustrative
    - sector: Meat and poultry
      product_tonnes_per_year: 450000
      wastewater_m3_per_tonne: 13
      cod_kg_per_m3: 4.1
      source: Illustrative
    - sector: Starch
      product_tonnes_per_year: 30000
      wastewater_m3_per_tonne: 9
      cod_kg_per_m3: 10
      source: Illustrative

  # 4D2 CH4 sheet 2 of 3
  industrial_ch4_factors:
    - treatment: Anaerobic reactor
      bo_kg_ch4_per_kg_cod: 0.25
      mcf_fraction: 0.8
    - treatment: Anaerobic shallow lagoon
      bo_kg_ch4_per_kg_cod: 0.25
      mcf_fraction: 0.2
    - treatment: Aerobic treatment plant
      bo_kg_ch4_per_kg_cod: 0.25
      mcf_fraction: 0

  # 4D2 CH4 sheet 3 of 3
  industrial_ch4_emissions:
    - sector: Beer and malt
      treatment: Anaerobic reactor
      sludge_kg_cod_per_year: 0
      recovered_kg_ch4_per_year: 400000
      source: Illustrative
    - sector: Meat and poultry
      treatment: Anaerobic shallow lagoon
      sludge_kg_cod_per_year: 1200000
      recovered_kg_ch4_per_year: 0
      source: Illustrative
    - sector: Starch
      treatment: Aerobic treatment plant
      sludge_kg_cod_per_year: 0
      recovered_kg_ch4_per_year: 0

  # 4D1 N2O sheet 1 of 5
  nitrogen:
    - pathway: Centralised aerobic plant
      kg_n_per_kg_protein: 0.16
      household_factor: 1.1
      non_consumed_factor: 1
      industrial_factor: 1.25
    - pathway: Septic tank
      industrial_factor: 1
    - pathway: Latrine, dry climate, family
      industrial_factor: 1
    - pathway: Untreated discharge
      industrial_factor: 1

  # 4D1 N2O sheet 2 of 5
  protein:
    - supply_kg_per_person_year: 22.3
      consumed_fraction: 0.98
      source: Illustrative

  # 4D1 N2O sheet 3 of 5
  effluent_nitrogen:
    - pathway: Centralised aerobic plant
      removed_fraction: 0.4
    - pathway: Septic tank
      removed_fraction: 0.15
    - pathway: Latrine, dry climate, family
      removed_fraction: 0.12
    - pathway: Untreated discharge
      removed_fraction: 0

  # 4D1 N2O sheet 4 of 5
  n2o_plants:
    - income_group: Rural
      pathway: Centralised aerobic plant
      ef_kg_n2o_n_per_kg_n: 0.016
    - income_group: Rural
      pathway: Septic tank
      ef_kg_n2o_n_per_kg_n: 0
    - income_group: Rural
      pathway: Latrine, dry climate, family
      ef_kg_n2o_n_per_kg_n: 0
    - income_group: Rural
      pathway: Untreated discharge
      ef_kg_n2o_n_per_kg_n: 0
    - income_group: Urban high income
      pathway: Centralised aerobic plant
    - income_group: Urban high income
      pathway: Septic tank
    - income_group: Urban high income
      pathway: Latrine, dry climate, family
    - income_group: Urban high income
      pathway: Untreated discharge
    - income_group: Urban low income
      pathway: Centralised aerobic plant
    - income_group: Urban low income
      pathway: Septic tank
    - income_group: Urban low income
      pathway: Latrine, dry climate, family
    - income_group: Urban low income
      pathway: Untreated discharge

  # 4D1 N2O sheet 5 of 5
  n2o_effluent:
    - pathway: Centralised aerobic plant
      ef_kg_n2o_n_per_kg_n: 0.005
    - pathway: Septic tank
      ef_kg_n2o_n_per_kg_n: 0.005
    - pathway: Latrine, dry climate, family
      ef_kg_n2o_n_per_kg_n: 0.005
    - pathway: Untreated discharge
      ef_kg_n2o_n_per_kg_n: 0.005

  # 4D2 N2O sheet 1 of 4
  industrial_nitrogen:
    - sector: Beer and malt
      nitrogen_kg_per_m3: 0.055
    - sector: Meat and poultry
      nitrogen_kg_per_m3: 0.19
    - sector: Starch
      nitrogen_kg_per_m3: 0.9

  # 4D2 N2O sheet 2 of 4
  industrial_effluent_nitrogen:
    - sector: Beer and malt
      treatment: Anaerobic reactor
      removed_fraction: 0.1
      source: Illustrative
    - sector: Meat and poultry
      treatment: Anaerobic shallow lagoon
      removed_fraction: 0.1
      source: Illustrative
    - sector: Starch
      treatment: Aerobic treatment plant
      removed_fraction: 0.4

  # 4D2 N2O sheet 3 of 4
  industrial_n2o_plants:
    - sector: Beer and malt
      treatment: Anaerobic reactor
      ef_kg_n2o_n_per_kg_n: 0
    - sector: Meat and poultry
      treatment: Anaerobic shallow lagoon
      ef_kg_n2o_n_per_kg_n: 0
    - sector: Starch
      treatment: Aerobic treatment plant
      ef_kg_n2o_n_per_kg_n: 0.016

  # 4D2 N2O sheet 4 of 4
  industrial_n2o_effluent:
    - sector: Beer and malt
      treatment: Anaerobic reactor
      ef_kg_n2o_n_per_kg_n: 0.005
    - sector: Meat and poultry
      treatment: Anaerobic shallow lagoon
      ef_kg_n2o_n_per_kg_n: 0.005
    - sector: Starch
      treatment: Aerobic treatment plant
      ef_kg_n2o_n_per_kg_n: 0.005
