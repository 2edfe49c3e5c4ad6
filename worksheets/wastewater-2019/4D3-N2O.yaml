like: 4D3-CH4
name: Supplement on 4D3 N2O
tab: 4D3 N2O
table: other_wastewater_n2o
header:
  Sheet: Supplement S6 N_{2}O from Other Wastewater, by the Country's Own Factors
rows:
  - follow: other_wastewater_ch4
labels:
  activity: {from: other_wastewater_ch4, open: true, hint: null}
  unit: {from: other_wastewater_ch4, open: true, hint: null}
columns:
  A:
    offer: lookup(other_wastewater_ch4.A, activity, unit)
    hint: From the CH4 sheet. You may type over it.
  B: {unit: "(kg N_{2}O/unit)"}
  C: {heading: Nitrous oxide from this activity, unit: "(Gg N_{2}O/yr)"}
beside:
  key: null
checks:
  - {rule: load-omitted, carries: other_wastewater_ch4.A}
