name: Supplement on sludge digesters
tab: Digesters
table: digesters
header:
  Sector: Waste
  Category: Domestic Wastewater Treatment and Discharge
  Category Code: 4D1
  Sheet: Supplement S1 Estimation of CH_{4} Emissions from On-site Sludge Digesters
step: NOT PART OF THE PRINTED WORKSHEETS
rows:
  - new: {digester: digesters}
closing: Add as needed
labels:
  digester: {heading: Digester, choices: digesters, repeats: true}
columns:
  A:
    field: sludge_gg_per_year
    heading: Sludge digested on site
    symbol: (M)
    unit: (Gg/yr)
    input: amount
    hint: Thousands of tonnes, dry or wet to match the factor.
  B:
    field: ef_g_ch4_per_kg
    heading: Emission factor^{1}
    symbol: (EF)
    unit: (g CH_{4}/kg sludge)
    input: factor
    hint: See Table 4.1 (2006).
    default: {parameter: digester_ef, by: digester, tier: true}
  C:
    heading: Conversion factor of g/kg into a fraction
    symbol: 10^{-3}
    constant: 10**-3
  D:
    field: recovered_gg_ch4_per_year
    heading: Methane recovered^{1}
    symbol: (R)
    unit: (Gg CH_{4}/yr)
    input: amount
    optional: true
    hint: Leave empty with the default factor, which already allows for recovery.
  E:
    field: emissions_gg_ch4_per_year
    heading: Net methane emissions^{2}
    symbol: (CH_{4})
    unit: (Gg CH_{4}/yr)
    printed: E = A x B x C - D
    equation: 4.1 (2006)
    total: true
footnotes:
  - ^{1} The factors of Table 4.1 already allow for recovery. Subtract recovery only if you use your own factor, and it does not.
  - ^{2} The front sheet adds this total to 4D1.
checks:
  - rule: recovery-above-generation
    each: row
    value: D
    at_most: A * B * C
    blame: D
    say: Recovery is {value} Gg, but only {limit} Gg is generated, so emissions are negative.
  - rule: recovery-twice
    each: row
    when: is_default(B)
    value: D
    at_most: 0
    blame: D
    live: false
    say: "{value} Gg is subtracted, but the default factor already allows for recovery."
