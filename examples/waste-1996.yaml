# Illustrative inputs that fill every table of the 1996 worksheets. They are not a real country's.
# A Wastesheets input file. A quantity is a number or a notation key, such as NE.
format: 1
country: Kenya (illustrative)
year: 1994
notes: "Illustrative only: IPCC default factors with made-up activity data. It is no country's inventory."
gwp: SAR
waste-1996:

  # Worksheet 6-1
  disposal:
    - doc_fraction: 0.15
      docf_fraction: 0.77
      ch4_fraction_of_gas: 0.5
      recovered_gg_ch4: 0
      unoxidised_fraction: 1
      source: Illustrative DOC; 1996 Workbook, section 6.2, steps 3 and 4

  # Worksheet 6-1A
  generation:
    - population: 5200000
      waste_kg_per_person_day: 0.5
      to_swds_fraction: 0.8
      source: Illustrative

  # Worksheet 6-1B. It gives the same amount by the other route, and counts only without 6-1A.
  disposal_rate:
    - population: 5200000
      disposed_kg_per_person_day: 0.4
      source: Illustrative population; 1996 Table 6-1, the rate of Egypt and Nigeria

  # Worksheet 6-1C
  sites:
    - site: Managed
      waste_fraction: 0.1
      mcf_fraction: 1
      source: Illustrative share; 1996 Table 6-2
    - site: Unmanaged - deep (≥ 5m waste)
      waste_fraction: 0.35
      mcf_fraction: 0.8
      source: Illustrative share; 1996 Table 6-2
    - site: Unmanaged - shallow (< 5m waste)
      waste_fraction: 0.55
      mcf_fraction: 0.4
      source: Illustrative share; 1996 Table 6-2

  all_sites:
    - mcf_fraction: 0.6
      source: 1996 Table 6-2; it counts only where the split of sites is unknown

  # Worksheet 6-2
  regions:
    - region: Nairobi
      population_thousands: 1800
      bod_kg_per_1000_persons_year: 13505
      sludge_fraction: 0.15
      source: Illustrative population and sludge; 1996 Table 6-5
    - region: Mombasa
      population_thousands: 550
      bod_kg_per_1000_persons_year: 13505
      sludge_fraction: 0.05
      source: Illustrative population and sludge; 1996 Table 6-5
    - region: Other towns
      population_thousands: 2850
      bod_kg_per_1000_persons_year: 13505
      sludge_fraction: 0
      source: Illustrative population and sludge; 1996 Table 6-5

  wastewater_systems:
    - system: Lagoons
      treated_fraction: 0.5
      mcf_fraction: 0.8
      source: 1996 Table 6-7, Kenya's share with the MCF of other Africa
    - system: Septic tanks
      treated_fraction: 0.2
      mcf_fraction: 0.5
      source: Illustrative
    - system: River discharge
      treated_fraction: 0.3
      mcf_fraction: 0
      source: Illustrative

  wastewater_factor:
    - bo_kg_ch4_per_kg_bod: 0.25
      source: 1996 Workbook, section 6.3, step 2

  sludge_systems:
    - system: Anaerobic digesters
      treated_fraction: 0.4
      mcf_fraction: 0.8
      source: Illustrative
    - system: Drying beds
      treated_fraction: 0.6
      mcf_fraction: 0.1
      source: Illustrative

  sludge_factor:
    - bo_kg_ch4_per_kg_bod: 0.25
      source: 1996 Workbook, section 6.3, step 3

  domestic_emissions:
    - stream: Wastewater
      recovered_kg_ch4_per_year: 0
      source: Illustrative
    - stream: Sludge
      recovered_kg_ch4_per_year: 120000
      source: Illustrative

  # Worksheet 6-3
  industries:
    - industry: Beer
      product_tonnes_per_year: 320000
      cod_kg_per_m3: 17
      wastewater_m3_per_tonne: 5
      sludge_fraction: 0.1
      source: Illustrative output and sludge; 1996 Table 6-6
    - industry: Dairy Products
      product_tonnes_per_year: 350000
      cod_kg_per_m3: 1.5
      wastewater_m3_per_tonne: 2.8
      sludge_fraction: 0.05
      source: Illustrative output and sludge; 1996 Table 6-6
    - industry: Paper
      product_tonnes_per_year: 110000
      cod_kg_per_m3: 1.6
      wastewater_m3_per_tonne: 97
      sludge_fraction: 0.2
      source: Illustrative output and sludge; 1996 Table 6-6

  industrial_wastewater_systems:
    - industry: Beer
      system: Lagoons
      treated_fraction: 0.1
      mcf_fraction: 0.9
      source: 1996 Table 6-8, other Africa
    - industry: Beer
      system: Anaerobic reactors
      treated_fraction: 0.3
      mcf_fraction: 0.8
      source: Illustrative
    - industry: Beer
      system: River discharge
      treated_fraction: 0.6
      mcf_fraction: 0
      source: Illustrative
    - industry: Dairy Products
      system: Lagoons
      treated_fraction: 0.1
      mcf_fraction: 0.9
      source: 1996 Table 6-8, other Africa
    - industry: Dairy Products
      system: River discharge
      treated_fraction: 0.9
      mcf_fraction: 0
      source: Illustrative
    - industry: Paper
      system: Lagoons
      treated_fraction: 0.1
      mcf_fraction: 0.9
      source: 1996 Table 6-8, other Africa
    - industry: Paper
      system: River discharge
      treated_fraction: 0.9
      mcf_fraction: 0
      source: Illustrative

  industrial_wastewater_factors:
    - industry: Beer
      bo_kg_ch4_per_kg_cod: 0.25
      source: 1996 Workbook, section 6.4, step 2
    - industry: Dairy Products
      bo_kg_ch4_per_kg_cod: 0.25
      source: 1996 Workbook, section 6.4, step 2
    - industry: Paper
      bo_kg_ch4_per_kg_cod: 0.25
      source: 1996 Workbook, section 6.4, step 2

  industrial_sludge_systems:
    - industry: Beer
      system: Anaerobic digesters
      treated_fraction: 1
      mcf_fraction: 0.8
      source: Illustrative
    - industry: Dairy Products
      system: Drying beds
      treated_fraction: 1
      mcf_fraction: 0.1
      source: Illustrative
    - industry: Paper
      system: Sludge ponds
      treated_fraction: 0.5
      mcf_fraction: 0.6
      source: Illustrative
    - industry: Paper
      system: Drying beds
      treated_fraction: 0.5
      mcf_fraction: 0.1
      source: Illustrative

  industrial_sludge_factors:
    - industry: Beer
      bo_kg_ch4_per_kg_cod: 0.25
      source: 1996 Workbook, section 6.4, step 3
    - industry: Dairy Products
      bo_kg_ch4_per_kg_cod: 0.25
      source: 1996 Workbook, section 6.4, step 3
    - industry: Paper
      bo_kg_ch4_per_kg_cod: 0.25
      source: 1996 Workbook, section 6.4, step 3

  industrial_emissions:
    - industry: Beer
      stream: Wastewater
      recovered_kg_ch4_per_year: 600000
      source: Illustrative
    - industry: Beer
      stream: Sludge
      recovered_kg_ch4_per_year: 250000
      source: Illustrative
    - industry: Dairy Products
      stream: Wastewater
      recovered_kg_ch4_per_year: 0
      source: Illustrative
    - industry: Dairy Products
      stream: Sludge
      recovered_kg_ch4_per_year: 0
      source: Illustrative
    - industry: Paper
      stream: Wastewater
      recovered_kg_ch4_per_year: 0
      source: Illustrative
    - industry: Paper
      stream: Sludge
      recovered_kg_ch4_per_year: 0
      source: Illustrative

  # Worksheet 6-4
  sewage:
    - protein_kg_per_person_year: 20
      population: 26500000
      kg_n_per_kg_protein: 0.16
      ef_kg_n2o_n_per_kg_n: 0.01
      source: Illustrative protein and population; 1996 Workbook, section 6.5
