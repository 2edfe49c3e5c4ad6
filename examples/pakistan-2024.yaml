# Domestic wastewater in Pakistan, fiscal year 2023-24: 781.633 Gg CH4 and 9.70616 Gg N2O.
#
# Source: github.com/PakAirQuality/pakistan-emissions-sectors. The results are from
# outputs/pakemis_wastewater_method_comparison.csv at 383f9391, and the inputs from
# data/sectors/waste/parameters/waste_params.csv and activity/wastewater/sanitation_shares.csv
# at 3a93b497.
#
# Caveats:
# - It is an NGO's inventory, and not an official submission.
# - Two inputs are back-solved: the population from its 2006-method N2O, and the urban share from
#   its CH4. So only the N2O figure here is an independent confirmation.
# - CH4 takes the 2006 MCFs in the per-pathway form of 2019, with no sludge, no recovery and no
#   effluent. N2O follows 2019, with each pathway's own nitrogen.
# - The shares T sum to 0.999 (urban) and 1.001 (rural), as published.
# - 1% of sewage is treated. The source's one sewer pathway is split 1 to 99 here.
#
# A Wastesheets input file. A quantity is a number or a notation key, such as NE.
format: 1
country: Pakistan
year: 2024
compiler: Re-entered from PakAirQuality/pakistan-emissions-sectors
notes: An NGO's inventory for the fiscal year 2023-24, and no official submission. Population and the urban share are back-solved from its results. CH4 from effluent, and industrial wastewater, are not estimated.
wastewater-2019:

  # 4D1 CH4 sheet 1 of 8
  regions:
    - region: Pakistan
      population: 247221766
      bod_kg_per_person_year: 14.6
      source: "Population back-solved from the published 2006-method N2O; BOD is 40 g/person/day"

  # 4D1 CH4 sheet 2 of 8
  pathways:
    - pathway: Sewer, treated
      income_group: Urban
      group_fraction: 0.392488
      utilisation_fraction: 0.00626
      industrial_bod_factor: 1.25
      source: "PakAirQuality sanitation_shares.csv; U back-solved from the published CH4"
    - pathway: Sewer, treated
      income_group: Rural
      group_fraction: 0.607512
      utilisation_fraction: 0.00088
      source: "PakAirQuality sanitation_shares.csv; U back-solved from the published CH4"
    - pathway: Sewer, untreated
      income_group: Urban
      utilisation_fraction: 0.61974
      industrial_bod_factor: 1.25
      source: PakAirQuality sanitation_shares.csv
    - pathway: Sewer, untreated
      income_group: Rural
      utilisation_fraction: 0.08712
      source: PakAirQuality sanitation_shares.csv
    - pathway: Septic system
      income_group: Urban
      utilisation_fraction: 0.18
      industrial_bod_factor: 1
      source: PakAirQuality sanitation_shares.csv
    - pathway: Septic system
      income_group: Rural
      utilisation_fraction: 0.348
      source: PakAirQuality sanitation_shares.csv
    - pathway: Latrine
      income_group: Urban
      utilisation_fraction: 0.084
      industrial_bod_factor: 1
      source: PakAirQuality sanitation_shares.csv
    - pathway: Latrine
      income_group: Rural
      utilisation_fraction: 0.299
      source: PakAirQuality sanitation_shares.csv
    - pathway: Unimproved
      income_group: Urban
      utilisation_fraction: 0.103
      industrial_bod_factor: 1
      source: PakAirQuality sanitation_shares.csv
    - pathway: Unimproved
      income_group: Rural
      utilisation_fraction: 0.122
      source: PakAirQuality sanitation_shares.csv
    - pathway: Open defecation
      income_group: Urban
      utilisation_fraction: 0.006
      industrial_bod_factor: 1
      source: PakAirQuality sanitation_shares.csv
    - pathway: Open defecation
      income_group: Rural
      utilisation_fraction: 0.144
      source: PakAirQuality sanitation_shares.csv

  # 4D1 CH4 sheet 6 of 8
  ch4_factors:
    - pathway: Sewer, treated
      bo_kg_ch4_per_kg_bod: 0.6
      mcf_fraction: 0.5
      source: PakAirQuality waste_params.csv, from 2006 Table 6.3
    - pathway: Sewer, untreated
      bo_kg_ch4_per_kg_bod: 0.6
      mcf_fraction: 0.5
      source: PakAirQuality waste_params.csv, from 2006 Table 6.3
    - pathway: Septic system
      bo_kg_ch4_per_kg_bod: 0.6
      mcf_fraction: 0.5
      source: PakAirQuality waste_params.csv, from 2006 Table 6.3
    - pathway: Latrine
      bo_kg_ch4_per_kg_bod: 0.6
      mcf_fraction: 0.1
      source: PakAirQuality waste_params.csv, from 2006 Table 6.3
    - pathway: Unimproved
      bo_kg_ch4_per_kg_bod: 0.6
      mcf_fraction: 0.1
      source: PakAirQuality waste_params.csv, from 2006 Table 6.3
    - pathway: Open defecation
      bo_kg_ch4_per_kg_bod: 0.6
      mcf_fraction: 0
      source: PakAirQuality waste_params.csv, from 2006 Table 6.3

  # 4D1 CH4 sheet 7 of 8
  ch4_emissions:
    - pathway: Sewer, treated
      income_group: Urban
    - pathway: Sewer, treated
      income_group: Rural
    - pathway: Sewer, untreated
      income_group: Urban
    - pathway: Sewer, untreated
      income_group: Rural
    - pathway: Septic system
      income_group: Urban
    - pathway: Septic system
      income_group: Rural
    - pathway: Latrine
      income_group: Urban
    - pathway: Latrine
      income_group: Rural
    - pathway: Unimproved
      income_group: Urban
    - pathway: Unimproved
      income_group: Rural
    - pathway: Open defecation
      income_group: Urban
    - pathway: Open defecation
      income_group: Rural

  # 4D1 N2O sheet 1 of 5
  nitrogen:
    - pathway: Sewer, treated
      kg_n_per_kg_protein: 0.16
      household_factor: 1.1
      non_consumed_factor: 1.1
      industrial_factor: 1.25
      source: PakAirQuality waste_params.csv
    - pathway: Sewer, untreated
      industrial_factor: 1.25
      source: PakAirQuality waste_params.csv
    - pathway: Septic system
      industrial_factor: 1
      source: PakAirQuality waste_params.csv
    - pathway: Latrine
      industrial_factor: 1
      source: PakAirQuality waste_params.csv
    - pathway: Unimproved
      industrial_factor: 1
      source: PakAirQuality waste_params.csv
    - pathway: Open defecation
      industrial_factor: 1
      source: PakAirQuality waste_params.csv

  # 4D1 N2O sheet 2 of 5
  protein:
    - supply_kg_per_person_year: 26.78735
      consumed_fraction: 0.96
      source: PakAirQuality waste_params.csv, 73.39 g/person/day

  # 4D1 N2O sheet 3 of 5
  effluent_nitrogen:
    - pathway: Sewer, treated
      removed_fraction: 0.4
      nitrogen_basis: own
      source: PakAirQuality waste_params.csv
    - pathway: Sewer, untreated
      removed_fraction: 0
      source: PakAirQuality waste_params.csv
    - pathway: Septic system
      removed_fraction: 0.15
      source: PakAirQuality waste_params.csv
    - pathway: Latrine
      removed_fraction: 0.12
      source: PakAirQuality waste_params.csv
    - pathway: Unimproved
      removed_fraction: 0.12
      source: PakAirQuality waste_params.csv
    - pathway: Open defecation
      removed_fraction: 0
      source: PakAirQuality waste_params.csv

  # 4D1 N2O sheet 4 of 5
  n2o_plants:
    - income_group: Urban
      pathway: Sewer, treated
      ef_kg_n2o_n_per_kg_n: 0.016
    - income_group: Urban
      pathway: Sewer, untreated
      ef_kg_n2o_n_per_kg_n: 0
    - income_group: Urban
      pathway: Septic system
      ef_kg_n2o_n_per_kg_n: 0
    - income_group: Urban
      pathway: Latrine
      ef_kg_n2o_n_per_kg_n: 0
    - income_group: Urban
      pathway: Unimproved
      ef_kg_n2o_n_per_kg_n: 0
    - income_group: Urban
      pathway: Open defecation
      ef_kg_n2o_n_per_kg_n: 0
    - income_group: Rural
      pathway: Sewer, treated
    - income_group: Rural
      pathway: Sewer, untreated
    - income_group: Rural
      pathway: Septic system
    - income_group: Rural
      pathway: Latrine
    - income_group: Rural
      pathway: Unimproved
    - income_group: Rural
      pathway: Open defecation

  # 4D1 N2O sheet 5 of 5
  n2o_effluent:
    - pathway: Sewer, treated
      ef_kg_n2o_n_per_kg_n: 0.005
    - pathway: Sewer, untreated
      ef_kg_n2o_n_per_kg_n: 0.005
    - pathway: Septic system
      ef_kg_n2o_n_per_kg_n: 0.005
    - pathway: Latrine
      ef_kg_n2o_n_per_kg_n: 0.005
    - pathway: Unimproved
      ef_kg_n2o_n_per_kg_n: 0.005
    - pathway: Open defecation
      ef_kg_n2o_n_per_kg_n: 0.005
