like: ../wastewater-2019/4D1-CH4-1
name: 4D1 CH4 sheet 1 of 3
page: A1.13
header:
  Sheet: 1 of 3 Estimation of Organically Degradable Material in Domestic Wastewater
letters: {C: D}
labels:
  region: {width: 24}
columns:
  A: {width: 20}
  B:
    cited: {parameter: bod_2006}
  C:
    field: industrial_bod_factor
    heading: Correction factor for industrial BOD discharged in sewers
    symbol: (I)^{2}
    width: 32
    input: multiplier
    hint: 1.25 where wastewater is collected, and 1 where it is not.
    cited: {parameter: industrial_bod_factor_2006}
  D:
    printed: D = A x B x C
footnotes:
  - ^{1} g BOD/cap/day x 0.001 x 365 = kg BOD/cap/yr
  - >-
    ^{2} Correction factor for additional industrial BOD discharged into sewers, (for collected the
    default is 1.25, for uncollected the default is 1.00) (see page 6.14).
