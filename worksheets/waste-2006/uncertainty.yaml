# Which IPCC range belongs to which input. engine/analysis/uncertainty/rules.py gives the meaning
# of each key.
#
# Where the IPCC has several cases, the widest with a figure is taken: only the compiler can claim
# good records. An input with no `percent` takes the range printed beside its default.

inputs:
  # 4B: Section 4.4, which points to Tables 3.5 and 4.1
  biological_ch4.waste_gg: &treated
    name: Waste treated biologically
    percent: swds_msw_total_regular_statistics_2006
    caveat: &poor_data >-
      Table 3.5's 30% for waste data assumes regular statistics and studies. For poor data it says
      "more than a factor of two". If your data are poor, give your own ranges.
    per: [system, waste]
  biological_n2o.waste_gg: *treated
  biological_ch4.ef_g_ch4_per_kg: {name: Biological CH4 EF}
  biological_ch4.recovered_gg_ch4: {name: Biogas CH4 recovered}
  biological_n2o.ef_g_n2o_per_kg: {name: Biological N2O EF}

  # 4C: Section 5.7, which points to Tables 2.4 and 3.5. Its 5% is only for waste that is weighed at
  # incinerators, and its 10% for factors only for continuous measurement. Dry matter takes the wide
  # end of its 10% to 50%. Its overall 40% for the CO2 factor of open burning is not applied, as
  # the parts of that factor have ranges already. Oxidation, B_frac, the share burnt for energy and
  # the carbon of Table 5.2 have no IPCC range.
  incineration_co2.waste_gg: &incinerated
    name: Waste incinerated
    percent: swds_msw_total_regular_statistics_2006
    caveat: *poor_data
    per: [waste]
  incineration_ch4.waste_gg: *incinerated
  incineration_n2o.waste_gg: *incinerated
  fossil_liquid_co2.waste_gg: *incinerated
  incineration_co2.composition_fraction: &component
    name: Share in incinerated waste
    percent: swds_composition_periodic_studies_2006
    caveat: *poor_data
    whole: {within: [waste], rest: true}
  incineration_co2.dry_matter_fraction: &dry {name: Dry matter, percent: dry_matter_poor}
  incineration_co2.carbon_fraction: &carbon {name: Carbon CF}
  incineration_co2.fossil_fraction: &fossil {name: Fossil carbon FCF}
  incineration_co2.oxidation_fraction: &oxidised {name: Oxidation in incinerators}
  incineration_co2.energy_fraction: &energy {name: Share burnt for energy, per: [waste]}
  fossil_liquid_co2.carbon_fraction: {name: Carbon in fossil liquids}
  fossil_liquid_co2.oxidation_fraction: *oxidised
  fossil_liquid_co2.energy_fraction: *energy
  incineration_ch4.ef_kg_ch4_per_gg: {name: Incineration CH4 EF, percent: burning_default_ef}
  incineration_ch4.energy_fraction: *energy
  incineration_n2o.ef_kg_n2o_per_gg: {name: Incineration N2O EF, percent: burning_default_ef}
  incineration_n2o.energy_fraction: *energy
  incineration_n2o.flue_gas_m3_per_tonne: {name: Flue gas volume}
  incineration_n2o.flue_gas_mg_n2o_per_m3:
    name: Measured incineration N2O
    alone: N2O in flue gas
    percent: burning_measured_ef
    times: [incineration_n2o.flue_gas_m3_per_tonne]
    caveat: >-
      Section 5.7's 10% for measured N2O is the uncertainty of the instruments. If you do not
      measure continuously, it is much higher: give your own range.

  open_burning_amount.waste_kg_per_person_day:
    name: Waste generated where it is burnt
    alone: Waste per person
    common: waste generated
    percent: swds_msw_total_regular_statistics_2006
    caveat: *poor_data
    times: [open_burning_amount.population]
    shared: true
  open_burning_amount.population: {name: Population, shared: true}
  open_burning_amount.burning_fraction:
    name: People who burn waste P_frac
    percent: swds_share_to_swds_collected_data_2006
    caveat: *poor_data
  open_burning_amount.burned_fraction: {name: Part that burns B_frac, shared: true}
  open_burning_amount.waste_gg: &burned
    name: Waste open-burned
    percent: swds_msw_total_regular_statistics_2006
    caveat: *poor_data
    shared: true
  open_burning_co2.waste_gg: *burned
  open_burning_ch4.waste_gg: *burned
  open_burning_n2o.dry_waste_gg: *burned
  open_burning_co2.composition_fraction: {<<: *component, name: Share in open-burned waste}
  open_burning_co2.dry_matter_fraction: *dry
  open_burning_co2.carbon_fraction: *carbon
  open_burning_co2.fossil_fraction: *fossil
  open_burning_co2.oxidation_fraction: {name: Oxidation in open burning}
  open_burning_ch4.ef_kg_ch4_per_gg: {name: Open burning CH4 EF, percent: burning_default_ef}
  open_burning_n2o.ef_kg_n2o_per_gg: {name: Open burning N2O EF, percent: burning_default_ef}

  # 4D1 CH4: Table 6.7
  regions.population: {name: Population, percent: population_2006, shared: true}
  regions.bod_kg_per_person_year: {name: BOD per person, percent: bod_per_person_2006, shared: true}
  regions.industrial_bod_factor:
    name: Industrial BOD factor I
    percent: i_collected_2006
    exact: {value: 1, by: i_collected_2006}
  ch4_factors.bo_kg_ch4_per_kg_bod: {name: Bo, percent: bo_2006, shared: true}
  ch4_factors.mcf_fraction:
    name: MCF
    # A septic tank keeps the range of Table 6.3, which prints 0.5 to 0.5. So its MCF is exact.
    percent_by_default:
      discharge: mcf_untreated_2006
      sewer: mcf_untreated_2006
      latrine: mcf_untreated_2006
      lagoon: mcf_lagoon_2006
      aerobic_overloaded: mcf_lagoon_2006
      aerobic_well_managed: mcf_centralised_digester_reactor_2006
      sludge_digester: mcf_centralised_digester_reactor_2006
      anaerobic_reactor: mcf_centralised_digester_reactor_2006
  ch4_emissions.group_fraction:
    name: Income group U
    percent: u_income_share_2006
    per: [income_group]
    whole: {}
  ch4_emissions.utilisation_fraction:
    name: Utilisation T
    percent: t_single_pathway_worst_2006
    whole: {within: [income_group], rest: true}
  ch4_emissions.national_organics_kg_bod_per_year: {name: Organics TOW, shared: true}
  ch4_emissions.national_sludge_kg_bod_per_year: {name: Sludge removed, shared: true}
  ch4_emissions.recovered_kg_ch4_per_year: {name: CH4 recovered}

  # 4D2: Table 6.10
  industries.product_tonnes_per_year:
    name: Production P
    percent: industrial_production
    per: [sector]
  industries.wastewater_m3_per_tonne: {name: Wastewater W}
  industries.cod_kg_per_m3:
    name: W x COD
    alone: COD
    percent: industrial_w_times_cod
    times: [industries.wastewater_m3_per_tonne]
  industrial_ch4_factors.bo_kg_ch4_per_kg_cod: {name: Bo, percent: industrial_bo, shared: true}
  industrial_ch4_factors.mcf_fraction: {name: Industrial MCF}
  industrial_ch4_emissions.sludge_kg_cod_per_year: {name: Industrial sludge}
  industrial_ch4_emissions.recovered_kg_ch4_per_year: {name: Industrial CH4 recovered}
  industrial_ch4_emissions.load_fraction:
    name: Share of the sector's load
    per: [sector, treatment]
    whole: {within: [sector], rest: true}

  # 4D1 N2O: Table 6.11
  nitrogen.population: &people {name: Population, percent: population_n2o_2006, shared: true}
  nitrogen.protein_kg_per_person_year: {name: Protein, percent: protein_2006, shared: true}
  nitrogen.kg_n_per_kg_protein: {name: Nitrogen in protein F_NPR, between: [f_npr_2006, ""]}
  nitrogen.non_consumed_factor:
    name: Protein not consumed F_NON-CON
    between: [f_non_con_2006, no_grinders]
    shared: true
  nitrogen.industrial_factor: &co_discharge
    name: Co-discharge F_IND-COM
    between: [f_ind_com_2006, ""]
  nitrogen.sludge_kg_n_per_year: {name: Nitrogen in sludge}
  n2o_plants.population: *people
  n2o_plants.plant_fraction: {name: Use of plants T_PLANT, percent: t_plant_2006}
  n2o_plants.industrial_factor: *co_discharge
  n2o_plants.ef_g_n2o_per_person_year: {name: Plant N2O EF}
  n2o_emissions.ef_kg_n2o_n_per_kg_n: {name: Effluent N2O EF}

  # 4D3 and 4E: the IPCC has no ranges, so these vary only by the compiler's own
  other_wastewater_ch4.amount_per_year: &other_wastewater
    name: Amount of other wastewater
    per: [activity, unit]
  other_wastewater_n2o.amount_per_year: *other_wastewater
  other_wastewater_ch4.ef_kg_per_unit: {name: Other wastewater CH4 EF}
  other_wastewater_n2o.ef_kg_per_unit: {name: Other wastewater N2O EF}
  other_waste_ch4.amount_per_year: &other_waste {name: Amount of other waste, per: [activity, unit]}
  other_waste_n2o.amount_per_year: *other_waste
  other_waste_co2.amount_per_year: *other_waste
  other_waste_ch4.ef_kg_per_unit: {name: Other waste CH4 EF}
  other_waste_n2o.ef_kg_per_unit: {name: Other waste N2O EF}
  other_waste_co2.ef_kg_per_unit: {name: Other waste CO2 EF}

# Steps that a draw can push below zero, and what that means.
never_negative:
  biological_ch4.emissions_gg_ch4: recovery exceeds generation
  ch4_emissions.emissions_kg_ch4_per_year: sludge or recovery exceeds the load
  industrial_ch4_emissions.emissions_kg_ch4_per_year: sludge or recovery exceeds the load
  nitrogen.effluent_kg_n_per_year: the nitrogen in sludge exceeds the load
