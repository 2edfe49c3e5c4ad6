format: 1
country: Boa Ventura
years: "'Efluentes industriais'!C9:I9"
waste-2006:
  industries:
  - sector: Beer and malt
    product_tonnes_per_year: {cells: "'Efluentes industriais'!C10:I10", unit: thousand t}
    wastewater_m3_per_tonne: {cells: "'Efluentes industriais'!C11:I11"}
    cod_kg_per_m3: {cells: "'Efluentes industriais'!C12", unit: mg/L}
  - sector: Dairy products
    product_tonnes_per_year: {cells: "'Efluentes industriais'!C19:I19", unit: thousand t}
    wastewater_m3_per_tonne: {cells: "'Efluentes industriais'!C20:I20"}
    cod_kg_per_m3: {cells: "'Efluentes industriais'!C21", unit: mg/L}
  - sector: Meat and poultry
    product_tonnes_per_year: {cells: "'Efluentes industriais'!C27:I27", unit: thousand t}
    wastewater_m3_per_tonne: {cells: "'Efluentes industriais'!C28:I28"}
    cod_kg_per_m3: {cells: "'Efluentes industriais'!C29", unit: mg/L}
  - sector: Alcohol refining
    product_tonnes_per_year: {cells: "'Efluentes industriais'!C35:I35", unit: thousand t}
    wastewater_m3_per_tonne: {cells: "'Efluentes industriais'!C36:I36"}
    cod_kg_per_m3: {cells: "'Efluentes industriais'!C37", unit: mg/L}
  - sector: Pulp and paper
    product_tonnes_per_year: {cells: "'Efluentes industriais'!C44:I44", unit: thousand t}
    wastewater_m3_per_tonne: {cells: "'Efluentes industriais'!C45:I45"}
    cod_kg_per_m3: {cells: "'Efluentes industriais'!C46", unit: mg/L}
  industrial_ch4_factors:
  - treatment: Anaerobic reactor
    bo_kg_ch4_per_kg_cod: {cells: "'Efluentes industriais'!B7"}
    mcf_fraction: {cells: "'Efluentes industriais'!B4"}
  - treatment: Anaerobic shallow lagoon
    bo_kg_ch4_per_kg_cod: {cells: "'Efluentes industriais'!B7"}
    mcf_fraction: {cells: "'Efluentes industriais'!B5"}
  - treatment: Aerobic treatment plant, overloaded
    bo_kg_ch4_per_kg_cod: {cells: "'Efluentes industriais'!B7"}
    mcf_fraction: {cells: "'Efluentes industriais'!B6"}
  industrial_ch4_emissions:
  - sector: Beer and malt
    treatment: Anaerobic reactor
    sludge_kg_cod_per_year: {cells: "'Efluentes industriais'!C14:I14", unit: t}
    recovered_kg_ch4_per_year: {cells: "'Efluentes industriais'!C15:I15", unit: t}
  - sector: Dairy products
    treatment: Anaerobic shallow lagoon
    sludge_kg_cod_per_year: {cells: "'Efluentes industriais'!C23:I23", unit: t}
    recovered_kg_ch4_per_year: 0
  - sector: Meat and poultry
    treatment: Anaerobic shallow lagoon
    sludge_kg_cod_per_year: {cells: "'Efluentes industriais'!C31:I31", unit: t}
    recovered_kg_ch4_per_year: 0
  - sector: Alcohol refining
    treatment: Anaerobic reactor
    sludge_kg_cod_per_year: {cells: "'Efluentes industriais'!C39:I39", unit: t}
    recovered_kg_ch4_per_year: {cells: "'Efluentes industriais'!C40:I40", unit: t}
  - sector: Pulp and paper
    treatment: Aerobic treatment plant, overloaded
    sludge_kg_cod_per_year: {cells: "'Efluentes industriais'!C48:I48", unit: t}
    recovered_kg_ch4_per_year: 0
totals:
  4D2 CH4: {cells: "Resumo!B9:H9", unit: Gg}
