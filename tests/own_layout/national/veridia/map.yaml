format: 1
country: Veridia
years: "'Biological treatment'!B11:I11"
waste-2006:
  biological_ch4:
  - system: Composting
    waste: Garden waste
    basis: wet
    waste_gg: {cells: "'Biological treatment'!B12:I12", unit: t}
    ef_g_ch4_per_kg: {cells: "'Biological treatment'!B5", unit: kg/t}
  - system: Composting
    waste: Food waste
    basis: wet
    waste_gg: {cells: "'Biological treatment'!B13:I13", unit: t}
    ef_g_ch4_per_kg: {cells: "'Biological treatment'!B5", unit: kg/t}
  - system: Composting
    waste: Sewage sludge
    basis: wet
    waste_gg: {cells: "'Biological treatment'!B14:I14", unit: t}
    ef_g_ch4_per_kg: {cells: "'Biological treatment'!B5", unit: kg/t}
  - system: Anaerobic digestion at biogas facilities
    waste: Food waste
    basis: wet
    waste_gg: {cells: "'Biological treatment'!B17:I17", unit: t}
    ef_g_ch4_per_kg: {cells: "'Biological treatment'!B7", unit: kg/t}
  biological_n2o:
  - system: Composting
    waste: Garden waste
    basis: wet
    ef_g_n2o_per_kg: {cells: "'Biological treatment'!B6", unit: kg/t}
  - system: Composting
    waste: Food waste
    basis: wet
    ef_g_n2o_per_kg: {cells: "'Biological treatment'!B6", unit: kg/t}
  - system: Composting
    waste: Sewage sludge
    basis: wet
    ef_g_n2o_per_kg: {cells: "'Biological treatment'!B6", unit: kg/t}
  - system: Anaerobic digestion at biogas facilities
    waste: Food waste
    basis: wet
    ef_g_n2o_per_kg: 0
totals:
  4B CH4: {cells: "'Biological treatment'!B22:I22", unit: t}
  4B N2O: {cells: "'Biological treatment'!B23:I23", unit: t}
