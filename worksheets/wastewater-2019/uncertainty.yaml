# Which IPCC range belongs to which input. engine/analysis/uncertainty/rules.py gives the meaning
# of each key.
#
# `percent` names a value of the parameter `uncertainty` in the default tables. An input with no
# `percent` takes the range printed beside its default, if it is that default. The sheets' own
# declarations say which inputs are fractions.

inputs:
  # 4D1 CH4: 2019 Table 6.7
  regions.population: {name: Population, percent: population, shared: true}
  regions.bod_kg_per_person_year: {name: BOD per person, percent: bod_per_person, shared: true}
  pathways.group_fraction:
    name: Income group U
    percent: u_income_share
    per: [income_group]
    whole: {}
  pathways.utilisation_fraction:
    name: Utilisation T
    # The table runs from 3% to 50%, and only the compiler can claim good records.
    percent: t_single_pathway_worst
    whole: {within: [income_group]}
  pathways.industrial_bod_factor:
    name: Industrial BOD factor I
    percent: i_collected
    # The range is for collected wastewater. An I of 1 adds nothing, and is exact.
    exact: {value: 1, by: i_collected}
  aerobic_sludge.sludge_tonnes_per_year: {name: Sludge removed, percent: sludge_mass}
  aerobic_sludge.kg_bod_per_kg_sludge: {name: Sludge factor K_rem, percent: krem}
  septic_sludge.desludged_fraction: {name: Tanks emptied F, percent: septic_share_judgement}
  septic_sludge.removed_fraction: {name: Organics in septic sludge}
  septic_transfers.transferred_fraction: {name: Septic sludge brought to plants, whole: {rest: true}}
  septic_transfers.removed_fraction: {name: Organics removed from septic sludge}
  effluent_organics.pathway_fraction:
    name: Pathway share T_j
    percent: t_single_pathway_worst
    per: [pathway]
    whole: {rest: true}
  effluent_organics.removed_fraction: {name: Organics removed TOW_REM}
  ch4_factors.bo_kg_ch4_per_kg_bod: {name: Bo, percent: bo, shared: true}
  ch4_factors.mcf_fraction:
    name: MCF
    # Table 6.7 has no figure for septic tanks and latrines, and points to Table 6.3.
    percent_by_default:
      discharge: mcf_untreated
      sewer: mcf_untreated
      lagoon: mcf_lagoon
      centralised: mcf_centralised_digester_reactor
      anaerobic_reactor: mcf_centralised_digester_reactor
  ch4_emissions.recovered_kg_ch4_per_year: {name: CH4 recovered}
  ch4_emissions.effluent_fraction: {name: Share of treated effluent, whole: {}}
  ch4_emissions.sludge_fraction: {name: Share of sludge, whole: {within: [pathway]}}
  digesters.ef_g_ch4_per_kg: {name: Digester EF}

  # 4D2 CH4: 2006 Table 6.10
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
  # The share in treated effluent is no part of the whole: its label is `apart`.
  industrial_ch4_emissions.load_fraction: &load_share
    name: Share of the sector's load
    per: [sector, treatment]
    whole: {within: [sector], rest: true}

  # 4D1 N2O: 2019 Table 6.11, which points to Tables 6.8a and 6.10c
  nitrogen.population: {name: Population, percent: population_n2o, shared: true}
  nitrogen.protein_kg_per_person_year: &protein
    name: Protein consumed
    percent: protein
    shared: true
  protein.protein_kg_per_person_year: *protein
  # The table's range is for the protein consumed, so supply x fraction takes it once.
  protein.supply_kg_per_person_year:
    <<: *protein
    alone: Protein supply
    times: [protein.consumed_fraction]
  protein.consumed_fraction: {name: Fraction of protein consumed}
  nitrogen.kg_n_per_kg_protein: {name: Nitrogen in protein F_NPR, between: [f_npr, ""]}
  nitrogen.household_factor: {name: Household nitrogen N_HH}
  nitrogen.non_consumed_factor:
    name: Protein not consumed F_NON-CON
    between: [f_non_con, consumed_basis_no_grinders, supply_basis_no_grinders]
  nitrogen.industrial_factor: {name: Co-discharge F_IND-COM}
  effluent_nitrogen.pathway_fraction:
    name: Pathway share T_j
    percent: t_single_pathway_worst
    per: [pathway]
    whole: {rest: true}
  effluent_nitrogen.removed_fraction: {name: Nitrogen removed N_REM}
  n2o_plants.group_fraction:
    name: Income group U
    percent: u_income_share
    per: [income_group]
    whole: {within: [pathway], rest: true}
  n2o_plants.utilisation_fraction:
    name: Utilisation T
    percent: t_plant
    whole: {within: [income_group], rest: true}
  n2o_plants.ef_kg_n2o_n_per_kg_n: {name: Plant N2O EF}
  n2o_effluent.ef_kg_n2o_n_per_kg_n: {name: Effluent N2O EF}
  n2o_effluent.effluent_fraction: {name: Share of effluent nitrogen, whole: {rest: true}}

  # 4D2 N2O: 2019 Table 6.13
  industrial_nitrogen.product_tonnes_per_year:
    name: Production P
    percent: industrial_production_n2o
    per: [sector]
  industrial_nitrogen.wastewater_m3_per_tonne: {name: Wastewater W}
  industrial_nitrogen.nitrogen_kg_per_m3:
    name: W x TN
    alone: TN
    percent: industrial_w_times_tn
    times: [industrial_nitrogen.wastewater_m3_per_tonne, industries.wastewater_m3_per_tonne]
  industrial_effluent_nitrogen.load_fraction: *load_share
  industrial_effluent_nitrogen.removed_fraction: {name: Nitrogen removed N_REM}
  industrial_n2o_plants.load_fraction: *load_share
  industrial_n2o_plants.ef_kg_n2o_n_per_kg_n: {name: Plant N2O EF, percent: industrial_n2o_ef}
  industrial_n2o_effluent.ef_kg_n2o_n_per_kg_n: {name: Effluent N2O EF, percent: industrial_n2o_ef}
  industrial_n2o_effluent.effluent_fraction:
    name: Share of industrial effluent nitrogen
    whole: {rest: true}

  # 4D3: the IPCC has no ranges, so these vary only by the compiler's own
  other_wastewater_ch4.amount_per_year: &other_wastewater
    name: Amount of other wastewater
    per: [activity, unit]
  other_wastewater_n2o.amount_per_year: *other_wastewater
  other_wastewater_ch4.ef_kg_per_unit: {name: Other wastewater CH4 EF}
  other_wastewater_n2o.ef_kg_per_unit: {name: Other wastewater N2O EF}

# Steps that a draw can push below zero, and what that means.
never_negative:
  ch4_emissions.emissions_kg_ch4_per_year: sludge or recovery exceeds the load
  industrial_ch4_emissions.emissions_gg_ch4_per_year: sludge or recovery exceeds the load
  digesters.emissions_gg_ch4_per_year: recovery exceeds generation
