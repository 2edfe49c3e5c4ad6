name: Methane modelled elsewhere
tab: CH4_generated
table: generation
optional: true
only: modelled elsewhere
header:
  Sector: Waste
  Category: Solid Waste Disposal, by the $guidelines
  Category Code: 4A
  Sheet: Methane generated, from the country's own model
step: ONLY WITH THE OPTION "MODELLED ELSEWHERE" ON THE SHEET PARAMETERS
rows:
  - years: true
columns:
  A: &generated
    field: managed_gg_ch4
    heading: CH_{4} generated at managed sites^{1}
    unit: Gg
    width: 18
    input: amount
    optional: true
    tier: true
    plausible: [0, 20000]
    steady: 5
    slips: [{times: 0.001, unit: tonnes, above: 20000}]
    hint: Before recovery and oxidation. Give it for every year, and type NO for years without such sites.
  B: {<<: *generated, field: unmanaged_gg_ch4, heading: "CH_{4} generated at unmanaged sites"}
  C: {<<: *generated, field: uncategorised_gg_ch4, heading: "CH_{4} generated at uncategorised sites"}
  D: &carbon
    field: stored_gg_c
    heading: Long-term stored C^{2}
    unit: Gg C
    width: 18
    input: amount
    optional: true
    information: true
    hint: Optional. The carbon in this year's waste that stays in the sites permanently.
  E:
    <<: *carbon
    field: accumulated_gg_c
    heading: Long-term stored C accumulated^{2}
    hint: Optional. The carbon stored in all years up to this one.
beside:
  unused:
    heading: CH_{4} that the chosen option does not use
    unit: Gg
    formula: A + B + C
    unless: modelled elsewhere
    information: true
footnotes:
  - ^{1} Before recovery and oxidation, which you enter on the sheet Recovery_OX. Give the model's name in the column Source.
  - ^{2} An information item for the reporting tables. It is not part of the total.
needs:
  - {any: [A, B, C]}
  - {given: A, earlier: true, any: [A]}
  - {given: B, earlier: true, any: [B]}
  - {given: C, earlier: true, any: [C]}
checks:
  - {rule: generation-not-checked, modelled: [A, B, C]}
  - rule: generation-unused
    each: row
    value: unused
    at_most: 0
    blame: unused
    mend: false
    say: Methane generated is typed here, but the option is not "modelled elsewhere", so no total uses it.
