like: ../wastewater-2019/4D3-CH4
name: Supplement on 4E N2O
tab: 4E N2O
table: other_waste_n2o
header:
  Category: Other Waste
  Category Code: 4E
  Sheet: Supplement S6 N_{2}O from Other Waste, by the Country's Own Factors
rows:
  - follow: other_waste_ch4
labels:
  activity: {from: other_waste_ch4, open: true, hint: null}
  unit: {from: other_waste_ch4, open: true, hint: null}
columns:
  A:
    offer: lookup(other_waste_ch4.A, activity, unit)
    hint: From the CH4 sheet. You may type over it.
  B: {unit: "(kg N_{2}O/unit)"}
  C: {heading: Nitrous oxide from this activity, unit: "(Gg N_{2}O/yr)"}
beside:
  key: null
checks:
  - {rule: load-omitted, carries: other_waste_ch4.A}
