like: decay
name: Industrial stream $number
tab: Stream_$number
page: null
table: stream_$number
optional: true
room: [streams, $number]
header:
  Sheet: "Methane calculation from: Industrial stream $number"
named: the(industrial_streams.name, "Stream $number")
only: null
unless: modelled elsewhere
above:
  DOC: {link: 'the(industrial_streams.A, "Stream $number")'}
  DOCf: {link: 'the(industrial_streams.B, "Stream $number")'}
  k: {link: 'the(industrial_streams.C, "Stream $number")'}
columns:
  W:
    link: null
    only: null
    unless: null
    input: amount
    optional: true
    plausible: [0, 1000000]
    steady: 5
    slips: [{times: 0.001, unit: tonnes, above: 1000000}]
    hint: Wet weight. Give it for every year from the first, and type NO for the years after the last deposit.
  Y:
    field: doc_fraction
    heading: DOC by year^{1}
    unit: fraction
    width: 12
    input: fraction
    optional: true
    carried: true
    replaces: true
    cited: {parameter: doc}
    hint: Optional. Later years keep this value until you type another. Type NA to go back to the DOC above.
  U:
    field: doc_used_fraction
    heading: DOC used
    unit: fraction
    width: 14
    printed: U = Y, or else DOC
    formula: either(Y, DOC)
  MCF: {link: same(industrial_site_shares.MCF)}
  D:
    printed: D = W * U * DOCf * MCF
    formula: null
    unless: modelled elsewhere
  B: {}
  C: {}
  H: {}
  E: {}
  Q: {}
  S:
    field: stored_gg_c
    heading: Long-term stored C
    unit: Gg C
    width: 28
    printed: S = W * U * (1 - DOCf) * MCF
    equation: 3A1.19
    information: true
    unless: modelled elsewhere
outcome: Q
footnotes:
  - ^{1} Optional. It applies to the waste of that year and of later years, until you type another.
