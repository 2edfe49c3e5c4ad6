name: Supplement on DOC by composition
tab: DOC by composition
spare: true
table: composition
header:
  Module: Waste
  Submodule: Degradable Organic Carbon from the Composition of MSW (Equation 2)
  Worksheet: Supplement to 6-1
  Sheet: 1 of 1
step: NOT PART OF THE PRINTED WORKSHEETS
rows:
  - new: {stream: streams}
    listed: [[Paper and textiles], [Garden and other non-food putrescibles], [Food waste], [Wood and straw]]
labels:
  stream: {heading: Waste Stream, width: 40, choices: streams_1996}
columns:
  A:
    field: composition_fraction
    heading: Share of the Stream in MSW^{1}
    unit: (fraction of wet weight)
    width: 28
    input: fraction
    hint: A fraction, though Equation 2 is in per cent. The rest of the waste has no DOC.
  B:
    field: doc_fraction
    heading: DOC of the Stream
    unit: (fraction of wet weight)
    width: 28
    input: fraction
    default: {parameter: stream_doc_1996, by: stream}
    hint: See Table 6-3.
  C:
    field: weighted_doc_fraction
    heading: DOC that the Stream Adds to MSW^{2}
    unit: (fraction of wet weight)
    width: 28
    printed: C = A x B
    equation: "2"
    total: true
footnotes:
  - ^{1} The share in the MSW that is disposed of in SWDSs.
  - ^{2} Column C of Worksheet 6-1 takes this total.
checks:
  - rule: shares-sum
    value: sum(composition.A)
    at_most: 1
    within: 0.005
    blame: A
    say: The streams' shares sum to {value}, above 1.
