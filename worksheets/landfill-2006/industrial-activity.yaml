name: Industrial activity
tab: Activity_industrial
page: After the IPCC Waste Model
table: industrial_activity
header:
  Sector: Waste
  Category: Solid Waste Disposal, by the $guidelines
  Category Code: 4A
  Sheet: Industrial waste activity data
step: STEP 3
rows:
  - years: true
columns:
  A:
    field: gdp_million_dollars
    heading: GDP
    unit: $ millions
    input: amount
    steady: 5
    hint: GDP or another driver, in the same unit as the generation rate. Give it for every year.
  B:
    field: waste_gg_per_million_dollars
    heading: Waste generation rate
    unit: Gg/$m GDP/yr
    input: factor
    carried: true
    hint: Later years keep this value until you type another. Type NO in the first year if there is no such waste.
  C:
    field: waste_gg
    heading: Total industrial waste
    unit: Gg
    printed: C = A x B
    offer: A * B
    input: amount
    hint: Type over it if the amount is known.
  D:
    field: to_swds_fraction
    heading: Part sent to SWDS
    unit: fraction
    input: fraction
    carried: true
    hint: The share that goes to solid waste disposal sites. Later years keep this value until you type another.
  E:
    field: to_swds_gg
    heading: Total to SWDS
    unit: Gg
    printed: E = C x D
    offer: C * D
    input: amount
    hint: Type over it if the amount is known.
