like: ../wastewater-2019/4D2-CH4-1
page: A1.16
header:
  Sheet: 1 of 3 Total Organic Degradable Material in wastewater for each industry sector
labels:
  sector: {sample: 'industrial sector \d'}
columns:
  B: {hint: See Table 6.9.}
  C: {unit: "(kgCOD/m^{3})", hint: "In kg/m3, which is mg/l divided by 1,000. See Table 6.9."}
  D: {unit: (kgCOD/yr), equation: "6.6"}
