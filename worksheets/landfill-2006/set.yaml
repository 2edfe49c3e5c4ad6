title: Solid Waste Disposal
source: 2006 IPCC Guidelines for National Greenhouse Gas Inventories
page_header: "Volume 5: Waste, Chapter 3: Solid Waste Disposal"
edition: "2006"
short: 4A 2006
more_rows: >-
  Set the starting and the last year on the sheet Parameters, and every sheet follows. Do not sort,
  insert or delete rows. Later years keep a share or a rate until you type another.

# What `$name` stands for in every sheet.
words: {edition: "2006", guidelines: 2006 Guidelines, of_edition: _2006}

sheets:
  - parameters
  - waste-types
  - yearly-doc
  - site-types
  - {file: site-shares, table: site_shares, tab: MCF, waste: MSW, mcf: A}
  - {file: site-shares, table: industrial_site_shares, tab: MCF_industrial, waste: industrial waste, mcf: B}
  - activity
  - industrial-activity
  - deposits
  - industrial-streams
  - {file: stream, number: 1, sites: industrial_site_shares}
  - {file: stream, number: 2, sites: industrial_site_shares}
  - {file: stream, number: 3, sites: industrial_site_shares}
  - {file: stream, number: 4, sites: industrial_site_shares}
  - {file: stream, number: 5, sites: industrial_site_shares}
  - {file: stream, number: 6, sites: industrial_site_shares}
  - {file: stream, number: 7, sites: industrial_site_shares}
  - {file: stream, number: 8, sites: industrial_site_shares}
  - generation
  - recovery
  - results
  - subcategories
  - stored-carbon
  - {file: decay, table: food, tab: Food, waste: Food waste, amount: A, doc: K, sites: site_shares, only: composition}
  - {file: decay, table: garden, tab: Garden, waste: Garden, amount: B, doc: L, sites: site_shares, only: composition}
  - {file: decay, table: paper, tab: Paper, waste: Paper, amount: C, doc: M, sites: site_shares, only: composition}
  - {file: decay, table: wood, tab: Wood, waste: Wood and straw, amount: D, doc: N, sites: site_shares, only: composition}
  - {file: decay, table: textiles, tab: Textiles, waste: Textiles, amount: E, doc: O, sites: site_shares, only: composition}
  - {file: decay, table: nappies, tab: Nappies, waste: Disposable nappies, amount: F, doc: P, sites: site_shares, only: composition}
  - {file: decay, table: sludge, tab: Sludge, waste: Sewage sludge, amount: G, doc: Q, sites: site_shares, only: ""}
  - {file: decay, table: msw, tab: MSW, waste: Bulk MSW, amount: H, doc: R, sites: site_shares, only: bulk}
  - {file: decay, table: industrial, tab: Industry, waste: Industrial waste, amount: J, doc: S, sites: industrial_site_shares, only: ""}
  - ranges

series: {table: settings, first: A, last: B, option: C}
layouts: [waste-model]

rooms:
  years: {count: 151}
  ranges: {count: 12}
  streams: {count: 3}

reference:
  IPCC defaults: [2006 2.4, 2006 Section 2.3.2, 2006 2.5, 2006 2.6, 2006 Section 3.2.3, 2006 3.1, 2006 3.2, 2006 3.3, 2006 3.5]
  IPCC regions: [2006 2.1, 2006 2.3]

totals:
  - category: 4A
    gas: CH4
    if_key: Figure 3.1 asks for the country's own data on current and past disposal
    title: Solid waste disposal
    parts:
      All sites: same(results.M)
    details:
      4A1: {title: "of which 4A1, managed sites, Gg", of: same(subcategories.J)}
      4A2: {title: "of which 4A2, unmanaged sites, Gg", of: same(subcategories.K)}
      4A3: {title: "of which 4A3, uncategorised sites, Gg", of: same(subcategories.L)}
      stored_carbon: {title: "For information: carbon stored, Gg C", of: same(stored_carbon.K)}

facts:
  - {kind: population, category: 4A, of: same(activity.A) * 10**6}
  - {kind: generated, category: 4A, of: same(activity.C)}
  - kind: treated
    category: 4A
    of: >-
      first(same(deposits.H), same(deposits.A) + same(deposits.B) + same(deposits.C)
      + same(deposits.D) + same(deposits.E) + same(deposits.F) + same(deposits.I))
  - {kind: sludge-in, category: 4A, of: same(deposits.G)}

rules:
  site-shares-sum:
    severity: error
    explanation: Each year's shares of the site types sum to 1, within 0.005 for rounding.
    reference: 2006 Table 3.1
    cure: Correct the shares.
    flag: Shares do not add up.
    front: Shares sum to 1
  composition-sum:
    severity: error
    explanation: Each year's composition, with its inert part, sums to 1, within 0.005 for rounding.
    reference: 2006 Table 2.3
    cure: Correct the shares of the components, or of the inert waste.
    flag: Shares do not add up.
    front: Shares sum to 1
  recovery-above-generation:
    severity: error
    explanation: No more methane is recovered than is generated, as emissions are never negative.
    reference: 2006 Equation 3.1
    cure: Check that it is Gg of methane, and not of landfill gas, and that no waste is left out.
    flag: Recovery above generation.
    front: No emission is negative
  recovery-split:
    severity: error
    explanation: Methane flared and methane used for energy sum to the methane recovered.
    reference: 2006 Section 3.2.3
    cure: Make the two parts sum to the methane recovered.
    flag: Flared and used differ from A.
    front: Recovery and oxidation fit the sites
  oxidation-unmanaged:
    severity: warning
    explanation: Methane is oxidised only at managed sites, under a cover of soil or compost.
    reference: 2006 Table 3.2
    cure: Multiply OX by the share of the methane that comes from managed sites, or document the measurements.
    flag: Oxidation on unmanaged sites.
    front: Recovery and oxidation fit the sites
  delay-too-long:
    severity: error
    explanation: The delay is 0 to 6 months. The equations are not valid for a longer delay.
    reference: 2006 Section 3.2.3 and Annex 3A.1
    cure: Use a delay of 0 to 6 months.
    flag: The delay is above 6 months.
    front: No emission is negative
  history-short:
    severity: warning
    instead: {note: "there are 50 years of deposits or more"}
    explanation: Deposits go back 3 to 5 half-lives. If they go back less, but at least 50 years, this is only a note.
    reference: 2006 Sections 3.1 and 3.2.2
    cure: Enter the earlier years. If there are no data, estimate them from population or GDP.
  k-outside-zone:
    severity: warning
    explanation: The decay rate is within the range for its waste type and climate zone.
    reference: 2006 Table 3.3
    cure: Check the zone and the rate, and give its source.
  generation-not-checked:
    severity: warning
    instead: {note: every year names its source}
    explanation: Methane from another model has that model as its source, because the audit cannot check it.
    reference: 2006 Sections 3.2.1 and 3.8
    cure: Give the model and its documentation in the column Source. A source also applies to the later years.
  generation-unused:
    severity: warning
    explanation: Methane generated is typed only with the option "modelled elsewhere".
    reference: 2006 Equation 3.1
    cure: Choose that option on the sheet Parameters, or clear the figures.
    flag: Not used with this option.
    front: Methane generated is typed only if it is used
  industrial-docf:
    severity: note
    explanation: Industrial waste has the DOCf of bulk waste, unless its composition is known.
    reference: 2019 Table 3.0
    cure: The totals use this value. Confirm it, or use 0.5.
