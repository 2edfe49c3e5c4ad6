"""The twenty sheets of Annex 2, as printed, misprints included."""

from .form import annex_form as _form

_TYPE = "Type of treatment or discharge"
_PATHWAY = f"{_TYPE} pathway"
_TOW = "Organically degradable material in wastewater|(TOW)|(kg BOD/yr)"
_TREATED = "Fraction of wastewater treated exclusively by each wastewater treatment type j"
_N_REMOVED = (
    "Fraction of total wastewater nitrogen removed during wastewater treatment per treatment "
    "type j|(NREM,j)|(-)"
)
_TO_N2O = "Conversion factor of kg N2O-N into kg N2O|44/28"
_PLANT_EF = "Emission factor for treatment/discharge pathway or system, j|(EFj)|(kg N2O-N/kg N)"
_EFFLUENT_EF = "Emission factor|(EFEFFLUENT)|(kg N2O-N/kg N)|See Table 6.8a"
_PRODUCT = "Total industry product|(Pi)|(t product/yr)"
_WASTEWATER = "Wastewater generated|(Wi)|(m3/t product)"
_SECTOR_TOW = (
    "Total organic degradable material in wastewater for each industry sector|(TOWi)|(kg COD/yr)"
)
_GROUP_TOW = "Total organics in wastewater by income group and pathway"

PRINTED = (
    _form(
        "4D1 CH4-1",
        "1 of 8 Estimation of Total Organically Degradable Material in Domestic Wastewater "
        "(Updated)",
        "1",
        "Region or City",
        "Population|(P)|cap",
        "Degradable organic component|(BOD)|(kg BOD/cap/yr)",
        f"{_TOW}|C = A x B",
    ),
    _form(
        "4D1 CH4-2",
        "2 of 8 Estimation of Total Organics in Domestic Wastewater by Treatment Discharge "
        "Pathway or System (New)",
        "1",
        f"{_PATHWAY}|Income group",
        f"{_TOW}|Sheet 1 of 8",
        "Fraction of population income group i in inventory year|(Ui)|(fraction)",
        "Degree of utilization of treatment/discharge pathway or system, j, for each income "
        "group i|(Tij)|(fraction)",
        "Correction factor for industrial BOD discharged in sewers|(Ij)",
        f"{_GROUP_TOW}|(TOWij)|(kg BOD/yr)|E = A x B x C x D",
    ),
    _form(
        "4D1 CH4-3",
        "3 of 8 Estimation of Organic Component Removed as Sludge from Aerobic Treatment Plants "
        "(New)",
        "1A",
        _TYPE,
        "Amount of sludge removed from wastewater treatment|(Smass)|(tonnes sludge/yr)",
        "Sludge factor|(Krem)|(kg BOD/kg sludge)",
        "Conversion factor of tonnes into kg|1000",
        "Organic component removed as sludge|(Saerobic)|(kg BOD/yr)|D = A x B x C",
    ),
    _form(
        "4D1 CH4-4",
        "4 of 8 Estimation of Organic Component Removed as Sludge from Septic Systems (New)",
        "1A",
        _TYPE,
        "Total organics in septic systems|(TOWseptic)|(kg BOD/yr)|Sheet 2 of 8",
        "Fraction of population managing their septic tank in compliance|(F)|(fraction)",
        "Faction of organics removed in sludge|(0.5)|(fraction)",
        "Organic component removed as sludge|(Sseptic)|(kg BOD/yr)|D = A x B x C",
    ),
    _form(
        "4D1 CH4-5",
        "5 of 8 Estimation of Total Organics in Treated Domestic Wastewater Effluent (New)",
        "1B",
        _TYPE,
        f"{_TOW}|Sheet 1 of 8",
        f"{_TREATED}|(Tj)|(fraction)",
        "Faction of organics removed in sludge|(TOWREM,j)|(fraction)",
        "Total organics in treated domestic wastewater effluent|(TOWEFFtreat)|(kg BOD/yr)"
        "|D = A x B x (1 – C)",
    ),
    _form(
        "4D1 CH4-6",
        "6 of 8 Estimation of CH4 Emission Factor for Domestic Wastewater",
        "2",
        _TYPE,
        "Maximum methane producing capacity|(Bo)|(kg CH4/kgBOD)",
        "Methane correction factor for each treatment system|(MCFj)",
        "Emission factor|(EFj)|(kg CH4/kg BOD)|C = A x B",
        total=False,
    ),
    _form(
        "4D1 CH4-7",
        "7 of 8 Estimation of CH4 Emissions from Domestic Wastewater for Each Income Group and "
        "Treatment Discharge Pathway (Updated)",
        "3",
        f"{_PATHWAY}|Income group",
        f"{_GROUP_TOW}|(TOWj)|(kg BOD/yr)|Sheet 2 of 8",
        "Sludge removed|(Sj)|(kg BOD/yr)|Sheet 3 and 4 of 8",
        "Emission Factor|(EFj)|(kg CH4/kg BOD)|Sheet 6 of 8",
        "Methane recovered and flared|(Rj)|(kg CH4/yr)",
        "Net methane emissions|(CH4)|(kg CH4/yr)|E = [(A - B) x C - D]",
    ),
    _form(
        "4D1 CH4-8",
        "8 of 8 Estimation of Total CH4 Emissions from Domestic Wastewater Treatment and "
        "Discharge (New)",
        "3",
        "",
        "Total methane emissions|(CH4)|(kg CH4/yr)|Sheet 7 of 8",
        "Conversion factor of kg into Gg|10-6",
        "Total methane emissions|(CH4)|(Gg CH4/yr)|C = A x B",
        total=False,
    ),
    _form(
        "4D2 CH4-1",
        "1 of 3 Total Organic Degradable Material in Wastewater for each Industry Sector",
        "1",
        "Industry Sectors",
        _PRODUCT,
        _WASTEWATER,
        "Chemical Oxygen Demand|(CODi)|(kg COD/m3)",
        f"{_SECTOR_TOW}|D = A x B x C",
    ),
    _form(
        "4D2 CH4-2",
        "2 of 3 Estimation of CH4 Emission Factor for Industrial Wastewater",
        "2",
        _TYPE,
        "Maximum Methane Producing Capacity|(B0)|(kg CH4/kg COD)",
        "Methane Correction Factor for the Treatment System|(MCFj)",
        "Emission Factor|(EFj)|(kg CH4/kg COD)|C = A x B",
        total=False,
    ),
    _form(
        "4D2 CH4-3",
        "3 of 3 Estimation of CH4 Emissions from Industrial Wastewater",
        "3",
        f"Industrial sector|{_PATHWAY}",
        f"{_SECTOR_TOW}|Sheet 1 of 3",
        "Sludge removed in each industry sector|(Si)|(kg COD/yr)",
        "Emission factor for each treatment system|(EFi)|(kg CH4/kg COD)|Sheet 2 of 3",
        "Recovered CH4 in each industry sector|(Ri)|(kg CH4/yr)",
        "Conversion factor of kg into Gg||10-6",
        "Net methane emissions|(CH4)|(kg CH4/yr)|F = [[(A – B) x C] – D] x E",
    ),
    _form(
        "4D1 N2O-1",
        "1 of 5 Estimation of Nitrogen in Domestic Wastewater (New)",
        "1",
        _PATHWAY,
        "Population served by the treatment pathway, j|(Ptreatment)|(people/year)",
        "Per capita protein consumption|(Protein)|(kg/person/year)",
        "Fraction of nitrogen in protein|(FNPR)|(kg N/kg protein)",
        "Additional nitrogen from household products|NHH|(fraction)",
        "Fraction of non-consumed protein and additional nitrogen from household products"
        "|(FNON-CON)|(-)",
        "Fraction of industrial and commercial co-discharged protein|(FIND-COM)|(-)",
        "Total nitrogen in domestic wastewater (treated) by treatment pathway|(TNDOM_j)"
        "|(kg N/year)|G = (A x B x C x D x E x F)",
    ),
    _form(
        "4D1 N2O-2",
        "2 of 5 Estimation of Protein Consumed (New)",
        "1",
        "",
        "Annual per capita protein supply|(ProteinSUPPLY)|(kg protein/person/year)",
        "Fraction of protein consumed|(FPC)|(fraction)",
        "Protein consumed|(Protein)|(kg protein/person/year)|C = (A x B)",
        total=False,
    ),
    _form(
        "4D1 N2O-3",
        "3 of 5 Estimation of Nitrogen in Effluent from Domestic Wastewater (New)",
        "1",
        _PATHWAY,
        "Total nitrogen in domestic wastewater|(TNDOM)|(kg N/year)|Sheet 1 of 4",
        f"{_TREATED}|(Tj)|(fraction)",
        _N_REMOVED,
        "Total nitrogen in effluent|(NEFFLUENT,DOM)|(kg N/year)|D = [A x (B x (1 - C))]",
    ),
    _form(
        "4D1 N2O-4",
        "4 of 5 Estimation of N2O Emissions from Domestic Wastewater Treatment Plants for each "
        "Income Group and Treatment Discharge Pathway or System (New)",
        "3",
        f"Income group|{_PATHWAY}",
        "Fraction of population in income group i in inventory year|(Ui)|(fraction)",
        "Degree of utilisation of treatment/discharge pathway or system, j, for each income "
        "group, i|(Tij)|(fraction)",
        _PLANT_EF,
        "Total nitrogen in domestic wastewater (treated)|(TNDOM)|(kg N/year)|Sheet 1 of 4",
        _TO_N2O,
        "N2O emissions from domestic wastewater treatment plants in inventory year"
        "|(N2O PlantsDOM)|(kg N2O/yr)|F = A x B x C x D x E",
    ),
    _form(
        "4D1 N2O-5",
        "5 of 5 Estimation of N2O Emissions from Domestic Wastewater Effluent (New)",
        "4",
        _PATHWAY,
        "Nitrogen in effluent|(NEFFLUENT,DOM)|(kg N/year)|Sheet 3 of 5",
        f"{_EFFLUENT_EF} (New)",
        _TO_N2O,
        "Total N2O emissions||(kg N2O/year)|D = A x B x C",
    ),
    _form(
        "4D2 N2O-1",
        "1 of 4 Estimation of Nitrogen in Industrial Wastewater (New)",
        "1",
        "Industry Sectors",
        _PRODUCT,
        _WASTEWATER,
        "Total nitrogen|(TNi)|(kg N/m3)",
        "Total nitrogen in industrial wastewater (treated)|(TNINDi)|(kg N/year)|D = (A x B x C)",
    ),
    _form(
        "4D2 N2O-2",
        "2 of 4 Estimation of Nitrogen in Effluent from Industrial Wastewater (New)",
        "1",
        _PATHWAY,
        "Total nitrogen in industrial wastewater|(TNINDi)|(kg N/year)|Sheet 1 of 4",
        f"{_TREATED}|(Tj)|(fraction)",
        _N_REMOVED,
        "Total nitrogen in effluent|(NEFFLUENT,IND)|(kg N/year)|D = [A x (B x (1 - C))]",
    ),
    _form(
        "4D2 N2O-3",
        "3 of 4 Estimation of N2O Emissions from Industrial Wastewater Treatment Plants (New)",
        "3",
        "Type of treatment",
        "Degree of utilisation of treatment/discharge pathway or system, j, for each industry, i"
        "|(Ti.j)|(fraction)",
        _PLANT_EF,
        "Nitrogen in wastewater from industry, i (treated)|(TNINDi)|(kg N/year)|Sheet 1 of 4",
        "Conversion factor of kg N2O-N into kg N2O||44/28",
        "N2O emissions from industrial wastewater treatment plants in inventory year"
        "|(N2O PlantsIND)|(kg N2O/year)|E = (A x B x C x D)",
    ),
    _form(
        "4D2 N2O-4",
        "4 of 4 Estimation of N2O Emissions from Industrial Wastewater Effluent (New)",
        "4",
        _PATHWAY,
        "Nitrogen in effluent|(NEFFLUENT,IND)|(kg N/year)|Sheet 2 of 4",
        _EFFLUENT_EF,
        _TO_N2O,
        "Total N2O emissions from industrial wastewater effluent|(N2OEffluentIND)|(kg N2O/year)"
        "|D = A x B x C",
    ),
)

TOTALS = ("4D1 CH4", "4D2 CH4", "4D1 N2O", "4D2 N2O")
