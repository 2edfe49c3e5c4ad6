# Wastewater in Italy, 2023, by the 2006 Guidelines: 38.9216 Gg CH4 and 4.48558 Gg N2O from
# domestic wastewater, and 55.1015 Gg CH4 from industrial.
#
# Source: Italy's common reporting tables, ITA-CRT-2025-V0.2, Table 5.D.
#
# Caveats:
# - The table gives no pathways or sectors. Each category's CH4 is one row with the table's implied
#   factor, so those results confirm only units and the treatment of recovery.
# - The nitrogen in effluent is as reported. Equation 6.8 gives 6.77 Gg more from the table's
#   inputs, presumably the nitrogen in sludge, which it does not print.
# - The table's N2O for all wastewater is 4.64492 Gg. The rest is from outside domestic wastewater,
#   for which the 2006 worksheets have no method.
#
# A Wastesheets input file. A quantity is a number or a notation key, such as NE.
format: 1
country: Italy
year: 2023
compiler: Re-entered from Italy's common reporting tables
notes: Wastewater only, re-entered from Table 5.D of ITA-CRT-2025-V0.2. The CH4 factors are the table's implied ones. It is no official submission.
waste-2006:

  regions:
    - region: Italy
      organics_kg_bod_per_year: 2315404284.4283576
      source: ITA-CRT-2025-V0.2, Table 5.D, row 10

  ch4_factors:
    - pathway: All pathways
      ef_kg_ch4_per_kg_bod: 0.16204097738998946
      source: ITA-CRT-2025-V0.2, Table 5.D, row 10, implied factor before recovery

  ch4_emissions:
    - income_group: Whole population
      pathway: All pathways
      group_fraction: 1
      utilisation_fraction: 1
      recovered_kg_ch4_per_year: 336268754.6656116
      flared_kg_ch4_per_year: 314860364.32230605
      energy_kg_ch4_per_year: 21408390.343305527
      source: ITA-CRT-2025-V0.2, Table 5.D, row 10

  industries:
    - sector: All industries
      organics_kg_cod_per_year: 220405941.03703162
      source: ITA-CRT-2025-V0.2, Table 5.D, row 11

  industrial_ch4_factors:
    - treatment: All treatments
      ef_kg_ch4_per_kg_cod: 0.25
      source: ITA-CRT-2025-V0.2, Table 5.D, row 11, implied factor

  industrial_ch4_emissions:
    - sector: All industries
      treatment: All treatments
      sludge_kg_cod_per_year: 0
      recovered_kg_ch4_per_year: 0
      source: ITA-CRT-2025-V0.2, Table 5.D, row 11

  nitrogen:
    - effluent_kg_n_per_year: 550855605.9046082
      source: ITA-CRT-2025-V0.2, Table 5.D, row 10

  n2o_plants:
    - population: 58989749
      plant_fraction: 0.6671927419893873
      industrial_factor: 1.25
      ef_g_n2o_per_person_year: 3.2
      source: ITA-CRT-2025-V0.2, Table 5.D, additional information; factor from 2006 Table 6.11

  n2o_emissions:
    - ef_kg_n2o_n_per_kg_n: 0.005
      source: 2006 Table 6.11
