name: Worksheet 6-1
tab: 6-1
page: Worksheet 6-1
table: disposal
header:
  Module: Waste
  Submodule: Methane Emissions from Solid Waste Disposal Sites
  Worksheet: 6-1
  Sheet: 1 of 1
step: {A: STEP 1, B: STEP 2, C: STEP 3, J: STEP 4}
rows:
  - new: {"": single}
columns:
  A:
    field: waste_gg
    heading: Total Annual MSW Disposed to SWDSs
    unit: (Gg MSW)
    width: 13
    input: amount
    link: first(total(generation.E), total(disposal_rate.C))
    confused: {with: total(disposal_rate.C), rule: two-estimates}
    parts: true
    plausible: [0, 500_000]
    slips: [{times: 0.001, unit: tonnes, above: 500_000}]
    hint: Type it if it is known. Otherwise fill Worksheet 6-1A or 6-1B.
  B:
    field: mcf_fraction
    heading: Methane Correction Factor
    width: 11
    input: fraction
    link: total(all_sites.Y)
    cited: {parameter: site_mcf_1996}
    hint: From Worksheet 6-1C. Type it only if that sheet is empty.
  C:
    field: doc_fraction
    heading: Fraction of DOC in MSW
    width: 10
    input: fraction
    cited: {parameter: doc_1996, by_place: true}
    offer: total(composition.C)
    hint: A fraction of the wet weight. Type it (see Table 6-1), or fill the sheet "DOC by composition".
  D:
    field: docf_fraction
    heading: Fraction of DOC which Actually Degrades
    width: 11
    input: fraction
    default: {parameter: docf_1996}
    hint: The default is 0.77.
  E:
    field: ch4_fraction_of_gas
    heading: Fraction of Carbon Released as Methane
    width: 11
    input: fraction
    default: {parameter: ch4_fraction_1996}
    hint: The default is 0.5.
  F: {heading: Conversion Ratio, unit: 16/12, width: 11, constant: 16/12}
  G:
    field: potential_gg_ch4_per_gg
    heading: Potential Methane Generation Rate per Unit of Waste
    unit: (Gg CH_{4}/Gg MSW)
    width: 19
    printed: G = (C x D x E x F)
    equation: "1"
  H:
    field: realised_gg_ch4_per_gg
    heading: Realised (Country-specific) Methane Generation Rate per Unit of Waste
    unit: (Gg CH_{4}/Gg MSW)
    width: 17
    printed: H = (B x G)
    equation: "1"
  # The print has no column I.
  J:
    field: generated_gg_ch4
    heading: Gross Annual Methane Generation
    unit: (Gg CH_{4})
    width: 12
    printed: J = (H x A)
    equation: "1"
  K:
    field: recovered_gg_ch4
    heading: Recovered Methane per Year
    unit: (Gg CH_{4})
    width: 11
    input: amount
    optional: true
    hint: Flared or used, in thousands of tonnes.
  L:
    heading: Net Annual Methane Generation
    unit: (Gg CH_{4})
    width: 12
    printed: L = (J - K)
    equation: "1"
  M:
    field: unoxidised_fraction
    heading: One Minus Methane Oxidation Correction
    width: 11
    input: fraction
    default: {parameter: unoxidised_1996}
    hint: 1 - OX, so 1 where nothing is oxidised.
  N:
    field: emissions_gg_ch4
    heading: Net Annual Methane Emissions
    unit: (Gg CH_{4})
    width: 12
    printed: N = (L x M)
    equation: "1"
checks:
  - rule: recovery-above-generation
    each: row
    value: K
    at_most: J
    blame: K
    say: Recovery is {value} Gg, but only {limit} Gg is generated, so emissions are negative.
  - rule: oxidation-for-its-rest
    each: row
    value: M
    at_least: 0.5
    blame: M
    mend: {M: 1}
    say: It is {value}, so most of the methane would be oxidised. The effect is compared with a value of 1.
