name: Industrial streams
tab: Industrial_streams
table: industrial_streams
optional: true
room: [streams, 1]
header:
  Sector: Waste
  Category: Solid Waste Disposal, by the $guidelines
  Category Code: 4A
  Sheet: Further streams of industrial waste
step: OPTIONAL
rows:
  - fixed: [Stream 1, Stream 2, Stream 3, Stream 4, Stream 5, Stream 6, Stream 7, Stream 8]
labels:
  stream: {heading: "Stream^{1}", width: 16}
  name: {heading: Your name for it, optional: true, hint: It is shown on the stream's own tab.}
  industry:
    heading: Industry of Table 2.5
    width: 38
    optional: true
    choices: industrial_wastes
    hint: Choose one to get its default DOC, or leave it empty and type your own DOC.
columns:
  A:
    field: doc_fraction
    heading: Degradable organic carbon^{2}
    symbol: (DOC)
    unit: fraction of wet weight
    input: fraction
    default: {parameter: doc, by: industry}
    hint: A fraction of the wet weight. A DOC that changes over the years goes on the stream's own tab.
  B:
    field: docf_fraction
    heading: Fraction of DOC dissimilated^{3}
    symbol: (DOC_{f})
    unit: fraction
    input: fraction
    offer: the(waste_types.B, "Industrial waste")
    cited: {parameter: docf$of_edition}
    hint: The value for industrial waste on the sheet Waste_types is suggested.
  C:
    field: k_per_year
    heading: Methane generation rate constant^{3}
    symbol: (k)
    unit: 1/yr
    input: factor
    offer: the(waste_types.E, "Industrial waste")
    cited: {parameter: k}
    hint: The value for industrial waste on the sheet Waste_types is suggested. Wood and paper decay more slowly (Table 3.3).
footnotes:
  - ^{1} Type each stream's amounts on its own tab, such as Stream_1. They are added to the amounts on the sheet Activity_industrial, so do not include them there. For more tabs, make a copy of the workbook with more streams (up to 8).
  - ^{2} Table 2.5 has no DOC for petroleum products, solvents and plastics. It prints the DOC of rubber in brackets, as natural rubber is unlikely to decay.
  - ^{3} The IPCC gives no values by industry. The values for industrial waste on the sheet Waste_types are suggested.
