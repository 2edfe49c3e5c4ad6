# The dialects of reporting tables. A file has the first whose `known_by` it fits.
#
# known_by: `forms` (it has the waste tables of tables.yaml), `codes` (their rows have whole
#   codes such as 5.A.1) and `text` (some title contains this).
# forms: how its five waste tables differ from tables.yaml. Without it, it has none.
# lists: the tabs that list categories by code, as patterns, each with the gas that it is about.
#   "" leaves that to the headings.
# recovery_sign, gwp: what its rules prescribe.
# explanations: the tab that explains NE and IE.
# keeps_codes: results keep codes such as 5.D.1. Otherwise they have those of 2006, such as 4D1.

CRT:
  known_by: {forms: true, codes: true}
  forms: {}
  lists: &unfccc
    summary1(as\d)?: ""
    summary2: ""
    table10s[16]: co2_eq
    table10s2: CO2
    table10s3: CH4
    table10s4: N2O
  recovery_sign: -1
  gwp: AR5
  explanations: Table9
  keeps_codes: true

CRF:
  known_by: {forms: true}
  forms:
    Table5:
      columns: {CO2: CO2, CH4: CH4, N2O: N2O, NOx: NOx, CO: CO, NMVOC: NMVOC, SOx: SO2}
    Table5.A:
      columns:
        activity: waste
        mcf: MCF
        docf: DOCf
        CH4_factor: CH4
        CO2_factor: CO2
        CH4: Emissions
        flared: flared
        energy: energy
        CO2: CO2
      factors:
        # The footnote asks for gross emissions, but real files have net ones here.
        CH4_factor: {of: [CH4, flared, energy], by: 1, per: activity, may_be_net: true}
        CO2_factor: {of: [CO2], by: 1, per: activity}
      without: [5.A.1.c]
    Table5.B:
      columns:
        {activity: waste, CH4_factor: CH4, N2O_factor: N2O, CH4: Emissions, flared: flared,
         energy: energy, N2O: N2O}
    Table5.D:
      columns:
        {organics: organic, sludge: Sludge, nitrogen: N in effluent, CH4_factor: CH4,
         N2O_factor: N2O, CH4: Emissions, flared: flared, energy: Energy, N2O: N2O}
      factors:
        CH4_factor: {of: [CH4, flared, energy], by: 1, per: organics}
        N2O_factor: {of: [N2O], by: 28/44, per: nitrogen}
  lists: *unfccc
  recovery_sign: 1
  gwp: AR4
  explanations: Table9

IPCC Inventory Software:
  known_by: {text: inventory year}
  lists: {.*: ""}

tables by category code:
  known_by: {}
  lists: {.*: ""}
