name: Parameters
tab: Parameters
page: After the IPCC Waste Model
table: settings
header:
  Sector: Waste
  Category: Solid Waste Disposal, by the $guidelines
  Category Code: 4A
  Sheet: Parameters of the whole model
step: STEP 1
rows:
  - fixed: [""]
columns:
  A:
    field: first_year
    heading: Starting year
    width: 20
    input: year
    hint: Set it first. If you change it later, the figures stay in their rows, and so move to other years.
  B:
    field: last_year
    heading: Last year
    width: 14
    input: year
    hint: The last year with activity data. It may be a projection.
  C:
    field: option
    heading: MSW by composition or in bulk
    input: choice
    options: [composition, bulk, modelled elsewhere]
    hint: With "composition" each component decays at its own rate. With "modelled elsewhere" you type the methane on the sheet CH4_generated.
  D:
    field: climate
    heading: Climate zone^{1}
    input: choice
    options: [dry temperate, wet temperate, dry tropical, wet tropical]
    hint: It selects the default decay rates.
  E:
    field: delay_months
    heading: Delay time
    unit: months
    width: 14
    input: factor
    default: {parameter: delay}
    plausible: [0, 6]
    hint: From deposition to the start of decay, 0 to 6 months.
  F:
    field: ch4_fraction_of_gas
    heading: Fraction of methane in developed gas
    symbol: (F)
    unit: fraction
    input: fraction
    default: {parameter: landfill_ch4_fraction}
    hint: By volume, in the gas as it is generated.
  G:
    heading: Conversion factor, C to CH_{4}
    symbol: 16/12
    width: 16
    constant: 16/12
footnotes:
  - ^{1} A temperate or boreal zone has a mean temperature up to 20 °C, and is wet if rain exceeds potential evapotranspiration. A tropical zone is wet if it has 1000 mm of rain a year or more.
  - With the option "modelled elsewhere" nothing decays here. Type the methane from your own model on the sheet CH4_generated.
needs: [{any: [B]}, {any: [E], unless: modelled elsewhere}, {any: [F], unless: modelled elsewhere}]
checks:
  - rule: delay-too-long
    each: row
    value: E
    at_most: 6
    blame: E
    say: A delay of {value} months gives a negative decay in the year of deposition.
