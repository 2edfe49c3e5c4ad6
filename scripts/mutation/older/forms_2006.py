"""The eighteen sheets of the 2006 Annex 1, as printed."""

from ..form import annex_form as _form

_SYSTEM = "Biological Treatment System|Waste Category/ Types of Waste1"
_TREATED = "Total Annual amount treated by biological treatment facilities3||(Gg)"
_WASTE = "Type of Waste"
_CARBON = (
    "Dry Matter Content 1|dm|(fraction)",
    "Fraction of Carbon in Dry Matter 2|CF|(fraction)",
    "Fraction of Fossil Carbon in Total Carbon 3|FCF|(fraction)",
    "Oxidation Factor|OF|(fraction)",
    "Conversion Factor||44/12",
)
_INCINERATED = "Total Amount of Waste Incinerated (Wet Weight)||(Gg Waste)"
_BURNED = "Total Amount of Waste Open-burned ({} Weight)||(Gg Waste)"
_TYPE = "Type of treatment or discharge"
_TOW = "Organically degradable material in wastewater|(TOW)|(kg BOD/yr)"
_SECTOR_TOW = (
    "Total organic degradable material in wastewater for each industry sector|(TOWi)|(kgCOD/yr)"
)

PRINTED = (
    _form(
        "2006/4B CH4",
        "1 of 1 Estimation of CH4 emissions from Biological Treatment of Solid Waste",
        "1",
        _SYSTEM,
        _TREATED,
        "Emission Factor||(g CH4/kg waste treated)",
        "Gross Annual Methane Generation||(Gg CH4)|C = (A x B) x 10-3",
        "Recovered/flared Methane per Year||(Gg CH4)",
        "Net Annual Methane Emissions||(Gg CH4)|E = (C - D)",
    ),
    _form(
        "2006/4B N2O",
        "1 of 1 Estimation of N2O emissions from Biological Treatment of Solid Waste",
        "1",
        _SYSTEM,
        _TREATED,
        "Emission Factor||(g N2O/kg waste treated)",
        "Net Annual Nitrous Oxide Emissions||(Gg N2O)|C = (A x B) x 10-3",
    ),
    _form(
        "2006/4C1 CO2",
        "I of I Estimation of CO2 emissions from Incineration of Waste",
        "",
        f"{_WASTE}|Composition",
        _INCINERATED,
        *_CARBON,
        "Fossil CO2 Emissions||(Gg CO2)|G = A x B x C x D x E x F",
    ),
    _form(
        "2006/4C2 amount",
        "1 of 1 Estimation of total amount of waste open-burned",
        "1",
        "Region, city, etc.",
        "Population|P|(Capita)",
        "Fraction of Population Burning Waste|Pfrac|(fraction)",
        "Per Capita Waste Generation|MSWP|(kg waste/capita/day)",
        "Fraction of the waste amount burned relative to the total amount of waste treated"
        "|Bfrac 1|(fraction)",
        "Number of days by year 365||(day)",
        "Total Amount of MSW Open-burned|MSWB|(Gg/yr)|F = A x B x C x D x E x 10-6",
    ),
    _form(
        "2006/4C2 CO2",
        "1 of 1 Estimation of CO2 emissions from Open Burning of Waste",
        "1",
        f"{_WASTE}|Composition",
        f"{_BURNED.format('Wet')}|F = A x B x C x D x E x 10-6",
        *_CARBON,
        "Fossil CO2 Emissions||(Gg CO2)|L = F x G x H x I x J x K",
        letters="FGHIJKL",
    ),
    _form(
        "2006/4C1 CO2 liquid",
        "I of I Estimation of CO2 emissions from incineration of fossil liquid waste",
        "",
        _WASTE,
        "Total Amount of Fossil Liquid Waste Incinerated (Weight)||Gg Waste",
        "Fossil Carbon Content of Fossil Liquid Waste|CL|(fraction)",
        "Oxidation Factor for Fossil Liquid Waste of type i|OF|(fraction)",
        "Conversion Factor||44/12",
        "Fossil CO2 Emissions||(Gg CO2)|E = A x B x C x D",
    ),
    *(
        form
        for gas, name, weight in (("CH4", "Methane", "Wet"), ("N2O", "Nitrous Oxide", "Dry"))
        for form in (
            _form(
                f"2006/4C1 {gas}",
                f"I of I Estimation of {gas} emissions from Incineration of Waste",
                "",
                _WASTE,
                _INCINERATED,
                f"{name} Emission Factor||(kg {gas}/Gg Wet Waste)",
                f"{name} Emissions||(Gg {gas})|C = A x B x 10-6",
            ),
            _form(
                f"2006/4C2 {gas}",
                f"I of I Estimation of {gas} emissions from Open Burning of Waste",
                "",
                _WASTE,
                _BURNED.format(weight),
                f"{name} Emission Factor||(kg {gas}/Gg {weight} Waste)",
                f"{name} Emissions||(Gg {gas})|H = F x G x 10-6",
                letters="FGH",
            ),
        )
    ),
    _form(
        "2006/4D1 CH4-1",
        "1 of 3 Estimation of Organically Degradable Material in Domestic Wastewater",
        "1",
        "Region or City",
        "Population|(P)|cap",
        "Degradable organic component|(BOD)|(kg BOD/cap/yr)",
        "Correction factor for industrial BOD discharged in sewers|(I)",
        f"{_TOW}|D = A x B x C",
    ),
    _form(
        "2006/4D1 CH4-2",
        "2 of 3 Estimation of CH4 emission factor for Domestic Wastewater",
        "2",
        _TYPE,
        "Maximum methane producing capacity|(B0)|(kg CH4/kgBOD)",
        "Methane correction factor for each treatment system|(MCFj)",
        "Emission factor|(EFj)|(kg CH4/kg BOD)|C = A x B",
        total=False,
    ),
    _form(
        "2006/4D1 CH4-3",
        "3 of 3 Estimation of CH4 emissions from Domestic Wastewater",
        "3",
        f"Income group|{_TYPE} pathway",
        "Fraction of population income group|(Ui)|(fraction)",
        "Degree of utilization|(Tij)|(fraction)",
        "Emission Factor|(EFj)|(kg CH4/kg BOD)|Sheet 2 of 3",
        f"{_TOW}|Sheet 1 of 3",
        "Sludge removed|(S)|(kg BOD/yr)",
        "Methane recovered and flared|(R)|(kg CH4/yr)",
        "Net methane emissions|(CH4)|(kg CH4/yr)|G = [(A x B x C) x (D - E)] - F",
    ),
    _form(
        "2006/4D2 CH4-1",
        "1 of 3 Total Organic Degradable Material in wastewater for each industry sector",
        "1",
        "Industry Sectors",
        "Total industry product|(Pi)|(t product/yr)",
        "Wastewater generated|(Wi)|(m3/t product)",
        "Chemical Oxygen Demand|(CODi)|(kgCOD/m3)",
        f"{_SECTOR_TOW}|D = A x B x C",
    ),
    _form(
        "2006/4D2 CH4-2",
        "2 of 3 Estimation of CH4 emission factor for Industrial Wastewater",
        "2",
        _TYPE,
        "Maximum Methane Producing Capacity|(B0)|(kg CH4/kg COD)",
        "Methane Correction Factor for the Treatment System|(MCFj)|( - )",
        "Emission Factor|(EFj)|(kg CH4/kg COD)|C = A x B",
        total=False,
    ),
    _form(
        "2006/4D2 CH4-3",
        "3 of 3 Estimation of CH4 emissions from Industrial Wastewater",
        "3",
        f"Industrial sector|{_TYPE} pathway",
        f"{_SECTOR_TOW}|Sheet 1 of 3",
        "Sludge removed in each industry sector|(Si)|(kg COD/yr)",
        "Emission factor for each treatment system|(EFi)|(kg CH4/kgCOD)|Sheet 2 of 3",
        "Recovered CH4 in each industry sector|(Ri)|(kg CH4/yr)",
        "Net methane emissions|(CH4)|(kg CH4/yr)|E = [(A – B) x C] – D",
    ),
    _form(
        "2006/4D1 N2O-1",
        "1 of 2 Estimation of nitrogen in effluent",
        "",
        "",
        "Population|(P)|(people)",
        "Per capita protein consumption|(Protein)|(kg/person/ year)",
        "Fraction of nitrogen in protein|(FNPR)|(kg N/kg protein)",
        "Fraction of non-consumption protein|(FNON-CON)|(-)",
        "Fraction of industrial and commercial co-discharged protein|(FIND-COM)|(-)",
        "Nitrogen removed with sludge (default is zero)|(NSLUDGE)|(kg)",
        "Total nitrogen in effluent|(NEFFLUENT)|kg N/year)|H = (A x B x C x D x E) – F",
        letters="ABCDEFH",
    ),
    _form(
        "2006/4D1 N2O-2",
        "2 of 2 Estimation of emission factor and emissions of indirect N2O from Wastewater",
        "",
        "",
        "Nitrogen in effluent (NEFFLUENT)||(kg N/year)",
        "Emission factor||(kg N2O-N/kg N)",
        "Conversion factor of kg N2O-N into kg N2O||44/28",
        "Emissions from Wastewater plants (default = zero)||(kg N2O/year)",
        "Total N2O emissions||(kg N2O/year)|E = (A x B x C) – D",
        total=False,
    ),
)
