format: 1
country: Montelara
gwp: AR5
years: ARI!C7:H7
wastewater-2019:
  industries:
  - sector: Beer and malt
    product_tonnes_per_year: {cells: 'ARI!C8:H8', unit: t}
    wastewater_m3_per_tonne: {cells: 'ARI!C9:H9'}
    cod_kg_per_m3: {cells: 'ARI!C10:H10'}
  - sector: Meat and poultry
    product_tonnes_per_year: {cells: 'ARI!C23:H23', unit: t}
    wastewater_m3_per_tonne: {cells: 'ARI!C24:H24'}
    cod_kg_per_m3: {cells: 'ARI!C25:H25'}
  - sector: Starch
    product_tonnes_per_year: {cells: 'ARI!C38:H38', unit: t}
    wastewater_m3_per_tonne: {cells: 'ARI!C39:H39'}
    cod_kg_per_m3: {cells: 'ARI!C40:H40'}
  industrial_ch4_emissions:
  - sector: Beer and malt
    treatment: Anaerobic reactor
    sludge_kg_cod_per_year: 0
    recovered_kg_ch4_per_year: {cells: 'ARI!C15:H15', unit: kg}
  - sector: Meat and poultry
    treatment: Anaerobic shallow lagoon
    sludge_kg_cod_per_year: {cells: 'ARI!C30:H30', unit: kg}
    recovered_kg_ch4_per_year: 0
  - {sector: Starch, treatment: Aerobic treatment plant, sludge_kg_cod_per_year: 0, recovered_kg_ch4_per_year: 0}
  industrial_ch4_factors:
  - treatment: Anaerobic reactor
    bo_kg_ch4_per_kg_cod: {cells: ARI!C3}
    mcf_fraction: {cells: 'ARI!C12:H12'}
  - treatment: Anaerobic shallow lagoon
    bo_kg_ch4_per_kg_cod: {cells: ARI!C3}
    mcf_fraction: {cells: 'ARI!C27:H27'}
  - treatment: Aerobic treatment plant
    bo_kg_ch4_per_kg_cod: {cells: ARI!C3}
    mcf_fraction: {cells: 'ARI!C42:H42'}
  industrial_nitrogen:
  - sector: Beer and malt
    nitrogen_kg_per_m3: {cells: 'ARI!C11:H11', times: 0.001}
  - sector: Meat and poultry
    nitrogen_kg_per_m3: {cells: 'ARI!C26:H26', times: 0.001}
  - sector: Starch
    nitrogen_kg_per_m3: {cells: 'ARI!C41:H41', times: 0.001}
  industrial_effluent_nitrogen:
  - sector: Beer and malt
    treatment: Anaerobic reactor
    removed_fraction: {cells: 'ARI!C13:H13', unit: '%'}
  - sector: Meat and poultry
    treatment: Anaerobic shallow lagoon
    removed_fraction: {cells: 'ARI!C28:H28', unit: '%'}
  - sector: Starch
    treatment: Aerobic treatment plant
    removed_fraction: {cells: 'ARI!C43:H43', unit: '%'}
  industrial_n2o_plants:
  - sector: Beer and malt
    treatment: Anaerobic reactor
    ef_kg_n2o_n_per_kg_n: {cells: 'ARI!C14:H14'}
  - sector: Meat and poultry
    treatment: Anaerobic shallow lagoon
    ef_kg_n2o_n_per_kg_n: {cells: 'ARI!C29:H29'}
  - sector: Starch
    treatment: Aerobic treatment plant
    ef_kg_n2o_n_per_kg_n: {cells: 'ARI!C44:H44'}
  industrial_n2o_effluent:
  - sector: Beer and malt
    treatment: Anaerobic reactor
    ef_kg_n2o_n_per_kg_n: {cells: ARI!C4}
  - sector: Meat and poultry
    treatment: Anaerobic shallow lagoon
    ef_kg_n2o_n_per_kg_n: {cells: ARI!C4}
  - sector: Starch
    treatment: Aerobic treatment plant
    ef_kg_n2o_n_per_kg_n: {cells: ARI!C4}
totals:
  4D2 CH4: {cells: 'ARI!C52:H52', unit: t}
  4D2 N2O: {cells: 'ARI!C53:H53', unit: t}
