like: ../wastewater-2019/4D3-CH4
name: Supplement on 4E CO2
tab: 4E CO2
table: other_waste_co2
header:
  Category: Other Waste
  Category Code: 4E
  Sheet: Supplement S7 Fossil CO_{2} from Other Waste, by the Country's Own Factors
rows:
  - follow: other_waste_ch4
labels:
  activity: {from: other_waste_ch4, open: true, hint: null}
  unit: {from: other_waste_ch4, open: true, hint: null}
columns:
  A:
    offer: lookup(other_waste_ch4.A, activity, unit)
    hint: From the CH4 sheet. You may type over it.
  B:
    unit: (kg CO_{2}/unit)
    hint: In kg of fossil CO2, without biogenic CO2. Type NA if the activity emits none.
  C: {heading: Fossil carbon dioxide from this activity, unit: "(Gg CO_{2}/yr)"}
beside:
  key: null
checks:
  - {rule: load-omitted, carries: other_waste_ch4.A}
