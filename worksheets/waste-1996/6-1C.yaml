name: Worksheet 6-1C
tab: 6-1C
page: Worksheet 6-1C
spare: true
table: sites
header:
  Module: Waste
  Submodule: Methane Correction Factor
  Worksheet: 6-1C (Supplemental)
  Sheet: 1 of 1
step: ""
rows:
  - new: {site: sites}
    listed: [[Managed], [Unmanaged - deep (≥ 5m waste)], [Unmanaged - shallow (< 5m waste)]]
labels:
  site:
    heading: Type of Site
    width: 36
    choices: sites_1996
    plain: true
    means:
      Unmanaged - deep (≥ 5m waste): unmanaged deep.*
      Unmanaged - shallow (< 5m waste): unmanaged shallow.*
columns:
  W:
    field: waste_fraction
    heading: Proportion of Waste (by weight) for Each Type of SWDSs
    width: 28
    input: fraction
    hint: The proportions must sum to 1. If they are unknown, leave them empty and type 1 in the Total row.
  X:
    field: mcf_fraction
    heading: Methane Correction Factor (MCF)
    width: 28
    input: fraction
    default: {parameter: site_mcf_1996, by: site, tier: true}
    hint: See Table 6-2.
  Y:
    field: weighted_mcf_fraction
    heading: Weighted Average MCF for Each Type of SWDS
    width: 28
    printed: Y = W x X
checks:
  - rule: shares-sum
    value: total(sites.W)
    equals: 1
    within: 0.005
    blame: W
    say: The proportions sum to {value}, not 1.
foot:
  under: Total
  table: all_sites
  columns:
    W:
      field: waste_fraction
      heading: Proportion of waste, in all
      input: fraction
      optional: true
      offer: total(sites.W)
      hint: Type 1 here if the shares of the sites are unknown.
    X:
      field: mcf_fraction
      heading: MCF where the split of sites is unknown
      input: fraction
      optional: true
      default: {parameter: site_mcf_1996, otherwise: unknown}
      remark: This is not a sum. It is the default that applies if the shares of the sites are unknown.
      hint: It counts only where the rows above are empty.
    Y:
      field: weighted_mcf_fraction
      heading: Weighted average MCF
      formula: first(total(sites.Y), W * X)
      typed: true
