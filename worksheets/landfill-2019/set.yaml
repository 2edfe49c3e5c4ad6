extends: landfill-2006
source: 2019 Refinement to the 2006 IPCC Guidelines for National Greenhouse Gas Inventories
edition: "2019"
short: 4A 2019
words: {edition: "2019", guidelines: 2019 Refinement, of_edition: ""}

reference:
  IPCC defaults: [2019 2.4a, 2019 3.0, 2019 3.1, 2019 3.5, 2006 2.4, 2006 Section 2.3.2, 2006 2.5, 2006 2.6, 2006 Section 3.2.3, 2006 3.2, 2006 3.3]
  IPCC regions: [2019 2.1, 2019 2.3]
