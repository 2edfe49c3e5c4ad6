like: ../wastewater-2019/4D2-CH4-3
page: A1.18
header:
  Sheet: 3 of 3 Estimation of CH_{4} emissions from Industrial Wastewater
labels:
  sector: {sample: 'industrial sector \d'}
# It has no conversion into Gg.
letters: {F: E}
columns:
  C: {cited: null, published: null, tier: true, plausible: [0, 0.35]}
  E:
    field: emissions_kg_ch4_per_year
    unit: (kg CH_{4}/yr)
    misprint: null
    printed: E = [(A – B) x C] – D
beside:
  key: null
