# For each total and form set: the `quantities` that its inputs may be, in the order in which they
# are tried, and the rows that one term of its sum fills. `shows` are the quantities that only this
# form set has. Of several form sets, the first is taken whose `shows` are found.
#
# A row has a `table`, and is made for each term that has its quantities `when` and none `unless`.
# `names` gives each label: the name of the first of some quantities, or =a text. `needs` and `may`
# give each key's quantity, and a needed one that is missing is a gap. `links` are given only if no
# earlier table has them.

categories:
  4A: 'landfill\w*|swds|disposal|vertederos?|rellenos?|decharges?|aterros?|enfouiss\w*|disposic\w*'
  4B: 'compost\w*|biologi\w*|digest\w*|methanisation'
  4C1: 'inciner\w*'
  4C2: 'open burn\w*|burning|quema\w*|brulage|queima\w*'
  4D2: 'industri\w* (waste ?water|ww)|ind ww|(residua\w*|usees|efluentes?) industri\w*|industri\w* (ch4|n2o)'
  4D1: 'domesti\w*|municipal (ww|waste ?water|ch4|n2o)|sewage|esgotos?|waste ?water|aguas|eaux'

totals:
  4B CH4:
    waste-2006:
      quantities: [recovered, factor, amount]
      rows:
        - table: biological_ch4
          names: &treated {system: [system], waste: [amount]}
          needs: {waste_gg: amount, ef_g_ch4_per_kg: factor}
          may: {recovered_gg_ch4: recovered}
  4B N2O:
    waste-2006:
      quantities: [factor, amount]
      rows:
        - table: biological_n2o
          names: *treated
          links: {waste_gg: amount}
          needs: {ef_g_n2o_per_kg: factor}
  4C1 CO2:
    waste-2006:
      quantities: [dry_matter, fossil, oxidation, carbon, amount, composition]
      rows:
        - {table: incineration_co2, when: [composition], names: &burnt {waste: [amount]}, needs: {waste_gg: amount}}
        - table: incineration_co2
          when: [composition]
          names: {waste: [amount], component: [composition]}
          may: {composition_fraction: composition}
          needs: &carbon
            {dry_matter_fraction: dry_matter, carbon_fraction: carbon, fossil_fraction: fossil,
             oxidation_fraction: oxidation}
        - table: incineration_co2
          when: [dry_matter]
          unless: [composition]
          names: *burnt
          links: {waste_gg: amount}
          needs: *carbon
        - table: fossil_liquid_co2
          unless: [dry_matter, composition]
          names: *burnt
          needs: {waste_gg: amount, carbon_fraction: carbon, oxidation_fraction: oxidation}
  4C1 CH4:
    waste-2006:
      quantities: [factor, amount]
      rows:
        - {table: incineration_ch4, names: *burnt, links: {waste_gg: amount}, needs: {ef_kg_ch4_per_gg: factor}}
  4C1 N2O:
    waste-2006:
      quantities: [factor, amount]
      rows:
        - {table: incineration_n2o, names: *burnt, links: {waste_gg: amount}, needs: {ef_kg_n2o_per_gg: factor}}
  4C2 CO2:
    waste-2006:
      quantities: &open
        [dry_matter, fossil, oxidation, carbon, factor, burning_share, per_person, population, amount,
         burnt_share, composition]
      rows:
        - &people_burning
          table: open_burning_amount
          when: [population]
          names: {region: [population]}
          needs:
            {population: population, burning_fraction: burning_share,
             waste_kg_per_person_day: per_person, burned_fraction: burnt_share}
        - {table: open_burning_co2, when: [composition, amount], names: *burnt, needs: {waste_gg: amount}}
        - table: open_burning_co2
          names: {waste: &open_waste [amount, =Municipal Solid Waste], component: [composition]}
          links: {waste_gg: amount}
          may: {composition_fraction: composition}
          needs: *carbon
  4C2 CH4:
    waste-2006:
      quantities: *open
      rows:
        - *people_burning
        - {table: open_burning_ch4, names: {waste: *open_waste}, links: {waste_gg: amount}, needs: {ef_kg_ch4_per_gg: factor}}
  4C2 N2O:
    waste-2006:
      quantities: *open
      rows:
        - *people_burning
        - {table: open_burning_n2o, names: {waste: *open_waste}, needs: {ef_kg_n2o_per_gg: factor}}
  4D1 CH4:
    wastewater-2019:
      shows: [sludge_factor, desludged, removed]
      quantities:
        [recovered, sludge_factor, desludged, capacity, mcf, industrial_factor, sludge, removed,
         factor, bod, population, organics, utilisation, group]
      rows:
        - table: regions
          when: [population]
          names: {region: [population]}
          needs: {population: population, bod_kg_per_person_year: bod}
        - table: pathways
          unless: [removed]
          names: &pathway {pathway: &by_pathway [pathway, mcf, factor], income_group: [group, =Everybody]}
          needs: {utilisation_fraction: utilisation, industrial_bod_factor: industrial_factor}
          may: {group_fraction: group}
          otherwise: {group_fraction: 1}
        - table: aerobic_sludge
          when: [sludge_factor]
          of_deductions: true
          names: {pathway: *by_pathway}
          needs: {sludge_tonnes_per_year: sludge, kg_bod_per_kg_sludge: sludge_factor}
        - table: septic_sludge
          when: [desludged]
          of_deductions: true
          names: {pathway: *by_pathway}
          needs: {desludged_fraction: desludged, removed_fraction: removed}
        - {table: effluent_organics, when: [removed], names: {pathway: [pathway, removed]}, needs: {removed_fraction: removed}}
        - table: ch4_factors
          unless: [removed]
          names: {pathway: *by_pathway}
          needs: &on_bod {bo_kg_ch4_per_kg_bod: capacity, mcf_fraction: mcf}
        - {table: ch4_factors, when: [removed], names: &effluent {pathway: [=Treated effluent]}, needs: *on_bod}
        - {table: ch4_emissions, unless: [removed], names: *pathway, may: {recovered_kg_ch4_per_year: recovered}}
        - {table: ch4_emissions, when: [removed], names: *effluent, otherwise: {effluent_fraction: 1}}
    waste-2006:
      quantities:
        [recovered, sludge, capacity, mcf, industrial_factor, factor, bod, population, organics,
         utilisation, group]
      rows:
        - table: regions
          unless: [organics]
          names: {region: [population]}
          needs: {population: population, bod_kg_per_person_year: bod}
          may: {industrial_bod_factor: industrial_factor}
          otherwise: {industrial_bod_factor: 1}
        - {table: regions, when: [organics], names: {region: [organics]}, needs: {organics_kg_bod_per_year: organics}}
        - {table: ch4_factors, when: [mcf], names: {pathway: [mcf]}, needs: *on_bod}
        - {table: ch4_factors, unless: [mcf], names: {pathway: [factor]}, needs: {ef_kg_ch4_per_kg_bod: factor}}
        - table: ch4_emissions
          names: {income_group: [group, =Everybody], pathway: [mcf, factor]}
          may:
            {group_fraction: group, utilisation_fraction: utilisation,
             national_sludge_kg_bod_per_year: sludge, recovered_kg_ch4_per_year: recovered}
          otherwise: {group_fraction: 1, utilisation_fraction: 1}
  4D1 N2O:
    wastewater-2019:
      shows: [household, consumed, removed]
      quantities:
        [household, non_consumed, consumed, in_protein, removed, industrial_factor, effluent_factor,
         factor, protein, population, utilisation, group]
      rows:
        - table: nitrogen
          names: &nitrogen_pathway {pathway: [pathway, utilisation, =All]}
          needs:
            {kg_n_per_kg_protein: in_protein, household_factor: household,
             non_consumed_factor: non_consumed, industrial_factor: industrial_factor}
          links: {population: population}
        - {table: protein, when: [consumed], needs: {supply_kg_per_person_year: protein, consumed_fraction: consumed}}
        - {table: protein, unless: [consumed], needs: {protein_kg_per_person_year: protein}}
        - {table: effluent_nitrogen, when: [removed], names: *nitrogen_pathway, needs: {removed_fraction: removed}}
        - table: n2o_plants
          unless: [effluent_factor, removed]
          names: {pathway: [pathway, utilisation, =All], income_group: [group, =Everybody]}
          links: {group_fraction: group, utilisation_fraction: utilisation}
          needs: {ef_kg_n2o_n_per_kg_n: factor}
        - {table: n2o_effluent, when: [effluent_factor], names: *nitrogen_pathway, needs: {ef_kg_n2o_n_per_kg_n: effluent_factor}}
    waste-2006:
      quantities:
        [sludge, non_consumed, in_protein, industrial_factor, plant_factor, protein, factor,
         population, utilisation]
      rows:
        - table: nitrogen
          when: [population]
          unless: [plant_factor]
          needs:
            {population: population, protein_kg_per_person_year: protein,
             kg_n_per_kg_protein: in_protein, non_consumed_factor: non_consumed,
             industrial_factor: industrial_factor}
          may: {sludge_kg_n_per_year: sludge}
        - table: n2o_plants
          when: [plant_factor]
          links: {population: population, industrial_factor: industrial_factor}
          needs: {plant_fraction: utilisation, ef_g_n2o_per_person_year: plant_factor}
        - {table: n2o_emissions, unless: [plant_factor], needs: {ef_kg_n2o_n_per_kg_n: factor}}
  4D2 CH4:
    wastewater-2019: &industrial
      shows: []
      quantities: [recovered, sludge, capacity, mcf, factor, wastewater, cod, product, utilisation]
      rows:
        - table: industries
          names: &sector {sector: [product]}
          needs: {product_tonnes_per_year: product, wastewater_m3_per_tonne: wastewater, cod_kg_per_m3: cod}
        - table: industrial_ch4_factors
          when: [mcf]
          names: {treatment: [mcf]}
          needs: {bo_kg_ch4_per_kg_cod: capacity, mcf_fraction: mcf}
        - {table: industrial_ch4_factors, unless: [mcf], names: {treatment: [factor]}, needs: {ef_kg_ch4_per_kg_cod: factor}}
        - table: industrial_ch4_emissions
          names: {sector: [product], treatment: [mcf, factor]}
          may:
            {load_fraction: utilisation, sludge_kg_cod_per_year: sludge,
             recovered_kg_ch4_per_year: recovered}
    waste-2006: *industrial
  4D2 N2O:
    wastewater-2019:
      quantities: [removed, effluent_factor, factor, wastewater, nitrogen, product, utilisation]
      rows:
        - table: industrial_nitrogen
          names: *sector
          links: {product_tonnes_per_year: product, wastewater_m3_per_tonne: wastewater}
          needs: {nitrogen_kg_per_m3: nitrogen}
        - table: industrial_effluent_nitrogen
          when: [removed]
          names: &treatment {sector: [product], treatment: [pathway, utilisation, =Treatment]}
          may: {load_fraction: utilisation}
          needs: {removed_fraction: removed}
          otherwise: {load_fraction: 1}
        - table: industrial_n2o_plants
          unless: [effluent_factor, removed]
          names: *treatment
          may: {load_fraction: utilisation}
          needs: {ef_kg_n2o_n_per_kg_n: factor}
          otherwise: {load_fraction: 1}
        - {table: industrial_n2o_effluent, when: [effluent_factor], names: *treatment, needs: {ef_kg_n2o_n_per_kg_n: effluent_factor}}

# A landfill's decay is no sum of products, so each input is placed by its label alone.
landfill:
  settings: {ch4_fraction_of_gas: methane_share, delay_months: delay}
  waste_types: {docf_fraction: docf, half_life_years: half_life, k_per_year: rate, doc_fraction: doc}
  activity:
    {to_swds_fraction: disposed, waste_kg_per_person_year: per_person,
     population_millions: population}
  recovery: {recovered_gg_ch4: recovered, oxidation_fraction: oxidation}
  wastes:
    {food: Food waste, garden: Garden, paper: Paper, wood: Wood and straw, textiles: Textiles,
     nappies: Disposable nappies, sludge: Sewage sludge, bulk: Bulk MSW}
  sites:
    semi_aerobic: Managed, semi-aerobic
    shallow: Unmanaged, shallow
    deep: Unmanaged, deep
    uncategorised: Uncategorised
    managed: Managed, anaerobic
