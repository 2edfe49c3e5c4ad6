name: Site shares of $waste
tab: $tab
page: After the IPCC Waste Model
table: $table
header:
  Sector: Waste
  Category: Solid Waste Disposal, by the $guidelines
  Category Code: 4A
  Sheet: Distribution of $waste by type of site, and its weighted MCF
step: STEP 2
rows:
  - years: true
columns:
  A: &share
    group: Site shares
    field: unmanaged_shallow_fraction
    heading: "Unmanaged, shallow"
    unit: fraction
    width: 15
    input: fraction
    optional: true
    carried: true
    hint: The part of the year's waste that goes to such sites. Later years keep this value until you type another.
  B: {<<: *share, field: unmanaged_deep_fraction, heading: "Unmanaged, deep"}
  C: {<<: *share, field: managed_anaerobic_fraction, heading: "Managed, anaerobic"}
  D: {<<: *share, field: semi_aerobic_fraction, heading: "Managed well, semi-aerobic"}
  E: {<<: *share, field: poor_semi_aerobic_fraction, heading: "Managed poorly, semi-aerobic"}
  F: {<<: *share, field: active_aeration_fraction, heading: "Managed well, active aeration"}
  G: {<<: *share, field: poor_active_aeration_fraction, heading: "Managed poorly, active aeration"}
  H: {<<: *share, field: uncategorised_fraction, heading: "Uncategorised"}
  T:
    heading: Distribution check
    unit: (= 1)
    width: 13
    printed: T = A + ... + H
    formula: A + B + C + D + E + F + G + H
    information: true
  MCF:
    field: mcf_fraction
    heading: Weighted average MCF
    unit: fraction
    printed: MCF = sum of share x MCF
    formula: >-
      A * the(site_types.$mcf, "Unmanaged, shallow") +
      B * the(site_types.$mcf, "Unmanaged, deep") +
      C * the(site_types.$mcf, "Managed, anaerobic") +
      D * the(site_types.$mcf, "Managed well, semi-aerobic") +
      E * the(site_types.$mcf, "Managed poorly, semi-aerobic") +
      F * the(site_types.$mcf, "Managed well, active aeration") +
      G * the(site_types.$mcf, "Managed poorly, active aeration") +
      H * the(site_types.$mcf, "Uncategorised")
beside:
  managed:
    heading: Part of the decomposable carbon at managed sites
    unit: fraction
    formula: >-
      part(C * the(site_types.$mcf, "Managed, anaerobic") +
      D * the(site_types.$mcf, "Managed well, semi-aerobic") +
      E * the(site_types.$mcf, "Managed poorly, semi-aerobic") +
      F * the(site_types.$mcf, "Managed well, active aeration") +
      G * the(site_types.$mcf, "Managed poorly, active aeration"), MCF)
  unmanaged:
    heading: Part of the decomposable carbon at unmanaged sites
    unit: fraction
    formula: >-
      part(A * the(site_types.$mcf, "Unmanaged, shallow") +
      B * the(site_types.$mcf, "Unmanaged, deep"), MCF)
  uncategorised:
    heading: Part of the decomposable carbon at uncategorised sites
    unit: fraction
    formula: >-
      part(H * the(site_types.$mcf, "Uncategorised"), MCF)
checks:
  - rule: site-shares-sum
    each: row
    value: T
    equals: 1
    within: 0.005
    blame: T
    also_under: modelled elsewhere  # The shares still divide the amounts in the reporting tables.
    say: The shares of the site types sum to {value}, not 1.
