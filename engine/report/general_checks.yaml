# The general QC checks of the 2006 Volume 1, Table 6.1, which the 2019 Refinement keeps.
# Each has the audit's rules that serve it, and what is left for a person. A rule that is not named
# goes with its family, and the rules of a method with the check that says `methods: true`.

- check: Assumptions and sources are documented
  families: [Documentation]
  by_hand: Read each source, and check that it supports its figure and is kept in the archive.

- check: Inputs are copied without mistakes
  families: [Inputs]
  by_hand: Compare a sample of the inputs with the original publications. No program can tell that a reasonable-looking figure is wrong.

- check: Emissions are calculated correctly
  families: [Formulas, Second opinion, Own layouts, The method in reporting tables]
  methods: true
  by_hand: Check the formulas of any sheets of your own, and that the method suits the country.

- check: Units and conversion factors are right
  families: [Units]
  rules: [unit-slip, wrong-basis, constant-wrong]
  by_hand: Check that each source gives its figure in the unit that the worksheet asks for.

- check: The files are in good order
  families: [The file]
  by_hand: Check that these are the final versions of the files.

- check: Categories use the same data
  families: [The sector]
  rules: [inputs-differ]
  by_hand: Compare with the Energy and Agriculture sectors, for waste and gas that are burnt for energy and for sludge on fields.

- check: Data pass correctly from step to step
  families: [Around the forms, Reporting tables, Against reporting tables]
  rules: [link-wrong, total-wrong]
  by_hand: Check the figures again after they are copied into the UNFCCC's tool.

- check: Uncertainties are estimated correctly
  by_hand: Check that the ranges suit the country's data, and record who gave any expert judgement.

- check: The time series is consistent
  rules: [factor-changed, method-changed, year-copied, year-repeated, series-gap, gaps-filled]
  by_hand: Check that each technique for gaps suits its series, and that recalculations cover all years.

- check: The inventory is complete
  rules: [not-estimated, missing-input, form-missing, year-missing, source-appears, source-vanishes, source-denied, key-unexplained]
  by_hand: Look for sources that are missing from the workbook, and explain each NE and IE.

- check: Trends have no sudden jumps
  families: [Across years]
  rules: [series-jump]
  by_hand: Explain each large change, even a gradual one, and compare with similar countries.

- check: Records are kept and archived
  by_hand: Archive the workbook, its sources and this record, and have someone who is not the compiler review them.
