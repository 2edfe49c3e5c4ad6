name: Supplement on 4D3 CH4
tab: 4D3 CH4
spare: true
table: other_wastewater_ch4
header:
  Sector: Waste
  Category: Other Wastewater
  Category Code: 4D3
  Sheet: Supplement S5 CH_{4} from Other Wastewater, by the Country's Own Factors
step: NOT PART OF THE PRINTED WORKSHEETS
rows:
  - new: {activity: other_wastewater}
closing: Add as needed
labels:
  activity:
    heading: Activity
    width: 36
    hint: Type the name of the activity. It must not be counted in another category.
  unit:
    heading: Unit of the activity
    width: 20
    optional: true
    detail: true
    hint: Any unit, such as m3 or tonnes. The factors are per unit.
columns:
  A:
    field: amount_per_year
    heading: Amount of the activity
    unit: (units/yr)
    width: 26
    input: amount
    hint: In the unit at the left.
  B:
    field: ef_kg_per_unit
    heading: Country's own factor^{1}
    unit: (kg CH_{4}/unit)
    width: 26
    input: factor
    tier: true
    hint: In kg of the gas, after any recovery. Type NA if the activity emits none of this gas.
  C:
    field: emissions_gg
    heading: Methane from this activity
    unit: (Gg CH_{4}/yr)
    width: 26
    printed: C = A x B x 10^{-6}
    total: true
beside:
  key: {heading: Name that later sheets look up, joins: [activity, unit]}
footnotes:
  - ^{1} The IPCC has no default. Give the factor's source beside the frame.
