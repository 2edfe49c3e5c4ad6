"""The thirteen sheets of the 1996 Module 6, as printed, with a copy for each industrial source."""

from ..form import SOURCE, Form, lettered

COPIES = ("1", "2", "3")

_TOTALS = {"6-1": "6A CH4", "6-2": "6B2 CH4", "6-3": "6B1 CH4", "6-4": "6B2 N2O"}
_QUANTITY = "Quantity of MSW disposed of in solid waste disposal sites using"
_PEOPLE = "Population whose Waste goes to SWDSs (Urban or Total)||(persons)"
_DISPOSED = "Total Annual MSW Disposed to SWDSs||(Gg MSW)"
_DOMESTIC = "Methane emissions from domestic and commercial wastewater"
_INDUSTRIAL = "Methane emissions from industrial wastewater"
_AS_SLUDGE = "Fraction of Degradable Organic Component Removed as Sludge"


def _form(
    id: str,
    submodule: str,
    sheet: str,
    labels: tuple[str, ...],
    *columns: str,
    letters: str = "ABCDEF",
    bottom: str = "",
) -> Form:
    header = {"MODULE": "WASTE", "SUBMODULE": submodule.upper()}
    header |= {SOURCE: ""} if "#" in id else {}
    header |= {"WORKSHEET": id.split()[0], "SHEET": sheet.upper()}
    step = f"STEP {sheet[0]}" if "sheet" in id else ""
    letter = "A" if letters[0] == "B" else ""
    columns_ = lettered(letters, columns)
    return Form(f"1996/{id}", _TOTALS[id[:3]], header, step, labels, columns_, bottom, letter)


def _handling(worksheet: str, submodule: str, copy: str = "") -> tuple[Form, ...]:
    """Sheets 2 to 4. The print has BOD on those of industry too."""
    factors = (
        _form(
            f"{worksheet} sheet {number}{copy}",
            f"{submodule} treatment",
            f"{number} of 4 Estimation of emission factor for {stream} handling systems",
            (f"{stream} Handling System",),
            f"Fraction of {stream} Treated by the Handling System",
            "Methane Conversion Factor for the Handling System",
            "Product|||D = (B x C)",
            "Maximum Methane Producing Capacity||(kg CH4/kg BOD)",
            f"Emission Factor for {stream}||(kg CH4/kg BOD)|F = (D x E)",
            letters="BCDEF",
            bottom="Aggregate MCF:",
        )
        for number, stream in ((2, "Wastewater"), (3, "Sludge"))
    )
    emissions = _form(
        f"{worksheet} sheet 4{copy}",
        f"{submodule} and sludge treatment",
        "4 of 4 Estimation of methane emissions from wastewater and sludge",
        ("",),
        f"Total Organic Product||(kg BOD/yr)|from Worksheet {worksheet}, Sheet 1",
        f"Emission Factor||(kg CH4/kg BOD)|from Worksheet {worksheet}, Sheets 2 and 3",
        "Methane Emissions without Recovery/Flaring|||C = (A x B)",
        "Methane Recovered and/or Flared||(kg CH4)",
        "Net Methane Emissions||(Gg CH4)|E = (C - D) x 10-6",
        bottom="Total:",
    )
    return *factors, emissions


PRINTED = (
    _form(
        "6-1",
        "Methane emissions from solid waste disposal sites",
        "1 of 1",
        (),
        _DISPOSED,
        "Methane Correction Factor",
        "Fraction of DOC in MSW",
        "Fraction of DOC which Actually Degrades",
        "Fraction of Carbon Released as Methane",
        "Conversion Ratio",
        "Potential Methane Generation Rate per Unit of Waste||(Gg CH4/Gg MSW)|G = (C x D x E x F)",
        "Realised (Country-specific) Methane Generation Rate per Unit of Waste||(Gg CH4/Gg MSW)"
        "|H = (B x G)",
        "Gross Annual Methane Generation||(Gg CH4)|J = (H x A)",
        "Recovered Methane per Year||(Gg CH4)",
        "Net Annual Methane Generation||(Gg CH4)|L = (J - K)",
        "One Minus Methane Oxidation Correction",
        "Net Annual Methane Emissions||(Gg CH4)|N = (L x M)",
        letters="ABCDEFGHJKLMN",
    ),
    _form(
        "6-1A",
        f"{_QUANTITY} country data",
        "1 of 1",
        (),
        _PEOPLE,
        "MSW Generation Rate||(kg/capita/day)",
        "Annual Amount of MSW Generated||(Gg MSW)|C = (A x B x 365)/10^6",
        "Fraction of MSW Disposed to SWDSs (Urban or Total)",
        f"{_DISPOSED}|E = (C x D)",
    ),
    _form(
        "6-1B",
        f"{_QUANTITY} disposal rate data",
        "1 of 1",
        (),
        _PEOPLE,
        "MSW Disposal Rate to SWDSs||(kg/capita/day)",
        f"{_DISPOSED}|C = (A x B x 365)/10^6",
    ),
    _form(
        "6-1C",
        "Methane correction factor",
        "1 of 1",
        ("Type of Site",),
        "Proportion of Waste (by weight) for Each Type of SWDSs",
        "Methane Correction Factor (MCF)",
        "Weighted Average MCF for Each Type of SWDS|||Y = W x X",
        letters="WXY",
        bottom="Total",
    ),
    _form(
        "6-2 sheet 1",
        f"{_DOMESTIC} and sludge",
        "1 of 4 Estimation of organic wastewater and sludge",
        ("Region or City",),
        "Population||(1,000 persons)",
        "Degradable Organic Component||(kg BOD/1000 persons/yr)",
        _AS_SLUDGE,
        "Total Domestic/Commercial Organic Wastewater||(kg BOD/yr)|E = [B x C x (1-D)]",
        "Total Domestic/Commercial Organic Sludge||(kg BOD/yr)|F = (B x C x D)",
        letters="BCDEF",
        bottom="Total:",
    ),
    *_handling("6-2", _DOMESTIC),
    _form(
        "6-3 sheet 1",
        f"{_INDUSTRIAL} and sludge handling",
        "1 of 4 Total organic wastewater and sludge",
        ("", ""),
        "Total Industrial Output||(t/yr)",
        "Degradable Organic Component||(kg COD/m3 wastewater)",
        "Wastewater Produced||(m3/tonne product)",
        _AS_SLUDGE,
        "Total Organic Wastewater from Industrial Source||(kg COD/yr)|E = [A x B x C x (1-D)]",
        "Total Organic Sludge from Industrial Source||(kg COD/yr)|F = (A x B x C x D)",
        bottom="Total",
    ),
    *(form for copy in COPIES for form in _handling("6-3", _INDUSTRIAL, f"#{copy}")),
    _form(
        "6-4",
        "Indirect nitrous oxide emissions from human sewage",
        "1 of 1",
        (),
        "Per Capita Protein Consumption||(Protein in kg/person/yr)",
        "Population||(number)",
        "Fraction of Nitrogen in Protein|FracNPR|(kg N/kg protein)",
        "Emission factor|EF6|(kg N2O-N/kg sewage-N produced)",
        "Total Annual N2O Emissions||(Gg N2O/yr)|E = (A x B x C x D) x 44/28 x 10-6",
        bottom="Total",
    ),
)
