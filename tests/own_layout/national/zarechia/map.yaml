format: 1
country: Zarechia
years: "'Исходные данные'!C4:K4"
wastewater-2019:
  industries:
  - sector: Meat and poultry
    product_tonnes_per_year: {cells: "'Исходные данные'!C5:K5", unit: kt}
    wastewater_m3_per_tonne: {cells: "Коэффициенты!B4"}
    cod_kg_per_m3: {cells: "Коэффициенты!C4"}
  - sector: Beer and malt
    product_tonnes_per_year: {cells: "'Исходные данные'!C6:K6", unit: kt}
    wastewater_m3_per_tonne: {cells: "Коэффициенты!B5"}
    cod_kg_per_m3: {cells: "Коэффициенты!C5"}
  - sector: Starch
    product_tonnes_per_year: {cells: "'Исходные данные'!C7:K7", unit: kt}
    wastewater_m3_per_tonne: {cells: "Коэффициенты!B6"}
    cod_kg_per_m3: {cells: "Коэффициенты!C6"}
  - sector: Alcohol refining
    product_tonnes_per_year: {cells: "'Исходные данные'!C8:K8", unit: kt}
    wastewater_m3_per_tonne: {cells: "Коэффициенты!B7"}
    cod_kg_per_m3: {cells: "Коэффициенты!C7"}
  industrial_ch4_factors:
  - treatment: Anaerobic reactor
    bo_kg_ch4_per_kg_cod: {cells: "Коэффициенты!B15"}
    mcf_fraction: {cells: "Коэффициенты!B10"}
  - treatment: Anaerobic shallow lagoon
    bo_kg_ch4_per_kg_cod: {cells: "Коэффициенты!B15"}
    mcf_fraction: {cells: "Коэффициенты!B11"}
  - treatment: Aerobic treatment plant
    bo_kg_ch4_per_kg_cod: {cells: "Коэффициенты!B15"}
    mcf_fraction: {cells: "Коэффициенты!B12"}
  - treatment: Treated effluent
    bo_kg_ch4_per_kg_cod: {cells: "Коэффициенты!B15"}
    mcf_fraction: {cells: "Коэффициенты!B13"}
  industrial_ch4_emissions:
  - sector: Meat and poultry
    treatment: Anaerobic shallow lagoon
    sludge_kg_cod_per_year: {cells: "'Исходные данные'!C11:K11", unit: t}
    recovered_kg_ch4_per_year: 0
  - sector: Beer and malt
    treatment: Aerobic treatment plant
    sludge_kg_cod_per_year: 0
    recovered_kg_ch4_per_year: 0
  - sector: Starch
    treatment: Anaerobic reactor
    sludge_kg_cod_per_year: 0
    recovered_kg_ch4_per_year: {cells: "'Исходные данные'!C10:K10", unit: t}
  - sector: Alcohol refining
    treatment: Aerobic treatment plant
    sludge_kg_cod_per_year: 0
    recovered_kg_ch4_per_year: 0
  - sector: Meat and poultry
    treatment: Treated effluent
    load_fraction: {cells: "Коэффициенты!E4", unit: "%"}
  - sector: Beer and malt
    treatment: Treated effluent
    load_fraction: {cells: "Коэффициенты!E5", unit: "%"}
  - sector: Starch
    treatment: Treated effluent
    load_fraction: {cells: "Коэффициенты!E6", unit: "%"}
  - sector: Alcohol refining
    treatment: Treated effluent
    load_fraction: {cells: "Коэффициенты!E7", unit: "%"}
  industrial_nitrogen:
  - sector: Meat and poultry
    nitrogen_kg_per_m3: {cells: "Коэффициенты!D4"}
  - sector: Beer and malt
    nitrogen_kg_per_m3: {cells: "Коэффициенты!D5"}
  - sector: Starch
    nitrogen_kg_per_m3: {cells: "Коэффициенты!D6"}
  - sector: Alcohol refining
    nitrogen_kg_per_m3: {cells: "Коэффициенты!D7"}
  industrial_effluent_nitrogen:
  - sector: Meat and poultry
    treatment: Anaerobic shallow lagoon
    removed_fraction: {cells: "Коэффициенты!D11"}
  - sector: Beer and malt
    treatment: Aerobic treatment plant
    removed_fraction: {cells: "Коэффициенты!D12"}
  - sector: Starch
    treatment: Anaerobic reactor
    removed_fraction: {cells: "Коэффициенты!D10"}
  - sector: Alcohol refining
    treatment: Aerobic treatment plant
    removed_fraction: {cells: "Коэффициенты!D12"}
  industrial_n2o_plants:
  - sector: Meat and poultry
    treatment: Anaerobic shallow lagoon
    ef_kg_n2o_n_per_kg_n: {cells: "Коэффициенты!E11"}
  - sector: Beer and malt
    treatment: Aerobic treatment plant
    ef_kg_n2o_n_per_kg_n: {cells: "Коэффициенты!E12"}
  - sector: Starch
    treatment: Anaerobic reactor
    ef_kg_n2o_n_per_kg_n: {cells: "Коэффициенты!E10"}
  - sector: Alcohol refining
    treatment: Aerobic treatment plant
    ef_kg_n2o_n_per_kg_n: {cells: "Коэффициенты!E12"}
  industrial_n2o_effluent:
  - sector: Meat and poultry
    treatment: Anaerobic shallow lagoon
    ef_kg_n2o_n_per_kg_n: {cells: "Коэффициенты!E13"}
  - sector: Beer and malt
    treatment: Aerobic treatment plant
    ef_kg_n2o_n_per_kg_n: {cells: "Коэффициенты!E13"}
  - sector: Starch
    treatment: Anaerobic reactor
    ef_kg_n2o_n_per_kg_n: {cells: "Коэффициенты!E13"}
  - sector: Alcohol refining
    treatment: Aerobic treatment plant
    ef_kg_n2o_n_per_kg_n: {cells: "Коэффициенты!E13"}
totals:
  4D2 CH4: {cells: "Расчёт!C18:K18", unit: kt}
  4D2 N2O: {cells: "Расчёт!C29:K29", unit: kt}
