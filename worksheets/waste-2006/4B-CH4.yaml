name: 4B CH4 sheet
tab: 4B CH4
page: A1.3
table: biological_ch4
header:
  Sector: Waste
  Category: Biological Treatment of Solid Waste
  Category Code: 4B
  Sheet: 1 of 1 Estimation of CH_{4} emissions from Biological Treatment of Solid Waste
step: {"": "", A: STEP 1, B: STEP 2, D: STEP 3}
rows:
  - new: {system: biological_rows}
    listed: [[Composting], [], [], [], [Anaerobic digestion at biogas facilities], [], [], []]
labels:
  system:
    heading: Biological Treatment System
    width: 26
    options: [Composting, Anaerobic digestion at biogas facilities]
    hint: For each further waste, choose the system again and type the name of the waste.
    means:
      Composting: compost\w*|kompost\w*|компост\w*|堆肥|(ال)?تسميد
      Anaerobic digestion at biogas facilities: (digestion )?(anaerobi\w+|biogas)( digestion)?( at biogas facilities)?|digestion|(анаэробное )?сбраживание|厌氧(消化|分解)|(ال)?هضم (ال)?لاهوا\w+
  waste:
    heading: Waste Category/ Types of Waste^{1}
    width: 24
    optional: true
    detail: true
    hint: Such as MSW, food waste. Put the word sludge or industrial in the name of such a waste.
columns:
  A:
    field: waste_gg
    heading: Total Annual amount treated by biological treatment facilities^{3}
    unit: (Gg)
    input: amount
    plausible: [0, 300_000]
    slips: [{times: 0.001, unit: tonnes, above: 300_000}]
    hint: Thousands of tonnes, wet or dry as chosen beside the frame.
  B:
    field: ef_g_ch4_per_kg
    heading: Emission Factor
    unit: (g CH_{4}/kg waste treated)
    input: factor
    hint: See Table 4.1. It must be for the same weight as the amount.
    default: {parameter: biological_ch4_ef, by: system, within: basis, choices: biological_factors, tier: true}
  C:
    field: generated_gg_ch4
    heading: Gross Annual Methane Generation
    unit: (Gg CH_{4})
    printed: C = (A x B) x 10^{-3}
    equation: "4.1"
  D:
    field: recovered_gg_ch4
    heading: Recovered/flared Methane per Year
    unit: (Gg CH_{4})
    input: amount
    optional: true
    greyed: {system: Composting}
    hint: Leave empty for composting, and with the default for digestion, which already allows for recovery.
  E:
    field: emissions_gg_ch4
    heading: Net Annual Methane Emissions
    unit: (Gg CH_{4})
    printed: E = (C - D)
    equation: "4.1"
    total: true
beside:
  basis:
    heading: Weight of the amount and the factor
    input: choice
    options: [wet, dry]
    hint: It selects the default factor.
    offer: '"wet"'
    differs: never
  moisture_fraction:
    heading: Moisture of a wet amount
    unit: (fraction)
    input: fraction
    optional: true
    added: true
    hint: The reporting tables ask for dry matter. It changes no total.
  key: {heading: Name that later sheets look up, joins: [system, waste]}
footnotes:
  - >-
    ^{1} Information on the waste category should include information of the origin of the waste
    (MSW, Industrial, Sludge or Other) and type of waste (Food waste or Garden and Park Waste).
  - >-
    ^{2} If anaerobic digestion involves recovery and energy use of the gas, the emissions should be
    reported in the Energy Sector.
  - ^{3} Information on whether the amount treated is given as wet or dry weight should be given.
checks:
  - rule: recovery-twice
    each: row
    when: is_default(B)
    value: D
    at_most: 0
    blame: D
    live: false
    say: "{value} Gg is subtracted, but no recovery may be subtracted when the factor is a default."
  - rule: recovery-above-generation
    each: row
    value: D
    at_most: C
    blame: D
    say: Recovery is {value} Gg, but only {limit} Gg is generated, so emissions are negative.
