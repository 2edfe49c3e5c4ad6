like: 4C1-CO2
name: 4C2 CO2 sheet
tab: 4C2 CO2
page: A1.7
table: open_burning_co2
header:
  Category: Open Burning of Waste
  Category Code: 4C2
  Sheet: 1 of 1 Estimation of CO_{2} emissions from Open Burning of Waste
step: {"": STEP 1, G: STEP 2}
rows:
  - new: {waste: burnt_rows}
    listed: [
      [$msw], [$msw, Plastics], [$msw, Textiles], [$msw, Rubber], [$msw, Nappies], [$msw, Paper],
      [Other (specify)],
    ]
labels:
  waste: {options: [$msw]}
  component: {heading: "Composition^{5,6}"}
excused: >-
  component == "" and sum(open_burning_co2.F, waste)
  + sum(open_burning_co2.composition_fraction, waste) * (F + 0 == 0) > F + 0
# The same columns as for incineration, under later letters.
letters: {A: F, B: G, C: H, D: I, E: J, F: K, G: L}
columns:
  F:
    heading: Total Amount of Waste open-burned (Wet Weight)
    width: 32
    printed: F = A x B x C x D x E x 10^{-6}   ^{4}
    placeholder: This comes from previous table
    offer: null
    differs: null
    link: >-
      (total(open_burning_amount.F) if waste == "$msw" else nothing) if component == ""
      else (whole_above_gg * composition_fraction)
  J:
    hint: Table 5.2 gives 0.58 in the 2006 Guidelines, and 0.71 in the 2019 Refinement.
    default: {parameter: open_burning_oxidation, by: waste, within: defaults, choices: open_burning}
  L:
    printed: L = F x G x H x I x J x K
beside:
  energy_fraction: null
  energy_gg: null
  whole_energy_fraction: null
  biogenic_gg_co2:
    heading: "Memo: biogenic CO_{2}"
    formula: lost(F * G * H * J * K, I)
  whole_gg:
    formula: F if component == "" else nothing
  whole_above_gg:
    heading: Amount that the share is of
    unit: (Gg Waste)
    formula: >-
      first(first_gg, total(open_burning_amount.F)) if waste == "$msw" else first_gg
  first_gg:
    heading: Amount on this waste's first row
    unit: (Gg Waste)
    formula: above(whole_gg, waste)
  part_gg_co2:
    formula: nothing if component == "" else L
  counted_gg:
    heading: Amount that the CH_{4} sheet takes
    formula: F if component == "" else when(F, sum(open_burning_co2.whole_gg, waste) == 0)
  dry_gg:
    heading: Dry weight that the N_{2}O sheet takes
    unit: (Gg Waste)
    formula: >-
      F * G if component == ""
      else when(F * G, sum(open_burning_co2.whole_gg * open_burning_co2.G, waste) == 0)
footnotes:
  - ^{1} For default data and relevant equations on the dry matter content in MSW and other types of waste, see Section 5.3.3 in Chapter 5.
  - ^{2} For default data and relevant equations on the fraction of carbon, see Section 5.4.1.1 in Chapter 5.
  - ^{3} For default data and relevant equations on the fraction of fossil carbon, see Section 5.4.1.2 in Chapter 5.
  - ^{4} The amount MSW can be calculated in the previous sheet “Estimation of Total Amount of Waste Open-burned”. See also Equation 5.7.
  - ^{5} Users may either enter all MSW incinerated in the MSW row or the amount of waste by composition by adding the appropriate rows.
  - >-
    ^{6} All relevant fractions of fossil C should be included. For consistency with the CH_{4} and
    N_{2}O sheets, the total amount open-burned should be reported here. However, the fossil CO_{2}
    emissions from MSW should be reported either for total MSW or its components.
checks:
  - rule: whole-and-parts
    each: row
    when: component == "" and L > 0
    value: sum(open_burning_co2.part_gg_co2, waste)
    at_most: 0
    blame: H
    mend: {H: 0}
    say: This waste counts as a whole, and again by its components, which give {value} Gg.
  - rule: parts-above-whole
    each: row
    when: component == "" and F > 0
    value: sum(open_burning_co2.F, waste) - sum(open_burning_co2.whole_gg, waste)
    at_most: sum(open_burning_co2.whole_gg, waste)
    within_part: 0.005
    blame: F
    mend: false
    say: The components sum to {value} Gg, but the whole waste is only {limit} Gg.
