like: ../wastewater-2019/4D1-CH4-6
name: 4D1 CH4 sheet 2 of 3
tab: 4D1 CH4-2
page: A1.14
header:
  Sheet: 2 of 3 Estimation of CH_{4} emission factor for Domestic Wastewater
rows:
  - new: {pathway: pathways}
closing: add as needed
labels:
  pathway: {from: null, open: null, choices: pathways_2006}
columns:
  A:
    symbol: (B_{0})
    default: {parameter: bo_bod_2006}
    mistaken_for: bo_cod_2006
  B:
    default: {parameter: domestic_mcf_2006}
  C: {cited: null, published: null, tier: true, plausible: [0, 0.8]}
