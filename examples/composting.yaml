# Composting in the United States. composting.csv has the amounts of 1990 to 2017:
#   wastesheets fill examples/composting.yaml --series examples/composting.csv -o composting
format: 1
country: United States
year: 2017
notes: >-
  Amounts from US EPA, Inventory of U.S. Greenhouse Gas Emissions and Sinks 1990-2017, Table 7-20.
  The results are those of its Table 7-19.
waste-2006:

  biological_ch4:
    - system: Composting
      waste: Municipal solid waste
      basis: wet
      waste_gg: 21503
      ef_g_ch4_per_kg: 4
      recovered_gg_ch4: 0
      source: "Amount: US EPA, Table 7-20. Factor: 2006 IPCC Guidelines, Table 4.1"

  biological_n2o:
    - system: Composting
      waste: Municipal solid waste
      basis: wet
      ef_g_n2o_per_kg: 0.3
      source: The factor that gives the US EPA's Table 7-19, which 0.24 does not
