name: Recovery and oxidation
tab: Recovery_OX
page: After the IPCC Waste Model
table: recovery
header:
  Sector: Waste
  Category: Solid Waste Disposal, by the $guidelines
  Category Code: 4A
  Sheet: Methane recovered, and oxidised in the top layer
step: STEP 5
rows:
  - years: true
columns:
  A:
    field: recovered_gg_ch4
    heading: Amount of methane recovered from SWDS
    symbol: (R)
    unit: Gg
    width: 26
    input: amount
    optional: true
    hint: Only the methane in the gas, whether it is flared or used. Leave it empty if there is none.
  B:
    heading: Fraction recovered methane
    unit: fraction
    printed: B = A / generated
    formula: part(A, same(results.K))
    information: true
  C:
    field: oxidation_fraction
    heading: Methane oxidised
    symbol: (OX)
    unit: fraction
    input: fraction
    optional: true
    carried: true
    cited: {parameter: ox}
    hint: 0 by default, and 0.1 at managed sites with a cover. Later years keep this value until you type another.
beside:
  flared_gg_ch4:
    heading: Of A, flared
    unit: Gg
    input: amount
    optional: true
    hint: Optional. Flared and used for energy must sum to column A.
  used_gg_ch4:
    heading: Of A, used for energy
    unit: Gg
    input: amount
    optional: true
    hint: Optional. Flared and used for energy must sum to column A.
  covered:
    heading: OX if every managed site has a cover
    unit: fraction
    formula: part(same(subcategories.H), same(results.K) - A) * 0.1
    information: true
checks:
  - rule: recovery-above-generation
    each: row
    value: A
    at_most: onto(0, same(results.K))
    blame: A
    say: "{value} Gg is recovered, out of only {limit} Gg generated, so emissions are negative."
  - rule: recovery-split
    each: row
    value: flared_gg_ch4 + used_gg_ch4
    equals: A + 0
    within_part: 0.001
    blame: flared_gg_ch4
    mend: false
    say: Flared and used for energy sum to {value} Gg, but {limit} Gg is recovered.
  - rule: oxidation-unmanaged
    each: row
    when: same(subcategories.E) + same(subcategories.F) > 0 and C > 0
    value: C
    at_most: covered
    within: 0.005
    blame: C
    say: OX is {value} for all sites, but a cover on every managed site would give only {limit}.
