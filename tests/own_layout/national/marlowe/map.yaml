format: 1
country: Marlowe Islands
gwp: AR5
years: '''Biological treatment''!C11:L11'
waste-2006:
  biological_ch4:
  - system: Composting
    waste: Garden waste
    basis: wet
    waste_gg: {cells: '''Biological treatment''!C12:L12', unit: t}
    ef_g_ch4_per_kg: {cells: '''Biological treatment''!C3'}
  - system: Composting
    waste: Food waste
    basis: wet
    waste_gg: {cells: '''Biological treatment''!C13:L13', unit: t}
    ef_g_ch4_per_kg: {cells: '''Biological treatment''!C3'}
  - system: Composting
    waste: Sewage sludge
    basis: wet
    waste_gg: {cells: '''Biological treatment''!C14:L14', unit: t}
    ef_g_ch4_per_kg: {cells: '''Biological treatment''!C3'}
  - system: Anaerobic digestion at biogas facilities
    waste: Food waste
    basis: wet
    waste_gg: {cells: '''Biological treatment''!C16:L16', unit: t}
    ef_g_ch4_per_kg: {cells: '''Biological treatment''!C5'}
  biological_n2o:
  - system: Composting
    waste: Garden waste
    basis: wet
    ef_g_n2o_per_kg: {cells: '''Biological treatment''!C4'}
  - system: Composting
    waste: Food waste
    basis: wet
    ef_g_n2o_per_kg: {cells: '''Biological treatment''!C4'}
  - system: Composting
    waste: Sewage sludge
    basis: wet
    ef_g_n2o_per_kg: {cells: '''Biological treatment''!C4'}
  - system: Anaerobic digestion at biogas facilities
    waste: Food waste
    basis: wet
    ef_g_n2o_per_kg: {cells: '''Biological treatment''!C6'}
totals:
  4B CH4: {cells: '''Biological treatment''!C23:L23', unit: t}
  4B N2O: {cells: '''Biological treatment''!C27:L27', unit: t}
