name: 4C1 CO2 sheet of fossil liquids
tab: 4C1 CO2 liquid
page: A1.8
table: fossil_liquid_co2
header:
  Sector: Waste
  Category: Waste Incineration
  Category Code: 4C1
  Sheet: I of I Estimation of CO_{2} emissions from incineration of fossil liquid waste
step: ""
rows:
  - new: {waste: waste_rows}
    listed: [[Lubricants], [Solvents], [Waste oil], [Other (specify)]]
labels:
  waste: {heading: Type of Waste, width: 24, repeats: true, plain: true, hint: Type a name.}
columns:
  A:
    field: waste_gg
    heading: Total Amount of Fossil Liquid Waste Incinerated (Weight)
    unit: Gg Waste
    width: 24
    input: amount
    plausible: [0, 20_000]
    slips: [{times: 0.001, unit: tonnes, above: 20_000}]
    hint: Thousands of tonnes.
  B:
    field: carbon_fraction
    heading: Fossil Carbon Content of Fossil Liquid Waste
    symbol: CL
    unit: (fraction)
    width: 24
    input: fraction
    hint: A fraction of the wet weight. See Table 5.2.
    default: {parameter: liquid_carbon, tier: true}
  C:
    field: oxidation_fraction
    heading: Oxidation Factor for Fossil Liquid Waste of type /{i}
    symbol: OF
    unit: (fraction)
    width: 24
    input: fraction
    hint: See Table 5.2.
    default: {parameter: incineration_oxidation}
  D: {heading: Conversion Factor, unit: 44/12, constant: 44/12}
  E:
    field: fossil_gg_co2
    heading: Fossil CO_{2} Emissions
    unit: (Gg CO_{2})
    printed: E = A x B x C x D
    equation: "5.3"
    total: true
beside:
  energy_fraction:
    heading: Share burnt with energy recovery
    unit: (fraction)
    input: fraction
    optional: true
    hint: Its emissions belong to the Energy sector, and the front sheet subtracts them.
  energy_gg:
    heading: "Memo: fossil CO_{2} from burning for energy"
    unit: (Gg CO_{2})
    formula: E * energy_fraction
    total: true
checks:
  - rule: energy-in-total
    each: row
    when: says(waste, "$for_energy")
    value: E - energy_gg
    at_most: 0
    blame: A
    mend: {energy_fraction: 1}
    live: false
    say: The name says that this waste is burnt for energy, but {value} Gg of its emissions count in the Waste sector.
