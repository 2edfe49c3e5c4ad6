# A Wastesheets inventory. A quantity is a number or a notation key, such as NE.
format: 2
country: Nigeria
notes: Started from IPCC defaults. Confirm each line of the sheet Assumptions.
years: "2001-2008"

country_data:
  population:
    years: {1997: 20000000, 2004: 23000000, 2006: 25000000}
    gaps: trend
  urban_fraction:
    years: {2002: 0.3804055220591538, 2006: 0.3996348069673553}
    gaps: hold
    source: A survey
  protein_kg_per_person_year:
    figure: 24
    gaps: hold
  urban_sewer_fraction:
    years: {2003: 0.12684115119119313, 2006: 0.12289369938450831}
    gaps: hold
    source: Censuses
  urban_septic_fraction:
    years: {2003: 0.157109970020945, 2006: 0.16308475752816465}
    gaps: hold
    source: Censuses
  urban_latrine_fraction:
    years: {2003: 0.18833589064528958, 2006: 0.18468465738738438}
    gaps: trend
    source: Censuses
  urban_other_fraction:
    years: {2003: 0.24144779009339873, 2006: 0.24416566146589558}
    gaps: hold
    source: Censuses
  urban_none_fraction:
    years: {2003: 0.28626519804917366, 2006: 0.2851712242340471}
    gaps: trend
    source: Censuses
  rural_sewer_fraction:
    years: {2003: 0.12361845558436095, 2006: 0.1280547545567041}
    gaps: trend
    source: Censuses
  rural_septic_fraction:
    years: {2003: 0.1671974884485852, 2006: 0.14800665767184967}
    gaps: hold
    source: Censuses
  rural_latrine_fraction:
    years: {2003: 0.19095619725516516, 2006: 0.18872871161463348}
    gaps: trend
    source: Censuses
  rural_other_fraction:
    years: {2003: 0.25051937595005935, 2006: 0.2591044367596809}
    gaps: hold
    source: Censuses
  rural_none_fraction:
    years: {2003: 0.26770848276182946, 2006: 0.2761054393971318}
    gaps: trend
    source: Censuses
  waste_kg_per_person_year:
    years: {2002: 205.98184542101995, 2007: 180.3681975421754}
    gaps: surrogate
    follows: gdp_million_dollars
    source: A survey
  counted_fraction:
    gaps: same as
    follows: urban_fraction
    source: "IPCC 2019 Table 2A.1: the rate is for urban people only"
  known_waste_gg:
    years: {2005: 1900}
  to_swds_fraction:
    years: {2000: 0.4}
    gaps: hold
    source: "IPCC 2019 Table 2A.1, p. 2.21: Nigeria in 2000; Assumed for 1950-1999, 2001-2011: Part sent to landfills and dumps stays the same before and after the years of Table 2A.1"
  composted_fraction:
    years: {2002: 0.050138147071811995, 2005: 0.05131850497565746}
    gaps: trend
    source: A survey
  incinerated_fraction:
    figure: 0.02
  food_fraction:
    figure: 0.636
    gaps: hold
    source: "IPCC 2019 Table 2A.2, p. 2.30: Nigeria; Assumed: The composition is the same in every year, and a share that is not printed is 0"
  garden_fraction:
    figure: 0
    gaps: hold
    source: "IPCC 2019 Table 2A.2, p. 2.30: Nigeria; Assumed: The composition is the same in every year, and a share that is not printed is 0"
  paper_fraction:
    figure: 0.097
    gaps: hold
    source: "IPCC 2019 Table 2A.2, p. 2.30: Nigeria; Assumed: The composition is the same in every year, and a share that is not printed is 0"
  wood_fraction:
    figure: 0
    gaps: hold
    source: "IPCC 2019 Table 2A.2, p. 2.30: Nigeria; Assumed: The composition is the same in every year, and a share that is not printed is 0"
  textiles_fraction:
    figure: 0.016
    gaps: hold
    source: "IPCC 2019 Table 2A.2, p. 2.30: Nigeria; Assumed: The composition is the same in every year, and a share that is not printed is 0"
  nappies_fraction:
    figure: 0
    gaps: hold
    source: "IPCC 2019 Table 2A.2, p. 2.30: Nigeria; Assumed: The composition is the same in every year, and a share that is not printed is 0"
  rubber_leather_fraction:
    figure: 0
    gaps: hold
    source: "IPCC 2019 Table 2A.2, p. 2.30: Nigeria; Assumed: The composition is the same in every year, and a share that is not printed is 0"
  plastic_fraction:
    figure: 0.087
    gaps: hold
    source: "IPCC 2019 Table 2A.2, p. 2.30: Nigeria; Assumed: The composition is the same in every year, and a share that is not printed is 0"
  metal_fraction:
    figure: 0.032
    gaps: hold
    source: "IPCC 2019 Table 2A.2, p. 2.30: Nigeria; Assumed: The composition is the same in every year, and a share that is not printed is 0"
  glass_fraction:
    figure: 0.026
    gaps: hold
    source: "IPCC 2019 Table 2A.2, p. 2.30: Nigeria; Assumed: The composition is the same in every year, and a share that is not printed is 0"
  other_fraction:
    figure: 0.106
    gaps: hold
    source: "IPCC 2019 Table 2A.2, p. 2.30: Nigeria; Assumed: The composition is the same in every year, and a share that is not printed is 0"
  gdp_million_dollars:
    years: {2003: 87806.84176858087, 2005: 87453.07637321884, 2007: 91813.1315611673}
    gaps: trend
    source: A survey
  Old estimate:
    years: {2001: 98.65534135810107, 2002: 105.24560164915884, 2003: 90.04212106702221, 2004: 98.90774388109602, 2005: 104.43080064681565, 2006: 94.57524442540905, 2007: 108.90541391107845, 2008: 108.02854915222967}

by_year:
  site_shares / uncategorised_fraction:
    figure: 1
  industrial_site_shares / uncategorised_fraction:
    figure: 1
  activity / population_millions:
    gaps: same as
    follows: counted_millions
  activity / waste_kg_per_person_year:
    gaps: same as
    follows: counted_kg_per_year
  activity / to_swds_fraction:
    gaps: same as
    follows: to_swds_fraction
  activity / food_fraction:
    gaps: same as
    follows: food_fraction
  activity / garden_fraction:
    gaps: same as
    follows: garden_fraction
  activity / paper_fraction:
    gaps: same as
    follows: paper_fraction
  activity / wood_fraction:
    gaps: same as
    follows: wood_fraction
  activity / textiles_fraction:
    gaps: same as
    follows: textiles_fraction
  activity / nappies_fraction:
    gaps: same as
    follows: nappies_fraction
  activity / inert_fraction:
    gaps: same as
    follows: inert_fraction
  recovery / recovered_gg_ch4:
    years: {2004: "NO", 2006: 0.2, 2007: 0.3}
    gaps: trend
  recovery / oxidation_fraction:
    figure: 0
  biological_ch4 / Composting / Municipal Solid Waste / waste_gg:
    gaps: same as
    follows: composted_gg
  incineration_co2 / Municipal Solid Waste / waste_gg:
    gaps: same as
    follows: incinerated_gg
  incineration_co2 / Municipal Solid Waste / Plastics / composition_fraction:
    gaps: same as
    follows: plastic_fraction
  incineration_co2 / Municipal Solid Waste / Textiles / composition_fraction:
    gaps: same as
    follows: textiles_fraction
  incineration_co2 / Municipal Solid Waste / Rubber / composition_fraction:
    gaps: same as
    follows: rubber_leather_fraction
  incineration_co2 / Municipal Solid Waste / Nappies / composition_fraction:
    gaps: same as
    follows: nappies_fraction
  incineration_co2 / Municipal Solid Waste / Paper / composition_fraction:
    gaps: same as
    follows: paper_fraction
  incineration_co2 / Municipal Solid Waste / Food waste / composition_fraction:
    gaps: same as
    follows: food_fraction
  incineration_co2 / Municipal Solid Waste / Garden waste / composition_fraction:
    gaps: same as
    follows: garden_fraction
  incineration_co2 / Municipal Solid Waste / Wood / composition_fraction:
    gaps: same as
    follows: wood_fraction
  incineration_co2 / Municipal Solid Waste / Metal / composition_fraction:
    gaps: same as
    follows: metal_fraction
  incineration_co2 / Municipal Solid Waste / Glass / composition_fraction:
    gaps: same as
    follows: glass_fraction
  incineration_co2 / Municipal Solid Waste / Other inert / composition_fraction:
    gaps: same as
    follows: other_fraction
  open_burning_amount / Nigeria / population:
    gaps: same as
    follows: counted_population
  open_burning_amount / Nigeria / burning_fraction:
    years: {2004: 0.10139998667752761, 2005: 0.09399678840354286}
    gaps: hold
    source: A survey
  open_burning_amount / Nigeria / waste_kg_per_person_day:
    gaps: same as
    follows: counted_kg_per_day
  open_burning_co2 / Municipal Solid Waste / Plastics / composition_fraction:
    gaps: same as
    follows: plastic_fraction
  open_burning_co2 / Municipal Solid Waste / Textiles / composition_fraction:
    gaps: same as
    follows: textiles_fraction
  open_burning_co2 / Municipal Solid Waste / Rubber / composition_fraction:
    gaps: same as
    follows: rubber_leather_fraction
  open_burning_co2 / Municipal Solid Waste / Nappies / composition_fraction:
    gaps: same as
    follows: nappies_fraction
  open_burning_co2 / Municipal Solid Waste / Paper / composition_fraction:
    gaps: same as
    follows: paper_fraction
  open_burning_co2 / Municipal Solid Waste / Food waste / composition_fraction:
    gaps: same as
    follows: food_fraction
  open_burning_co2 / Municipal Solid Waste / Garden waste / composition_fraction:
    gaps: same as
    follows: garden_fraction
  open_burning_co2 / Municipal Solid Waste / Wood / composition_fraction:
    gaps: same as
    follows: wood_fraction
  open_burning_co2 / Municipal Solid Waste / Metal / composition_fraction:
    gaps: same as
    follows: metal_fraction
  open_burning_co2 / Municipal Solid Waste / Glass / composition_fraction:
    gaps: same as
    follows: glass_fraction
  open_burning_co2 / Municipal Solid Waste / Other inert / composition_fraction:
    gaps: same as
    follows: other_fraction
  wastewater-2019 / regions / Nigeria / population:
    gaps: same as
    follows: population
  pathways / Centralised aerobic plant / Rural / group_fraction:
    gaps: same as
    follows: rural_fraction
  pathways / Centralised aerobic plant / Rural / utilisation_fraction:
    gaps: same as
    follows: rural_sewer_fraction
  pathways / Centralised aerobic plant / Urban / group_fraction:
    gaps: same as
    follows: urban_fraction
  pathways / Centralised aerobic plant / Urban / utilisation_fraction:
    gaps: same as
    follows: urban_sewer_fraction
  pathways / Septic tank / Rural / utilisation_fraction:
    gaps: same as
    follows: rural_septic_fraction
  pathways / Septic tank / Urban / utilisation_fraction:
    gaps: same as
    follows: urban_septic_fraction
  pathways / Latrine, dry climate, family / Rural / utilisation_fraction:
    gaps: same as
    follows: rural_latrine_fraction
  pathways / Latrine, dry climate, family / Urban / utilisation_fraction:
    gaps: same as
    follows: urban_latrine_fraction
  pathways / Other (taken as untreated) / Rural / utilisation_fraction:
    gaps: same as
    follows: rural_other_fraction
  pathways / Other (taken as untreated) / Urban / utilisation_fraction:
    gaps: same as
    follows: urban_other_fraction
  pathways / Untreated discharge / Rural / utilisation_fraction:
    gaps: same as
    follows: rural_none_fraction
  pathways / Untreated discharge / Urban / utilisation_fraction:
    gaps: same as
    follows: urban_none_fraction
  wastewater-2019 / industries / Mill by hold / product_tonnes_per_year:
    years: {2005: 547347.4796977002, 2006: 553971.6987565093}
    gaps: hold
    source: A survey
  wastewater-2019 / industries / Mill by trend / product_tonnes_per_year:
    years: {2004: 773643.6359199344, 2006: 743327.2496186885}
    gaps: trend
    source: A survey
  wastewater-2019 / industries / Mill by surrogate / product_tonnes_per_year:
    years: {2005: 953138.0017650921, 2006: 1052240.191216357}
    gaps: surrogate
    follows: Old estimate
    source: A survey
  wastewater-2019 / industries / Mill by overlap / product_tonnes_per_year:
    years: {2003: 695883.2381427459, 2006: 701801.1319643279, 2007: 683045.1644650592}
    gaps: overlap
    follows: Old estimate
    source: A survey
  protein / supply_kg_per_person_year:
    gaps: same as
    follows: protein_kg_per_person_year

landfill-2019:

  # Parameters
  settings:
    - first_year: 1997
      last_year: 2008
      option: composition
      climate: wet tropical
      delay_months: 6
      ch4_fraction_of_gas: 0.5
      source: "IPCC 2006 Section 3.2.3, p. 3.19: delay; IPCC 2006 Section 3.2.3, p. 3.15: F"

  # Waste types
  waste_types:
    - waste_type: Food waste
      doc_fraction: 0.15
      docf_fraction: 0.7
      k_per_year: 0.4
      source: "IPCC 2006 Table 2.4, p. 2.14: DOC; IPCC 2019 Table 3.0, p. 3.12: DOCf; IPCC 2006 Table 3.3, p. 3.17: k"
    - waste_type: Garden
      doc_fraction: 0.2
      docf_fraction: 0.7
      k_per_year: 0.17
      source: "IPCC 2006 Table 2.4, p. 2.14: DOC; IPCC 2019 Table 3.0, p. 3.12: DOCf; IPCC 2006 Table 3.3, p. 3.17: k"
    - waste_type: Paper
      doc_fraction: 0.4
      docf_fraction: 0.5
      k_per_year: 0.07
      source: "IPCC 2006 Table 2.4, p. 2.14: DOC; IPCC 2019 Table 3.0, p. 3.12: DOCf; IPCC 2006 Table 3.3, p. 3.17: k"
    - waste_type: Wood and straw
      doc_fraction: 0.43
      docf_fraction: 0.1
      k_per_year: 0.035
      source: "IPCC 2006 Table 2.4, p. 2.14: DOC; IPCC 2019 Table 3.0, p. 3.12: DOCf; IPCC 2006 Table 3.3, p. 3.17: k"
    - waste_type: Textiles
      doc_fraction: 0.24
      docf_fraction: 0.5
      k_per_year: 0.07
      source: "IPCC 2006 Table 2.4, p. 2.14: DOC; IPCC 2019 Table 3.0, p. 3.12: DOCf; IPCC 2006 Table 3.3, p. 3.17: k"
    - waste_type: Disposable nappies
      doc_fraction: 0.24
      docf_fraction: 0.5
      k_per_year: 0.17
      source: "IPCC 2006 Table 2.4, p. 2.14: DOC; IPCC 2019 Table 3.0, p. 3.12: DOCf; IPCC 2006 Table 3.3, p. 3.17: k of garden waste; Assumed for k: k is that of garden waste, as Table 3.3 does not name this waste"
      mark: assumption
    - waste_type: Sewage sludge
      doc_fraction: 0.05
      docf_fraction: 0.5
      k_per_year: 0.4
      source: "IPCC 2006 Section 2.3.2, p. 2.15: DOC; IPCC 2019 Table 3.0, p. 3.12: DOCf of bulk waste; IPCC 2006 Table 3.3, p. 3.17: k; Assumed for DOCf: DOCf is that of bulk waste, as Table 3.0 does not name this waste"
      mark: assumption
    - waste_type: Bulk MSW
      doc_fraction: 0.13804
      docf_fraction: 0.5
      k_per_year: 0.17
      source: "IPCC 2019 Equation 3.7: DOC, from the composition of Nigeria; IPCC 2019 Table 3.0, p. 3.12: DOCf; IPCC 2006 Table 3.3, p. 3.17: k"
    - waste_type: Industrial waste
      docf_fraction: 0.5
      k_per_year: 0.17
      source: "IPCC 2019 Table 3.0, p. 3.12: DOCf of bulk waste; IPCC 2006 Table 3.3, p. 3.17: k of bulk waste; Assumed for DOCf: DOCf is that of bulk waste, as Table 3.0 does not name this waste; Assumed for k: k is that of bulk waste, as Table 3.3 does not name this waste"
      mark: assumption

  # Site types
  site_types:
    - site: Unmanaged, shallow
      mcf_fraction: 0.4
      industrial_mcf_fraction: 0.4
      source: IPCC 2019 Table 3.1, p. 3.13
    - site: Unmanaged, deep
      mcf_fraction: 0.8
      industrial_mcf_fraction: 0.8
      source: IPCC 2019 Table 3.1, p. 3.13
    - site: Managed, anaerobic
      mcf_fraction: 1
      industrial_mcf_fraction: 1
      source: IPCC 2019 Table 3.1, p. 3.13
    - site: Managed well, semi-aerobic
      mcf_fraction: 0.5
      industrial_mcf_fraction: 0.5
      source: IPCC 2019 Table 3.1, p. 3.13
    - site: Managed poorly, semi-aerobic
      mcf_fraction: 0.7
      industrial_mcf_fraction: 0.7
      source: IPCC 2019 Table 3.1, p. 3.13
    - site: Managed well, active aeration
      mcf_fraction: 0.4
      industrial_mcf_fraction: 0.4
      source: IPCC 2019 Table 3.1, p. 3.13
    - site: Managed poorly, active aeration
      mcf_fraction: 0.7
      industrial_mcf_fraction: 0.7
      source: IPCC 2019 Table 3.1, p. 3.13
    - site: Uncategorised
      mcf_fraction: 0.6
      industrial_mcf_fraction: 0.6
      source: IPCC 2019 Table 3.1, p. 3.13

  # Site shares of MSW
  site_shares:
    - year: 1997
      source: "IPCC 2019 Table 3.1: sites are uncategorised until classed; Assumed: All waste goes to uncategorised sites"
      mark: assumption

  # Site shares of industrial waste
  industrial_site_shares:
    - year: 1997
      source: "IPCC 2019 Table 3.1: sites are uncategorised until classed; Assumed: All waste goes to uncategorised sites"
      mark: assumption

  # Recovery and oxidation
  recovery:
    - year: 1997
      source: "IPCC 2006 Table 3.2, p. 3.15; Assumed: No methane is recovered or oxidised, in any year"
      mark: assumption

waste-2006:

  # 4B CH4 sheet
  biological_ch4:
    - system: Composting
      waste: Municipal Solid Waste
      ef_g_ch4_per_kg: 4
      basis: wet
      source: IPCC 2006 Table 4.1, p. 4.6

  # 4B N2O sheet
  biological_n2o:
    - system: Composting
      waste: Municipal Solid Waste
      ef_g_n2o_per_kg: 0.24
      basis: wet
      source: IPCC 2006 Table 4.1, p. 4.6

  # 4C1 CO2 sheet
  incineration_co2:
    - waste: Municipal Solid Waste
      source: "Assumed: No waste is burnt for energy, which would belong to the Energy sector"
      mark: assumption
    - waste: Municipal Solid Waste
      component: Plastics
      dry_matter_fraction: 1
      carbon_fraction: 0.75
      fossil_fraction: 1
      oxidation_fraction: 1
      source: "IPCC 2006 Table 2.4, p. 2.14; IPCC 2006 Table 5.2, p. 5.18: OF"
    - waste: Municipal Solid Waste
      component: Textiles
      dry_matter_fraction: 0.8
      carbon_fraction: 0.5
      fossil_fraction: 0.2
      oxidation_fraction: 1
      source: "IPCC 2006 Table 2.4, p. 2.14; IPCC 2006 Table 5.2, p. 5.18: OF"
    - waste: Municipal Solid Waste
      component: Rubber
      dry_matter_fraction: 0.84
      carbon_fraction: 0.67
      fossil_fraction: 0.2
      oxidation_fraction: 1
      source: "IPCC 2006 Table 2.4, p. 2.14; IPCC 2006 Table 5.2, p. 5.18: OF"
    - waste: Municipal Solid Waste
      component: Nappies
      dry_matter_fraction: 0.4
      carbon_fraction: 0.7
      fossil_fraction: 0.1
      oxidation_fraction: 1
      source: "IPCC 2006 Table 2.4, p. 2.14; IPCC 2006 Table 5.2, p. 5.18: OF"
    - waste: Municipal Solid Waste
      component: Paper
      dry_matter_fraction: 0.9
      carbon_fraction: 0.46
      fossil_fraction: 0.01
      oxidation_fraction: 1
      source: "IPCC 2006 Table 2.4, p. 2.14; IPCC 2006 Table 5.2, p. 5.18: OF"
    - waste: Municipal Solid Waste
      component: Food waste
      dry_matter_fraction: 0.4
      carbon_fraction: 0.38
      fossil_fraction: 0
      oxidation_fraction: 1
      source: "IPCC 2006 Table 2.4, p. 2.14; IPCC 2006 Table 5.2, p. 5.18: OF"
    - waste: Municipal Solid Waste
      component: Garden waste
      dry_matter_fraction: 0.4
      carbon_fraction: 0.49
      fossil_fraction: 0
      oxidation_fraction: 1
      source: "IPCC 2006 Table 2.4, p. 2.14; IPCC 2006 Table 5.2, p. 5.18: OF"
    - waste: Municipal Solid Waste
      component: Wood
      dry_matter_fraction: 0.85
      carbon_fraction: 0.5
      fossil_fraction: 0
      oxidation_fraction: 1
      source: "IPCC 2006 Table 2.4, p. 2.14; IPCC 2006 Table 5.2, p. 5.18: OF"
    - waste: Municipal Solid Waste
      component: Metal
      dry_matter_fraction: 1
      carbon_fraction: 0
      fossil_fraction: 0
      oxidation_fraction: 1
      source: "IPCC 2006 Table 2.4, p. 2.14; IPCC 2006 Table 5.2, p. 5.18: OF"
    - waste: Municipal Solid Waste
      component: Glass
      dry_matter_fraction: 1
      carbon_fraction: 0
      fossil_fraction: 0
      oxidation_fraction: 1
      source: "IPCC 2006 Table 2.4, p. 2.14; IPCC 2006 Table 5.2, p. 5.18: OF"
    - waste: Municipal Solid Waste
      component: Other inert
      dry_matter_fraction: 0.9
      carbon_fraction: 0.03
      fossil_fraction: 1
      oxidation_fraction: 1
      source: "IPCC 2006 Table 2.4, p. 2.14; IPCC 2006 Table 5.2, p. 5.18: OF"

  # 4C2 sheet of amounts
  open_burning_amount:
    - region: Nigeria
      burned_fraction: 0.6
      source: "IPCC 2006 Box 5.1, p. 5.17; Assumed for B_frac: 0.6 of the waste burns, as in an example for open dumps"
      mark: assumption

  # 4C2 CO2 sheet
  open_burning_co2:
    - waste: Municipal Solid Waste
      component: Plastics
      dry_matter_fraction: 1
      carbon_fraction: 0.75
      fossil_fraction: 1
      oxidation_fraction: 0.58
      source: "IPCC 2006 Table 2.4, p. 2.14; IPCC 2006 Table 5.2, p. 5.18: OF"
    - waste: Municipal Solid Waste
      component: Textiles
      dry_matter_fraction: 0.8
      carbon_fraction: 0.5
      fossil_fraction: 0.2
      oxidation_fraction: 0.58
      source: "IPCC 2006 Table 2.4, p. 2.14; IPCC 2006 Table 5.2, p. 5.18: OF"
    - waste: Municipal Solid Waste
      component: Rubber
      dry_matter_fraction: 0.84
      carbon_fraction: 0.67
      fossil_fraction: 0.2
      oxidation_fraction: 0.58
      source: "IPCC 2006 Table 2.4, p. 2.14; IPCC 2006 Table 5.2, p. 5.18: OF"
    - waste: Municipal Solid Waste
      component: Nappies
      dry_matter_fraction: 0.4
      carbon_fraction: 0.7
      fossil_fraction: 0.1
      oxidation_fraction: 0.58
      source: "IPCC 2006 Table 2.4, p. 2.14; IPCC 2006 Table 5.2, p. 5.18: OF"
    - waste: Municipal Solid Waste
      component: Paper
      dry_matter_fraction: 0.9
      carbon_fraction: 0.46
      fossil_fraction: 0.01
      oxidation_fraction: 0.58
      source: "IPCC 2006 Table 2.4, p. 2.14; IPCC 2006 Table 5.2, p. 5.18: OF"
    - waste: Municipal Solid Waste
      component: Food waste
      dry_matter_fraction: 0.4
      carbon_fraction: 0.38
      fossil_fraction: 0
      oxidation_fraction: 0.58
      source: "IPCC 2006 Table 2.4, p. 2.14; IPCC 2006 Table 5.2, p. 5.18: OF"
    - waste: Municipal Solid Waste
      component: Garden waste
      dry_matter_fraction: 0.4
      carbon_fraction: 0.49
      fossil_fraction: 0
      oxidation_fraction: 0.58
      source: "IPCC 2006 Table 2.4, p. 2.14; IPCC 2006 Table 5.2, p. 5.18: OF"
    - waste: Municipal Solid Waste
      component: Wood
      dry_matter_fraction: 0.85
      carbon_fraction: 0.5
      fossil_fraction: 0
      oxidation_fraction: 0.58
      source: "IPCC 2006 Table 2.4, p. 2.14; IPCC 2006 Table 5.2, p. 5.18: OF"
    - waste: Municipal Solid Waste
      component: Metal
      dry_matter_fraction: 1
      carbon_fraction: 0
      fossil_fraction: 0
      oxidation_fraction: 0.58
      source: "IPCC 2006 Table 2.4, p. 2.14; IPCC 2006 Table 5.2, p. 5.18: OF"
    - waste: Municipal Solid Waste
      component: Glass
      dry_matter_fraction: 1
      carbon_fraction: 0
      fossil_fraction: 0
      oxidation_fraction: 0.58
      source: "IPCC 2006 Table 2.4, p. 2.14; IPCC 2006 Table 5.2, p. 5.18: OF"
    - waste: Municipal Solid Waste
      component: Other inert
      dry_matter_fraction: 0.9
      carbon_fraction: 0.03
      fossil_fraction: 1
      oxidation_fraction: 0.58
      source: "IPCC 2006 Table 2.4, p. 2.14; IPCC 2006 Table 5.2, p. 5.18: OF"

  # 4C1 CH4 sheet
  incineration_ch4:
    - waste: Municipal Solid Waste

  # 4C2 CH4 sheet
  open_burning_ch4:
    - waste: Municipal Solid Waste
      ef_kg_ch4_per_gg: 6500

  # 4C1 N2O sheet
  incineration_n2o:
    - waste: Municipal Solid Waste

  # 4C2 N2O sheet
  open_burning_n2o:
    - waste: Municipal Solid Waste
      ef_kg_n2o_per_gg: 150

wastewater-2019:

  # 4D1 CH4 sheet 1 of 8
  regions:
    - region: Nigeria
      bod_kg_per_person_year: 13.505
      source: "IPCC 2019 Table 6.4, p. 6.22: Africa, the region's value"

  # 4D1 CH4 sheet 2 of 8
  pathways:
    - pathway: Centralised aerobic plant
      income_group: Rural
      industrial_bod_factor: 1.25
      source: "Assumed for T: Sewers lead to aerobic plants. The sanitation data do not say"
      mark: assumption
    - pathway: Centralised aerobic plant
      income_group: Urban
      source: "Assumed for T: Sewers lead to aerobic plants. The sanitation data do not say"
      mark: assumption
    - pathway: Septic tank
      income_group: Rural
      industrial_bod_factor: 1
    - pathway: Septic tank
      income_group: Urban
    - pathway: Latrine, dry climate, family
      income_group: Rural
      industrial_bod_factor: 1
      source: "Assumed for T: Latrines are dry, and serve one family each. The sanitation data do not say"
      mark: assumption
    - pathway: Latrine, dry climate, family
      income_group: Urban
      source: "Assumed for T: Latrines are dry, and serve one family each. The sanitation data do not say"
      mark: assumption
    - pathway: Other (taken as untreated)
      income_group: Rural
      industrial_bod_factor: 1
      source: "Assumed for T: What is listed as \"other\" is discharged untreated. The sanitation data do not say"
      mark: assumption
    - pathway: Other (taken as untreated)
      income_group: Urban
      source: "Assumed for T: What is listed as \"other\" is discharged untreated. The sanitation data do not say"
      mark: assumption
    - pathway: Untreated discharge
      income_group: Rural
      industrial_bod_factor: 1
    - pathway: Untreated discharge
      income_group: Urban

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
      source: "Assumed: What septic tanks do not remove reaches water, as Table 6.6b has it"
      mark: assumption
    - pathway: Latrine, dry climate, family
      removed_fraction: 0.1
      source: "Assumed: What latrines do not remove reaches water, as Table 6.6b has it"
      mark: assumption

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
    - pathway: Other (taken as untreated)
      bo_kg_ch4_per_kg_bod: 0.6
      mcf_fraction: 0.11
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
      source: "Assumed: No sludge is taken from these plants, and no methane is recovered"
      mark: assumption
    - pathway: Centralised aerobic plant
      income_group: Urban
      source: "Assumed: No sludge is taken from these plants, and no methane is recovered"
      mark: assumption
    - pathway: Septic tank
      income_group: Rural
    - pathway: Septic tank
      income_group: Urban
    - pathway: Latrine, dry climate, family
      income_group: Rural
    - pathway: Latrine, dry climate, family
      income_group: Urban
    - pathway: Other (taken as untreated)
      income_group: Rural
    - pathway: Other (taken as untreated)
      income_group: Urban
    - pathway: Untreated discharge
      income_group: Rural
    - pathway: Untreated discharge
      income_group: Urban
    - pathway: Treated effluent
      effluent_fraction: 1

  # 4D2 CH4 sheet 1 of 3
  industries:
    - sector: Mill by hold
      wastewater_m3_per_tonne: 11.214709989511615
      cod_kg_per_m3: 2.6920296063162037
      source: A survey
    - sector: Mill by trend
      wastewater_m3_per_tonne: 17.59927310719212
      cod_kg_per_m3: 3.482090666582987
      source: A survey
    - sector: Mill by surrogate
      wastewater_m3_per_tonne: 7.555237952835219
      cod_kg_per_m3: 4.008954233733933
      source: A survey
    - sector: Mill by overlap
      wastewater_m3_per_tonne: 10.299112438313482
      cod_kg_per_m3: 5.639020063557609
      source: A survey

  # 4D2 CH4 sheet 2 of 3
  industrial_ch4_factors:
    - treatment: Anaerobic reactor
      bo_kg_ch4_per_kg_cod: 0.25
      mcf_fraction: 0.8

  # 4D2 CH4 sheet 3 of 3
  industrial_ch4_emissions:
    - sector: Mill by hold
      treatment: Anaerobic reactor
    - sector: Mill by trend
      treatment: Anaerobic reactor
    - sector: Mill by surrogate
      treatment: Anaerobic reactor
    - sector: Mill by overlap
      treatment: Anaerobic reactor

  # 4D1 N2O sheet 1 of 5
  nitrogen:
    - pathway: Centralised aerobic plant
      kg_n_per_kg_protein: 0.16
      household_factor: 1.1
      non_consumed_factor: 1
      industrial_factor: 1.25
      source: "IPCC 2019 Equation 6.10, p. 6.40: the general value; IPCC 2019 Section 6.3.1.3, p. 6.41: F_NON-CON; Assumed for F_NON-CON: Food waste goes out with solid waste"
      mark: assumption
    - pathway: Septic tank
      industrial_factor: 1
    - pathway: Latrine, dry climate, family
      industrial_factor: 1
    - pathway: Other (taken as untreated)
      industrial_factor: 1
    - pathway: Untreated discharge
      industrial_factor: 1

  # 4D1 N2O sheet 2 of 5
  protein:
    - consumed_fraction: 0.98
      source: "IPCC 2019 Table 6.10a, p. 6.41: Sub-Saharan Africa, the region's value"

  # 4D1 N2O sheet 3 of 5
  effluent_nitrogen:
    - pathway: Centralised aerobic plant
      removed_fraction: 0.4
    - pathway: Septic tank
      removed_fraction: 0.15
    - pathway: Latrine, dry climate, family
      removed_fraction: 0.12
    - pathway: Other (taken as untreated)
      removed_fraction: 0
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
      pathway: Other (taken as untreated)
      ef_kg_n2o_n_per_kg_n: 0
    - income_group: Rural
      pathway: Untreated discharge
      ef_kg_n2o_n_per_kg_n: 0
    - income_group: Urban
      pathway: Centralised aerobic plant
    - income_group: Urban
      pathway: Septic tank
    - income_group: Urban
      pathway: Latrine, dry climate, family
    - income_group: Urban
      pathway: Other (taken as untreated)
    - income_group: Urban
      pathway: Untreated discharge

  # 4D1 N2O sheet 5 of 5
  n2o_effluent:
    - pathway: Centralised aerobic plant
      ef_kg_n2o_n_per_kg_n: 0.005
    - pathway: Septic tank
      ef_kg_n2o_n_per_kg_n: 0.005
    - pathway: Latrine, dry climate, family
      ef_kg_n2o_n_per_kg_n: 0.005
    - pathway: Other (taken as untreated)
      ef_kg_n2o_n_per_kg_n: 0.005
    - pathway: Untreated discharge
      ef_kg_n2o_n_per_kg_n: 0.005
