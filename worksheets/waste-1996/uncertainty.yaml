# The 1996 Workbook publishes no ranges, and none is borrowed from a later edition, so all are the
# compiler's own. This names the inputs, and says what is drawn once and what makes a whole.
# engine/analysis/uncertainty/rules.py gives the meaning of each key.

inputs:
  generation.population: &people {name: Population, shared: true}
  generation.waste_kg_per_person_day: {name: Waste per person}
  generation.to_swds_fraction: {name: Part of MSW sent to SWDS}
  disposal_rate.population: *people
  disposal_rate.disposed_kg_per_person_day: {name: Waste disposed of per person}
  sites.waste_fraction: {name: Share of MSW, whole: {}}
  sites.mcf_fraction: &site_mcf {name: MCF of sites}
  all_sites.waste_fraction: {name: Share of MSW, whole: {}}
  all_sites.mcf_fraction: *site_mcf
  composition.composition_fraction: {name: Share in MSW, whole: {rest: true}}
  composition.doc_fraction: {name: DOC of a stream}
  disposal.waste_gg: {name: Waste disposed of}
  disposal.mcf_fraction: *site_mcf
  disposal.doc_fraction: {name: DOC}
  disposal.docf_fraction: {name: DOCf, shared: true}
  disposal.ch4_fraction_of_gas: {name: CH4 in landfill gas F, shared: true}
  disposal.recovered_gg_ch4: {name: Landfill CH4 recovered}
  disposal.unoxidised_fraction: {name: CH4 not oxidised}

  regions.population_thousands: *people
  regions.bod_kg_per_1000_persons_year: {name: BOD per person, shared: true}
  regions.sludge_fraction: {name: Organics removed as sludge}
  wastewater_systems.treated_fraction: {name: Share of wastewater, whole: {rest: true}}
  wastewater_systems.mcf_fraction: {name: Wastewater MCF}
  wastewater_factor.bo_kg_ch4_per_kg_bod: &bo {name: Bo, shared: true}
  sludge_systems.treated_fraction: {name: Share of sludge, whole: {rest: true}}
  sludge_systems.mcf_fraction: {name: Sludge MCF}
  sludge_factor.bo_kg_ch4_per_kg_bod: *bo
  domestic_emissions.recovered_kg_ch4_per_year: {name: CH4 recovered}

  industries.product_tonnes_per_year: {name: Production P}
  industries.cod_kg_per_m3: {name: COD}
  industries.wastewater_m3_per_tonne: {name: Wastewater W}
  industries.sludge_fraction: {name: Industrial organics removed as sludge}
  industrial_wastewater_systems.treated_fraction:
    name: Share of industrial wastewater
    whole: &of_source {within: [industry], rest: true}
  industrial_wastewater_systems.mcf_fraction: {name: Industrial wastewater MCF}
  industrial_wastewater_factors.bo_kg_ch4_per_kg_cod: *bo
  industrial_sludge_systems.treated_fraction: {name: Share of industrial sludge, whole: *of_source}
  industrial_sludge_systems.mcf_fraction: {name: Industrial sludge MCF}
  industrial_sludge_factors.bo_kg_ch4_per_kg_cod: *bo
  industrial_emissions.recovered_kg_ch4_per_year: {name: Industrial CH4 recovered}

  sewage.protein_kg_per_person_year: {name: Protein, shared: true}
  sewage.population: *people
  sewage.kg_n_per_kg_protein: {name: Nitrogen in protein F_NPR, shared: true}
  sewage.ef_kg_n2o_n_per_kg_n: {name: Sewage N2O EF, shared: true}

# Steps that a draw can push below zero, and what that means.
never_negative:
  disposal.emissions_gg_ch4: recovery exceeds generation
  domestic_emissions.emissions_gg_ch4: recovery exceeds generation
  industrial_emissions.emissions_gg_ch4: recovery exceeds generation
