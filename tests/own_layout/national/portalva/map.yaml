format: 1
country: Portalva
gwp: AR5
years: '''Produção''!B3:K3'
waste-2006:
  industries:
  - sector: Beer and malt
    product_tonnes_per_year: {cells: '''Produção''!B4:K4', unit: kt}
    wastewater_m3_per_tonne: {cells: Fatores!B4}
    cod_kg_per_m3: {cells: Fatores!C4}
  - sector: Dairy products
    product_tonnes_per_year: {cells: '''Produção''!B5:K5', unit: kt}
    wastewater_m3_per_tonne: {cells: Fatores!B5}
    cod_kg_per_m3: {cells: Fatores!C5}
  - sector: Meat and poultry
    product_tonnes_per_year: {cells: '''Produção''!B6:K6', unit: kt}
    wastewater_m3_per_tonne: {cells: Fatores!B6}
    cod_kg_per_m3: {cells: Fatores!C6}
  - sector: Pulp and paper
    product_tonnes_per_year: {cells: '''Produção''!B7:K7', unit: kt}
    wastewater_m3_per_tonne: {cells: Fatores!B7}
    cod_kg_per_m3: {cells: Fatores!C7}
  industrial_ch4_emissions:
  - sector: Beer and malt
    treatment: Anaerobic reactor
    sludge_kg_cod_per_year: 0
    recovered_kg_ch4_per_year: {cells: '''Produção''!B9:K9', unit: t}
  - {sector: Dairy products, treatment: Anaerobic shallow lagoon, sludge_kg_cod_per_year: 0, recovered_kg_ch4_per_year: 0}
  - {sector: Meat and poultry, treatment: Anaerobic deep lagoon, sludge_kg_cod_per_year: 0, recovered_kg_ch4_per_year: 0}
  - sector: Pulp and paper
    treatment: Anaerobic shallow lagoon
    sludge_kg_cod_per_year: {cells: '''Produção''!B10:K10', unit: t}
    recovered_kg_ch4_per_year: 0
  industrial_ch4_factors:
  - treatment: Anaerobic reactor
    bo_kg_ch4_per_kg_cod: {cells: Fatores!C14}
    mcf_fraction: {cells: Fatores!B10}
  - treatment: Anaerobic shallow lagoon
    bo_kg_ch4_per_kg_cod: {cells: Fatores!C14}
    mcf_fraction: {cells: Fatores!B11}
  - treatment: Anaerobic deep lagoon
    bo_kg_ch4_per_kg_cod: {cells: Fatores!C14}
    mcf_fraction: {cells: Fatores!B12}
totals:
  4D2 CH4: {cells: '''Emissões''!B14:K14', unit: t}
