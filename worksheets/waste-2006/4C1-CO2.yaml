name: 4C1 CO2 sheet
tab: 4C1 CO2
page: A1.5
table: incineration_co2
header:
  Sector: Waste
  Category: Waste Incineration
  Category Code: 4C1
  Sheet: I of I Estimation of CO_{2} emissions from Incineration of Waste
step: ""
rows:
  - new: {waste: burnt_rows}
    listed: [
      [$msw], [$msw, Plastics], [$msw, Textiles], [$msw, Rubber], [$msw, Nappies], [$msw, Paper],
      [Industrial solid waste], [Hazardous waste], [Clinical waste], [Sewage sludge], [Other (specify)],
    ]
labels:
  waste:
    heading: Type of Waste
    width: 23
    options: [$msw, Industrial solid waste, Hazardous waste, Clinical waste, Sewage sludge]
    hint: Choose from the list, or type a name. For a component, choose its waste again.
    repeats: true
    grouped: true
    plain: true
    means: {$msw: '$msw_words|composition|of which'}
  component:
    heading: Composition^{4,5}
    width: 14
    options: [Plastics, Textiles, Rubber, Nappies, Paper, Food waste, Wood, Garden waste, Metal, Glass, Other inert]
    hint: Leave empty for the waste as a whole.
    optional: true
    detail: true
    plain: true
    sample: etc|add as needed
    under: [$msw, '(of which )?(plastics?|textiles?|rubber( and leather)?|nappies|diapers|paper( (and )?cardboard)?|food( waste)?|wood|garden( and park)?( waste)?|metals?|glass|other inert( waste)?)']
excused: >-
  component == "" and sum(incineration_co2.A, waste)
  + sum(incineration_co2.composition_fraction, waste) * (A + 0 == 0) > A + 0
columns:
  A:
    field: waste_gg
    heading: Total Amount of Waste Incinerated (Wet Weight)
    unit: (Gg Waste)
    input: amount
    offer: nothing if component == "" else above(whole_gg, waste) * composition_fraction
    differs: never
    plausible: [0, 400_000]
    slips: [{times: 0.001, unit: tonnes, above: 400_000}]
    hint: Thousands of tonnes. For a component, type it, or type its share beside the frame.
  B:
    field: dry_matter_fraction
    heading: Dry Matter Content^{1}
    symbol: dm
    unit: (fraction)
    width: 13
    input: fraction
    hint: See Table 2.4. Leave it empty for a waste whose components are given.
    default: &by_waste {parameter: dry_matter, by: waste, inner: component, within: defaults, choices: burnt_wastes, tier: true, ranged: false}
  C:
    field: carbon_fraction
    heading: Fraction of Carbon in Dry Matter^{2}
    symbol: CF
    unit: (fraction)
    width: 14
    input: fraction
    hint: See Tables 2.4 and 5.2.
    default: {<<: *by_waste, parameter: carbon}
  D:
    field: fossil_fraction
    heading: Fraction of Fossil Carbon in Total Carbon^{3}
    symbol: FCF
    unit: (fraction)
    width: 16
    input: fraction
    hint: See Tables 2.4 and 5.2.
    default: {<<: *by_waste, parameter: fossil_carbon}
  E:
    field: oxidation_fraction
    heading: Oxidation Factor
    symbol: OF
    unit: (fraction)
    width: 12
    input: fraction
    hint: See Table 5.2.
    default: {parameter: incineration_oxidation}
  F: {heading: Conversion Factor, unit: 44/12, width: 12, constant: 44/12}
  G:
    field: fossil_gg_co2
    heading: Fossil CO_{2} Emissions
    unit: (Gg CO_{2})
    width: 26
    printed: G = A x B x C x D x E x F
    equation: 5.1 and 5.2
    total: true
beside:
  composition_fraction:
    heading: The component's share of the waste
    unit: (fraction)
    input: fraction
    optional: true
    hint: A fraction of the wet weight on this waste's first row. Not needed if you type the amount.
  energy_fraction:
    heading: Share burnt with energy recovery
    unit: (fraction)
    input: fraction
    optional: true
    offer: above(whole_energy_fraction, waste)
    differs: never
    hint: Its emissions belong to the Energy sector. The share of a whole waste also applies to its components.
  defaults:
    heading: Edition of the defaults (2006, if empty)
    input: choice
    options: ["2006", "2019"]
    offer: above(defaults)
    differs: never
    hint: Choose it on the first row.
  energy_gg:
    heading: "Memo: fossil CO_{2} from burning for energy"
    unit: (Gg CO_{2})
    formula: G * energy_fraction
    total: true
  biogenic_gg_co2:
    heading: "Memo: biogenic CO_{2}, without energy recovery"
    unit: (Gg CO_{2})
    formula: lost(A * B * C * E * F, D) * (1 - energy_fraction)
    information: true
    total: true
  whole_gg:
    heading: Amount, if the row is a whole waste
    unit: (Gg Waste)
    formula: A if component == "" else nothing
  part_gg_co2:
    heading: Fossil CO_{2}, if the row is a component
    unit: (Gg CO_{2})
    formula: nothing if component == "" else G
    information: true
  counted_gg:
    heading: Amount that the CH_{4} and N_{2}O sheets take
    unit: (Gg Waste)
    formula: A if component == "" else when(A, sum(incineration_co2.whole_gg, waste) == 0)
  whole_energy_fraction:
    heading: Share for energy, if the row is a whole waste
    unit: (fraction)
    formula: energy_fraction if component == "" else nothing
footnotes:
  - ^{1} For default data and relevant equations on the dry matter content in MSW and other types of waste, see Section 5.3.3 in Chapter 5.
  - ^{2} For default data and relevant equations on the fraction of carbon, see Section 5.4.1.1 in Chapter 5.
  - ^{3} For default data and relevant equations on the fraction of fossil carbon, see Section 5.4.1.2 in Chapter 5.
  - ^{4} Users may either enter all MSW incinerated in the MSW row or the amount of waste by composition by adding the appropriate rows.
  - >-
    ^{5} All relevant fractions of fossil C should be included. For consistency with the CH_{4} and
    N_{2}O sheets, the total amount incinerated should be reported here. However the fossil CO_{2}
    emissions from MSW should be reported either for total MSW or its components.
checks:
  - rule: whole-and-parts
    each: row
    when: component == "" and G > 0
    value: sum(incineration_co2.part_gg_co2, waste)
    at_most: 0
    blame: C
    mend: {C: 0}
    say: This waste counts as a whole, and again by its components, which give {value} Gg.
  - rule: parts-above-whole
    each: row
    when: component == "" and A > 0
    value: sum(incineration_co2.A, waste) - sum(incineration_co2.whole_gg, waste)
    at_most: sum(incineration_co2.whole_gg, waste)
    within_part: 0.005
    blame: A
    mend: false
    say: The components sum to {value} Gg, but the whole waste is only {limit} Gg.
  - rule: energy-in-total
    each: row
    when: says(waste, "$for_energy")
    value: G - energy_gg
    at_most: 0
    blame: A
    mend: {energy_fraction: 1}
    live: false
    say: The name says that this waste is burnt for energy, but {value} Gg of its emissions count in the Waste sector.
