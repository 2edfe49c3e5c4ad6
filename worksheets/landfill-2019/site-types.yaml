name: Site types
tab: Site_types
page: After the IPCC Waste Model
table: site_types
header:
  Sector: Waste
  Category: Solid Waste Disposal, by the $guidelines
  Category Code: 4A
  Sheet: Methane correction factor of each type of site
step: STEP 2
rows:
  - fixed: [
      "Unmanaged, shallow", "Unmanaged, deep", "Managed, anaerobic",
      "Managed well, semi-aerobic", "Managed poorly, semi-aerobic",
      "Managed well, active aeration", "Managed poorly, active aeration", Uncategorised,
    ]
labels:
  site: {heading: Type of site, width: 36, choices: site_types_$edition}
columns:
  A:
    field: mcf_fraction
    heading: For MSW and sludge
    symbol: (MCF)
    unit: fraction
    width: 28
    input: fraction
    default: {parameter: swds_mcf$of_edition, by: site}
    hint: The part of the waste that decays without air.
  B:
    field: industrial_mcf_fraction
    heading: For industrial waste
    symbol: (MCF)
    unit: fraction
    width: 28
    input: fraction
    default: {parameter: swds_mcf$of_edition, by: site}
    hint: The part of the waste that decays without air.
needs: [{any: [A], unless: modelled elsewhere}]
