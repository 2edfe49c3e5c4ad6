# Which IPCC range belongs to which input. engine/analysis/uncertainty/rules.py gives the meaning
# of each key.
#
# Where Table 3.5 has several cases, the widest with a figure is taken: only the compiler can claim
# weighing, sampling or metering. An input of a table of years is one draw for all its years, as
# its error is taken to be systematic.

inputs:
  settings.delay_months:
    name: Delay
    choice: The 0 to 6 months of 2006 Section 3.2.3 are what good practice allows
    at_most: 6
  settings.ch4_fraction_of_gas: {name: CH4 in landfill gas F}

  waste_types.doc_fraction:
    name: DOC
    otherwise: swds_doc_default$of_edition
    per: [waste_type]
  # The 2006 Guidelines have one DOCf for all waste, so it is one draw.
  waste_types.docf_fraction: {name: DOCf, percent: swds_docf_default_bulk_2006, shared: true}
  waste_types.k_per_year: {name: k}
  waste_types.half_life_years: {name: Half-life, per: [waste_type]}

  # A DOC by year is the country's own, and Table 3.5's range for a default is the widest.
  yearly_doc.food_doc_fraction: &doc {name: "DOC by year: {heading}", percent: swds_doc_default$of_edition}
  yearly_doc.garden_doc_fraction: *doc
  yearly_doc.paper_doc_fraction: *doc
  yearly_doc.wood_doc_fraction: *doc
  yearly_doc.textiles_doc_fraction: *doc
  yearly_doc.nappies_doc_fraction: *doc
  yearly_doc.sludge_doc_fraction: *doc
  yearly_doc.msw_doc_fraction: *doc
  yearly_doc.industrial_doc_fraction: *doc
  stream_1.doc_fraction: {<<: *doc, name: "DOC by year: stream 1"}
  stream_2.doc_fraction: {<<: *doc, name: "DOC by year: stream 2"}
  stream_3.doc_fraction: {<<: *doc, name: "DOC by year: stream 3"}
  stream_4.doc_fraction: {<<: *doc, name: "DOC by year: stream 4"}
  stream_5.doc_fraction: {<<: *doc, name: "DOC by year: stream 5"}
  stream_6.doc_fraction: {<<: *doc, name: "DOC by year: stream 6"}
  stream_7.doc_fraction: {<<: *doc, name: "DOC by year: stream 7"}
  stream_8.doc_fraction: {<<: *doc, name: "DOC by year: stream 8"}

  industrial_streams.doc_fraction: {name: DOC, otherwise: swds_doc_default$of_edition, per: [stream]}
  industrial_streams.docf_fraction: {name: DOCf, percent: swds_docf_default_bulk_2006, shared: true}
  industrial_streams.k_per_year: {name: k, per: [stream]}

  site_types.mcf_fraction: &mcf {name: MCF, per: [site], if_equal: true}
  site_types.industrial_mcf_fraction: *mcf

  site_shares.unmanaged_shallow_fraction: &share
    name: "Share of MSW: {heading}"
    whole: {across: sites}
  site_shares.unmanaged_deep_fraction: *share
  site_shares.managed_anaerobic_fraction: *share
  site_shares.semi_aerobic_fraction: *share
  site_shares.uncategorised_fraction: *share
  industrial_site_shares.unmanaged_shallow_fraction: &industrial_share
    name: "Share of industrial waste: {heading}"
    whole: {across: sites}
  industrial_site_shares.unmanaged_deep_fraction: *industrial_share
  industrial_site_shares.managed_anaerobic_fraction: *industrial_share
  industrial_site_shares.semi_aerobic_fraction: *industrial_share
  industrial_site_shares.uncategorised_fraction: *industrial_share

  # A typed amount replaces all that it is worked out from, so each tonne meets this range once.
  # The range of the amount includes that of the population.
  activity.waste_gg: &amount
    name: Amount of MSW
    common: waste generated
    percent: swds_msw_total_regular_statistics$of_edition
    caveat: &poor_data >-
      Table 3.5's 30% for waste data assumes regular statistics and studies. For poor data it says
      "more than a factor of two". If your data are poor, give your own ranges.
  activity.population_millions:
    <<: *amount
    alone: Population
    times: [activity.waste_kg_per_person_year]
    product: activity.waste_gg
  activity.waste_kg_per_person_year: {name: Waste per person}
  deposits.msw_gg: *amount
  deposits.food_gg: *amount
  deposits.garden_gg: *amount
  deposits.paper_gg: *amount
  deposits.wood_gg: *amount
  deposits.textiles_gg: *amount
  deposits.nappies_gg: *amount

  activity.to_swds_fraction:
    name: Part of MSW sent to SWDS
    percent: swds_share_to_swds_collected_data$of_edition
    caveat: *poor_data
  activity.food_fraction: &component
    name: "Composition: {heading}"
    percent: swds_composition_periodic_studies$of_edition
    caveat: *poor_data
    whole: {across: composition, rest: true}
  activity.garden_fraction: *component
  activity.paper_fraction: *component
  activity.wood_fraction: *component
  activity.textiles_fraction: *component
  activity.nappies_fraction: *component
  activity.inert_fraction: *component

  # Table 3.5 has no figure for these.
  deposits.sludge_gg: {name: Sludge deposited}
  industrial_activity.gdp_million_dollars: {name: GDP}
  industrial_activity.waste_gg_per_million_dollars: {name: Industrial waste per GDP}
  industrial_activity.waste_gg: &industrial {name: Amount of industrial waste}
  industrial_activity.to_swds_fraction: {name: Part of industrial waste sent to SWDS}
  industrial_activity.to_swds_gg: *industrial
  deposits.industrial_gg: *industrial
  stream_1.deposited_gg: {name: Amount of industrial stream 1}
  stream_2.deposited_gg: {name: Amount of industrial stream 2}
  stream_3.deposited_gg: {name: Amount of industrial stream 3}
  stream_4.deposited_gg: {name: Amount of industrial stream 4}
  stream_5.deposited_gg: {name: Amount of industrial stream 5}
  stream_6.deposited_gg: {name: Amount of industrial stream 6}
  stream_7.deposited_gg: {name: Amount of industrial stream 7}
  stream_8.deposited_gg: {name: Amount of industrial stream 8}
  # Only the country's model can tell these. They share its errors, and so one draw.
  generation.managed_gg_ch4: &generated {name: CH4 generated}
  generation.unmanaged_gg_ch4: *generated
  generation.uncategorised_gg_ch4: *generated

  recovery.oxidation_fraction:
    name: Oxidation OX
    # Table 3.5 leaves an OX of 0 out of the analysis. The key serves only to cite that table.
    exact: {value: 0, by: swds_recovery_unmetered$of_edition}
  recovery.recovered_gg_ch4: {name: CH4 recovered, percent: swds_recovery_unmetered$of_edition}

# Steps that a draw can push below zero, and what that means.
never_negative:
  results.emitted_gg_ch4: recovery exceeds generation
