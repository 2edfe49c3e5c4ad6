name: DOC by year
tab: DOC_by_year
table: yearly_doc
optional: true
header:
  Sector: Waste
  Category: Solid Waste Disposal, by the $guidelines
  Category Code: 4A
  Sheet: Degradable organic carbon by year of deposition
step: {"": "OPTIONAL: YOUR OWN DOC", K: DOC USED}
rows:
  - years: true
columns:
  A: &own
    field: food_doc_fraction
    heading: Food^{1}
    unit: fraction
    width: 10
    input: fraction
    optional: true
    carried: true
    replaces: true
    cited: {parameter: doc}
    hint: A fraction of the wet waste deposited in this year. Later years keep this value until you type another. Type NA to go back to the DOC of the sheet Waste_types.
  B: {<<: *own, field: garden_doc_fraction, heading: Garden}
  C: {<<: *own, field: paper_doc_fraction, heading: Paper}
  D: {<<: *own, field: wood_doc_fraction, heading: Wood}
  E: {<<: *own, field: textiles_doc_fraction, heading: Textile}
  F: {<<: *own, field: nappies_doc_fraction, heading: Nappies}
  G: {<<: *own, field: sludge_doc_fraction, heading: Sludge}
  H: {<<: *own, field: msw_doc_fraction, heading: Bulk MSW}
  J: {<<: *own, field: industrial_doc_fraction, heading: Industrial}
  K: &used
    field: food_doc_used_fraction
    heading: "Food, DOC used"
    unit: fraction
    width: 10
    formula: either(A, the(waste_types.A, "Food waste"))
  L: {<<: *used, field: garden_doc_used_fraction, heading: "Garden, DOC used", formula: 'either(B, the(waste_types.A, "Garden"))'}
  M: {<<: *used, field: paper_doc_used_fraction, heading: "Paper, DOC used", formula: 'either(C, the(waste_types.A, "Paper"))'}
  N: {<<: *used, field: wood_doc_used_fraction, heading: "Wood, DOC used", formula: 'either(D, the(waste_types.A, "Wood and straw"))'}
  O: {<<: *used, field: textiles_doc_used_fraction, heading: "Textile, DOC used", formula: 'either(E, the(waste_types.A, "Textiles"))'}
  P: {<<: *used, field: nappies_doc_used_fraction, heading: "Nappies, DOC used", formula: 'either(F, the(waste_types.A, "Disposable nappies"))'}
  Q: {<<: *used, field: sludge_doc_used_fraction, heading: "Sludge, DOC used", formula: 'either(G, the(waste_types.A, "Sewage sludge"))'}
  R: {<<: *used, field: msw_doc_used_fraction, heading: "Bulk MSW, DOC used", formula: 'either(H, the(waste_types.A, "Bulk MSW"))'}
  S: {<<: *used, field: industrial_doc_used_fraction, heading: "Industrial, DOC used", formula: 'either(J, the(waste_types.A, "Industrial waste"))'}
footnotes:
  - ^{1} A DOC applies to the waste of that year and of later years, until you type another. Where there is no number, the DOC of the sheet Waste_types is used.
