# The waste tables of the UNFCCC's Common Reporting Tables, with their own headings and labels.
#
# columns: for each quantity, in order from column C, a word by which its heading is known.
# rows: each label, from row 10 on, and the quantities whose cells are shaded out.
# factors: each implied factor is (the sum of `of`, times `by`) / `per`.

Table5:
  title: [TABLE 5 SECTORAL REPORT FOR WASTE, (Sheet 1 of 1)]
  colour: "#CCFFCC"
  columns: {CO2: CO2, CH4: CH4, N2O: N2O, NOx: NOx, CO: CO, NMVOC: NMVOC, SOx: SOx, co2_eq: Total}
  headings:
    B8:B9: GREENHOUSE GAS SOURCE AND SINK CATEGORIES
    C8: CO2
    D8: CH4
    E8: N2O
    F8: NOx
    G8: CO
    H8: NMVOC
    I8: SOX
    J8: Total GHG emissions (1)
    C9:I9: (kt)
    J9: CO2 equivalents (kt) (2)
  heights: {8: 28, 9: 28}
  rows:
    5. Total waste: []
    5.A. Solid waste disposal: &methane [CO2, N2O, SOx]
    5.A.1. Managed waste disposal sites: *methane
    5.A.2. Unmanaged waste disposal sites: *methane
    5.A.3. Uncategorized waste disposal sites: *methane
    5.B. Biological treatment of solid waste: &both [CO2, SOx]
    5.B.1. Composting: *both
    5.B.2. Anaerobic digestion at biogas facilities: *both
    5.C. Incineration and open burning of waste: []
    5.C.1. Waste incineration: []
    5.C.2. Open burning of waste: []
    5.D. Wastewater treatment and discharge: *both
    5.D.1. Domestic wastewater: *both
    5.D.2. Industrial wastewater: *both
    5.D.3. Other: *both
    5.E. Other (please specify): []
    "Memo item: (3)": [CO2, CH4, N2O, NOx, CO, NMVOC, SOx, co2_eq]
    5.F.1. Long-term storage of C in waste disposal sites: &memo [CH4, N2O, NOx, CO, NMVOC, SOx]
    5.F.2. Annual change in total long-term C storage: *memo
    5.F.3. Annual change in total long-term C storage in HWP waste (4): *memo
  footnotes:
    - (1) CO2, CH4 and N2O only. The worksheets do not estimate the other gases.
    - (2) Calculated with the 100-year warming potentials of {gwp}.
    - (3) The carbon is given as CO2, and is not included in the total.
    - (4) The part that is in paper, wood and garden waste.

Table5.A:
  title: [TABLE 5.A SECTORAL BACKGROUND DATA FOR WASTE, Solid waste disposal, (Sheet 1 of 1)]
  colour: &background "#FFCC99"
  columns:
    {activity: waste, mcf: MCF, CH4_factor: CH4, CH4: Emissions, flared: Flaring, energy: Energy}
  factors:
    CH4_factor: {of: [CH4, flared, energy], by: 1, per: activity}
  headings:
    B6:B9: GREENHOUSE GAS SOURCE AND SINK CATEGORIES
    C6:D6: ACTIVITY DATA AND OTHER RELATED INFORMATION
    E6: IMPLIED EMISSION FACTOR
    F6: EMISSIONS
    G6:H6: RECOVERY (1)
    C7:C8: Annual waste at the SWDS
    D7:D9: MCF
    E7:E8: CH4 (2)
    F7: CH4
    G7:H7: CH4
    F8: Emissions (3)
    G8: Flaring
    H8: Energy recovery (4)
    C9: (kt)
    E9: (t/t waste)
    F9: (kt)
    G9:H9: (kt)
  heights: {6: 42, 8: 28}
  rows:
    5.A.1. Managed waste disposal sites: [mcf]
    5.A.1.a. Anaerobic: []
    5.A.1.b. Semi-aerobic: []
    5.A.1.c. Active-aeration: []
    5.A.2. Unmanaged waste disposal sites: []
    5.A.3. Uncategorized waste disposal sites: []
  footnotes:
    - &negative (1) Recovery has a minus sign.
    - (2) CH4 emitted and CH4 recovered together, per tonne of the year's waste.
    - &net (3) After subtracting the CH4 that is flared or used.
    - &burnt (4) The emissions from burning this gas belong to category 1.A.

Table5.B:
  title:
    - TABLE 5.B SECTORAL BACKGROUND DATA FOR WASTE
    - Biological Treatment of Solid Waste
    - (Sheet 1 of 1)
  colour: *background
  columns:
    activity: waste
    CH4_factor: CH4
    N2O_factor: N2O
    CH4: CH4
    N2O: N2O
    flared: flared
    energy: energy
  factors:
    CH4_factor: {of: [CH4, flared, energy], by: 1000, per: activity}
    N2O_factor: {of: [N2O], by: 1000, per: activity}
  headings:
    B6:B9: GREENHOUSE GAS SOURCE AND SINK CATEGORIES
    C6: ACTIVITY DATA AND OTHER RELATED INFORMATION
    D6:E6: IMPLIED EMISSION FACTOR
    F6:G6: EMISSIONS
    H6:I6: RECOVERY (1)
    C7:C8: Annual waste amount treated
    D7:D8: CH4 (2)
    E7:E8: N2O
    F7:F8: CH4 (3)
    G7:G8: N2O
    H7:I7: CH4
    H8: Amount of CH4 flared
    I8: Amount of CH4 for energy recovery (4)
    C9: (kt dm)
    D9:E9: (g/kg waste)
    F9:I9: (kt)
  heights: {6: 66, 8: 42}
  rows:
    5.B.1. Composting: &no_recovery [flared, energy]
    5.B.1.a. Municipal solid waste: *no_recovery
    5.B.1.b. Other (please specify) (5): *no_recovery
    5.B.2. Anaerobic digestion at biogas facilities (4): []
    5.B.2.a. Municipal solid waste: []
    5.B.2.b. Other (please specify) (5): []
  footnotes:
    - *negative
    - (2) CH4 emitted and CH4 recovered together, per kg of dry waste.
    - *net
    - *burnt
    - (5) Any waste that the worksheets do not call municipal.

Table5.C:
  title:
    - TABLE 5.C SECTORAL BACKGROUND DATA FOR WASTE
    - Incineration and open burning of waste
    - (Sheet 1 of 1)
  colour: *background
  columns:
    activity: Amount
    CO2_factor: CO2
    CH4_factor: CH4
    N2O_factor: N2O
    CO2: CO2
    CH4: CH4
    N2O: N2O
  factors:
    CO2_factor: {of: [CO2], by: 1000, per: activity}
    CH4_factor: {of: [CH4], by: 1000, per: activity}
    N2O_factor: {of: [N2O], by: 1000, per: activity}
  headings:
    B7:B9: GREENHOUSE GAS SOURCE AND SINK CATEGORIES
    C7: ACTIVITY DATA
    D7:F7: IMPLIED EMISSION FACTOR
    G7:I7: EMISSIONS
    C8: Amount of wastes (incinerated/open burned)
    D8: CO2
    E8: CH4
    F8: N2O
    G8: CO2
    H8: CH4
    I8: N2O
    C9: (kt wet weight)
    D9:F9: (kg/t waste)
    G9:I9: (kt)
  heights: {8: 42}
  rows:
    5.C.1. Waste Incineration: []
    5.C.1.a. Biogenic (1): []
    5.C.1.a.i. Municipal solid waste: []
    5.C.1.a.ii. Other(2): []
    5.C.1.b. Non-biogenic: []
    5.C.1.b.i. Municipal solid waste: []
    5.C.1.b.ii. Other(3): []
    5.C.2. Open burning of waste: []
    5.C.2.a. Biogenic (1): []
    5.C.2.a.i. Municipal solid waste: []
    5.C.2.a.ii. Other (please specify): []
    5.C.2.b. Non-biogenic: []
    5.C.2.b.i. Municipal solid waste: []
    5.C.2.b.ii. Other (please specify): []
  footnotes:
    - (1) Biogenic CO2 is for information, and is not included in any total.
    - (2) Any waste that the worksheets do not call municipal.
    - (3) Any waste that the worksheets do not call municipal, and fossil liquids.
    - Waste that is burnt with energy recovery belongs to the Energy sector, and is left out.

Table5.D:
  title:
    - TABLE 5.D SECTORAL BACKGROUND DATA FOR WASTE
    - Wastewater treatment and discharge
    - (Sheet 1 of 1)
  colour: *background
  columns:
    organics: organic
    sludge: Sludge
    nitrogen: N in effluent
    CH4_factor: CH4
    N2O_factor: N2O
    CH4: CH4
    plants: Plants
    effluent: Effluent
    flared: flared
    energy: Energy
  factors:
    CH4_factor: {of: [CH4, flared, energy], by: 1, per: organics}
    N2O_factor: {of: [plants, effluent], by: 28/44, per: nitrogen}
  headings:
    B6:B9: GREENHOUSE GAS SOURCE AND SINK CATEGORIES
    C6:E7: ACTIVITY DATA AND RELATED INFORMATION
    F6:G6: IMPLIED EMISSION FACTOR
    H6:J6: EMISSIONS
    K6:L6: RECOVERY (1)
    F7:F8: CH4 (3)
    G7:G8: N2O
    H7:H8: CH4 (4)
    I7:J7: N2O
    K7:L7: CH4
    C8: Total organic product
    D8: Sludge removed (2)
    E8: N in effluent
    I8: Plants
    J8: Effluent
    K8: Amount of CH4 flared
    L8: Amount of CH4 for Energy Recovery (5)
    C9:D9: (kt DC (6)/yr)
    E9: (kt N/yr)
    F9: (kg/kg DC)
    G9: kg N2O-N/kg N
    H9:L9: (kt)
  heights: {8: 42}
  rows:
    5.D.1. Domestic wastewater: []
    5.D.2. Industrial wastewater: []
    5.D.3. Other (please specify): []
  # These stand beside the table from N7 down, and belong to its first row.
  additional:
    population: Population (1000s)
    protein: Protein consumption (kg/person/yr)
    nitrogen_in_protein: Fraction of nitrogen in protein
    non_consumed: FNON-CON
    co_discharged: FIND-COM
    plant_use: TPLANT
  footnotes:
    - *negative
    - (2) The organics that are removed in sludge, and not the weight of the sludge.
    - (3) CH4 emitted and CH4 recovered together, per kg of total organic product. The N2O factor is for plants and effluent together.
    - (4) After subtracting the CH4 that is flared or used.
    - (5) The emissions from burning this gas belong to category 1.A.
    - (6) BOD for domestic wastewater, and COD for industrial. TPLANT is in per cent.
