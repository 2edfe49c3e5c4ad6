like: ../wastewater-2019/4D3-CH4
name: Supplement on 4E CH4
tab: 4E CH4
table: other_waste_ch4
header:
  Category: Other Waste
  Category Code: 4E
  Sheet: Supplement S5 CH_{4} from Other Waste, by the Country's Own Factors
rows:
  - new: {activity: other_waste}
