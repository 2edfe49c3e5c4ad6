like: 4B-CH4
name: 4B N2O sheet
tab: 4B N2O
page: A1.4
table: biological_n2o
header:
  Sheet: 1 of 1 Estimation of N_{2}O emissions from Biological Treatment of Solid Waste
step: {D: null}
rows:
  - follow: biological_ch4
labels:
  system: {from: biological_ch4, open: true, options: null, hint: null}
  waste: {heading: "Waste Category /Types of Waste^{1}", from: biological_ch4, open: true}
columns:
  A:
    width: 30
    offer: lookup(biological_ch4.A, system, waste)
    hint: From the CH4 sheet. You may type over it.
  B:
    field: ef_g_n2o_per_kg
    unit: (g N_{2}O/kg waste treated)
    width: 26
    default: {parameter: biological_n2o_ef}
  C:
    field: emissions_gg_n2o
    heading: Net Annual Nitrous Oxide Emissions
    unit: (Gg N_{2}O)
    width: 26
    equation: "4.2"
    total: true
  D: null
  E: null
beside:
  key: null
  moisture_fraction: null
  basis:
    offer: lookup(biological_ch4.basis, system, waste)
checks:
  - rule: basis-mixed
    each: row
    when: is_default(B) and A == lookup(biological_ch4.A, system, waste)
    value: B
    at_most: when(B, basis == lookup(biological_ch4.basis, system, waste)) + 0
    blame: B
    mend: false
    live: false
    say: "{value} is the default for one kind of weight (wet or dry), but the CH4 sheet gives this amount as the other kind."
  - {rule: load-omitted, carries: biological_ch4.A, factor: B, size: A * 10**-3}
