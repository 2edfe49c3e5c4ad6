name: Worksheet 6-3, sheet 1 of 4
tab: 6-3 sheet 1
page: Worksheet 6-3
table: industries
header:
  Module: Waste
  Submodule: Methane Emissions from Industrial Wastewater and Sludge Handling
  Worksheet: 6-3
  Sheet: 1 of 4 Total Organic Wastewater and Sludge
step: STEP 1
rows:
  - new: {industry: industries}
    listed: [
      [Iron and Steel], [Non-ferrous metals], [Fertiliser],
      ["Food & Beverage: Canneries"], ["Food & Beverage: Beer"], ["Food & Beverage: Wine"],
      ["Food & Beverage: Meatpacking"], ["Food & Beverage: Dairy products"], ["Food & Beverage: Sugar"],
      ["Food & Beverage: Fish processing"], ["Food & Beverage: Oil & grease"], ["Food & Beverage: Coffee"],
      ["Food & Beverage: Soft drinks"], ["Food & Beverage: Other"],
      ["Paper & Pulp: Paper"], ["Paper & Pulp: Pulp"], ["Paper & Pulp: Other"],
      [Petroleum refining/Petrochemicals], [Bleaching], [Dying], ["Bleaching and dying: Other"],
      [Rubber], [Other],
    ]
labels:
  industry: {heading: "", width: 36, plain: true, nested: true, hint: Type a name. You then choose it as the source on sheet 2.}
columns:
  A:
    field: product_tonnes_per_year
    heading: Total Industrial Output
    unit: (t/yr)
    width: 15
    input: amount
    plausible: [0, 2_000_000_000]
    hint: Tonnes of product.
  B:
    field: cod_kg_per_m3
    heading: Degradable Organic Component
    unit: (kg COD/m^{3} wastewater)
    width: 16
    input: factor
    cited: {parameter: cod_1996, tier: true, by_place: true}
    plausible: [0.05, 150]
    hint: In kg/m3, which is mg/l divided by 1,000. See Table 6-6.
  C:
    field: wastewater_m3_per_tonne
    heading: Wastewater Produced
    unit: (m^{3}/tonne product)
    width: 15
    input: factor
    cited: {parameter: wastewater_volume_1996, by_place: true}
    hint: See Table 6-6.
  D:
    field: sludge_fraction
    heading: Fraction of Degradable Organic Component Removed as Sludge
    width: 18
    input: fraction
    optional: true
    default: {parameter: sludge_fraction_1996, ranged: false}
    hint: The default is 0.
  E:
    field: wastewater_kg_cod_per_year
    heading: Total Organic Wastewater from Industrial Source
    unit: (kg COD/yr)
    width: 23
    printed: E = [A x B x C x (1-D)]
    total: true
  F:
    field: sludge_kg_cod_per_year
    heading: Total Organic Sludge from Industrial Source
    unit: (kg COD/yr)
    printed: F = (A x B x C x D)
    total: true
outcome: E
