like: ../wastewater-2019/4D2-CH4-2
page: A1.17
header:
  Sheet: 2 of 3 Estimation of CH_{4} emission factor for Industrial Wastewater
labels:
  treatment: {choices: industrial_treatments_2006}
columns:
  A:
    default: {parameter: bo_cod_2006}
    mistaken_for: bo_bod_2006
  B:
    unit: (-)
    default: {parameter: industrial_mcf_2006}
  C: {cited: null, published: null, tier: true, plausible: [0, 0.35]}
