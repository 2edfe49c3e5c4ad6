"""Made-up files of each shape that statistics come in."""

import csv
import io

import pytest
import xlsxwriter

from wastesheets.analysis.statistics.reading import read_statistics
from wastesheets.core.errors import InputError
from wastesheets.defaults.countries import find_country

PROTEIN, GDP, URBAN = "protein_kg_per_person_year", "gdp_million_dollars", "urban_fraction"
PEOPLE = {"population": {2019: 52e6, 2020: 53e6}}

WORLD_BANK = """\ufeff"Data Source","World Development Indicators",

"Last Updated Date","2024-06-28",

"Country Name","Country Code","Indicator Name","Indicator Code","2019","2020","2021",
"Africa Eastern and Southern","AFE","Population, total","SP.POP.TOTL","6e8","7e8","",
"Kenya","KEN","Population, total","SP.POP.TOTL","52000000","53000000","",
"""
DATABANK = """Series Name,Series Code,Country Name,Country Code,2019 [YR2019],2020 [YR2020]
GDP (current US$),NY.GDP.MKTP.CD,Kenya,KEN,100000000000,101000000000
GDP (constant 2015 US$),NY.GDP.MKTP.KD,Kenya,KEN,..,84000000000
"GDP, PPP (constant 2021 international $)",NY.GDP.MKTP.PP.KD,Kenya,KEN,2.5e11,2.6e11
GDP (constant LCU),NY.GDP.MKTP.KN,Kenya,KEN,8.7e12,8.8e12
Urban population,SP.URB.TOTL,Kenya,KEN,14000000,15000000
Urban population (% of total population),SP.URB.TOTL.IN.ZS,Kenya,KEN,27.507,27.995
Land under cereal production (hectares),AG.LND.CREL.HA,Kenya,KEN,2800000,2700000
,,,,,
Data from database: World Development Indicators,,,,,
Last Updated: 06/28/2024,,,,,
"""
FAOSTAT = """\
Domain Code,Area Code (M49),Area,Element,Item Code (CPC),Item,Year Code,Year,Unit,Value,Flag
FBS,'404,Kenya,Total Population - Both sexes,2501,Population,2020,2020,1000 No,53000,X
FBS,'404,Kenya,Protein supply quantity (g/capita/day),2901,Grand Total,2020,2020,g/cap/d,60,E
FBS,'404,Kenya,Protein supply quantity (g/capita/day),2943,Meat,2020,2020,g/cap/d,55,E
FBS,'404,Kenya,Protein supply quantity (t),2901,Grand Total,2020,2020,t,1160700,E
FBS,'404,Kenya,Production,2656,Beer,2020,2020,1000 t,450,E
FBS,'404,Kenya,Production,2656,Beer,2021,2021,1000 t,0,M
FBS,'404,Kenya,Import quantity,2656,Beer,2020,2020,1000 t,9,E
QCL,'404,Kenya,Yield,0111,Wheat,2020,2020,kg/ha,2500,E
QCL,'404,Kenya,Area harvested,0111,Wheat,2020,2020,ha,130000,E
QCL,'404,Kenya,Production,0231,Eggs,2020,2020,1000 No,1900000,E
MK,'404,Kenya,Value US$,22008,Gross Domestic Product,2020,2020,million USD,101000,X
MK,'404,Kenya,"Value US$, 2015 prices",22008,Gross Domestic Product,2020,2020,million USD,84000,X
"""


def read(text, country="Kenya", name="data.csv"):
    data = text if isinstance(text, bytes) else text.encode()
    return read_statistics(data, name, find_country(country) if country else None)


def figures(text, country="Kenya", name="data.csv"):
    return {s.item or s.key: s.figures for s in read(text, country, name).taken}


def workbook(**tabs):
    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"strings_to_numbers": True}) as book:
        for tab, text in tabs.items():
            sheet = book.add_worksheet(tab)
            for line, row in enumerate(csv.reader(io.StringIO(text.lstrip("\ufeff")))):
                sheet.write_row(line, 0, row)
    return file.getvalue()


@pytest.mark.parametrize(
    "text",
    [
        WORLD_BANK,
        'Time,Time Code,Country Name,Country Code,"Population, total [SP.POP.TOTL]"\n'
        "2019,YR2019,Kenya,KEN,52000000\n2020,YR2020,Kenya,KEN,53000000\n2021,YR2021,Kenya,KEN,..",
        "Country Code,Indicator Code,2019,2020\nKEN,SP.POP.TOTL,52000000,53000000",
        "Entity,Code,Year,Population (historical)\nKenya,KEN,-10000,5000\nKenya,KEN,2019,52000000\n"
        "Kenya,KEN,2020,53000000\nWorld,OWID_WRL,2020,7800000000",
        "geo,time,pop\nken,2020,53000000\nken,2019,52000000\nuga,2019,43000000",
        "Area,Item,Element,Unit,Y2019,Y2019F,Y2020,Y2020F\n"
        "Kenya,Population - Est. & Proj.,Total Population - Both sexes,1000 No,52000,X,53000,X",
        "Year,Population\n2019,52000000\n2020,53000000\n2020,53000000",
        "Year,Population (millions)\n2019/20,52\n2020/21,53\nSource: census",
        "Year,Population ('000)\n2019*,52000\n2020 (est.),53000",
        "Year,Population\n,thousands\n2019,52000\n2020,53000",
        "Year,Population,UOM\n2019,52,million\n2020,53,million",
        "Year,Population\n2019,52000\n2020,53000\nFigures are in thousands.",
        "Año;Población (miles)\n2019;52.000,0\n2020;53.000,0",
        'Year,Population\n2019,"52,000,000"\n2020,53 000 000',
        ",Population\n2019,52000000\n2020,53000000",
        "Year,2019,2020\nPopulation (thousands),52000,53000",
        ",Unit,2019,2020\nKenya population,million,52,53",
        "Population in millions\nCountry,2019,2020\nKenya,52,53\nUganda,43,44",
        "Population (millions)\nYear,Uganda,Kenya\n2019,43,52\n2020,44,53",
        "Country,Year,Population\nKenya,2019,52000000\n,2020,53000000\nUganda,2019,4e7\n,2020,4e7",
        "Country,Year,Sex,Population\nKE,2019,Total,52000000\nKE,2020,Total,53000000\n"
        "KE,2020,Female,27000000",
        "Year,Female,Total\n,Population,Population\n2019,26e6,52e6\n2020,27e6,53e6",
    ],
)
def test_each_shape_is_read_as_csv_and_as_excel(text):
    assert figures(text) == PEOPLE
    if ";" not in text:
        assert figures(workbook(About="Made up", Data=text)) == PEOPLE


def test_a_file_name_names_figures_that_nothing_else_does():
    text = "country,2019,2020\nKenya,52000000,53000000"
    assert figures(text, name="pop.csv") == PEOPLE
    for name, title in (("female_population.csv", ""), ("population.csv", "Children\n")):
        with pytest.raises(InputError, match="no usable figures"):
            read(title + text, name=name)


def test_a_table_of_one_year():
    assert figures(",2019\nPopulation,52000000") == {"population": {2019: 52e6}}


def test_tables_under_each_other_and_on_other_tabs_keep_their_headings():
    stacked = "Year,Population\n2019,52e6\n2020,53e6\n\nYear,Beer production (t)\n2021,450000"
    assert figures(stacked) == PEOPLE | {"Beer": {2021: 450_000}}
    across = ",2019,2020\nPopulation,52e6,53e6\n\n,2021,2022\nWine production (t),2000,2010"
    assert figures(across) == PEOPLE | {"Wine": {2021: 2000, 2022: 2010}}
    tabs = workbook(Uganda="Year,Population\n2018,42e6", Kenya="Year,Population\n2019,52e6")
    assert figures(tabs) == {"population": {2019: 52e6}}


def test_the_source_names_publisher_indicator_and_file():
    (statistic,) = read(WORLD_BANK, name="downloads/API.csv").taken
    assert statistic.source == "World Bank, Population, total, from API.csv"


def test_constant_prices_and_a_stated_urban_share_are_preferred():
    assert figures(DATABANK) == {GDP: {2020: 84_000}, URBAN: {2019: 0.27507, 2020: 0.27995}}
    found = read(DATABANK)
    assert "at constant prices" in found.taken[0].source
    assert 'used instead of "GDP (current US$)"' in " ".join(found.passed_over)


def test_faostat():
    assert figures(FAOSTAT) == {
        "population": {2020: 53e6},
        PROTEIN: {2020: 21.9},  # 60 x 365 / 1000
        "Beer": {2020: 450_000},
        GDP: {2020: 84_000},
    }
    assert "Eggs" in " ".join(read(FAOSTAT).passed_over)


@pytest.mark.parametrize(
    ("heading", "cell", "key", "expected", "said"),
    [
        ("Urban (%)", "27.5", URBAN, 0.275, ""),
        ("Urban population", "27.5%", URBAN, 0.275, ""),
        ("Urban share", "0.275", URBAN, 0.275, "a fraction from its size"),
        ("Urban (%)", "0.275", URBAN, 0.275, "a fraction from its size"),
        ("Urbanisation rate", "27.5", URBAN, 0.275, "per cent from its size"),
        ("GDP (current US$)", "1e11", GDP, 100_000, "at current prices"),
        ("Real GDP (US$ bn)", "84", GDP, 84_000, "at constant prices"),
        ("GDP ($m)", "84000", GDP, 84_000, "not stated whether"),
        ("gdp_million_dollars", "84000", GDP, 84_000, ""),
        ("GDP (constant 2021 international $)", "2e11", GDP, 200_000, "purchasing power"),
        ("Daily protein supply", "40", PROTEIN, 14.6, "read as g a day"),
        ("Protein", "80", PROTEIN, 29.2, "read as g a day"),
        ("Protein", "18", PROTEIN, 18, "read as kg a year"),
        ("Protein (kg/person-year)", "43", PROTEIN, 43, ""),
        ("protein_kg_per_person_year", "22", PROTEIN, 22, ""),
        ("Protein supply (grams per capita per day)", "40", PROTEIN, 14.6, "365"),
        (
            "Total | 00002901 || Food available for consumption | 0674pc || "
            "grams of protein per day per capita",
            *("60", PROTEIN, 21.9, ""),
        ),
        ("Production of beer (kt)", "450", "beer", 450_000, ""),
        ("BEER PRODUCTION (T)", "450", "BEER", 450, ""),
        ("beer_production_tonnes", "450", "beer", 450, ""),
        ("Wine production (thousand tonnes/year)", "2", "Wine", 2000, ""),
        ("Wine production in kg", "2500", "Wine", 2.5, ""),
        ("Meat, total | 00001765 || Production | 005510 || tonnes", "7", "Meat, total", 7, ""),
        ("Urban sewer (%)", "20", "urban_sewer_fraction", 0.2, ""),
        ("Rural septic tank", "0.5%", "rural_septic_fraction", 0.005, ""),
        ("san_unimp_u", "0.5", "urban_other_fraction", 0.005, "JMP"),
        ("rural_latrine_fraction", "0.4", "rural_latrine_fraction", 0.4, ""),
        (
            "People practicing open defecation, rural (% of rural population)",
            *("11", "rural_none_fraction", 0.11, ""),
        ),
    ],
)
def test_units_are_converted(heading, cell, key, expected, said):
    (statistic,) = read(f'Year,"{heading}"\n2020,{cell}').taken
    assert (statistic.item or statistic.key, statistic.figures) == (key, {2020: expected})
    assert said in statistic.source


@pytest.mark.parametrize(
    "heading",
    [
        "Urban population",
        "Rural population",
        "Population, female",
        "Population ages 0-14, total",
        "Population, age 1",
        "Population growth (annual %)",
        "Population density (people per sq. km of land area)",
        "Population (% of total)",
        "Population per year",
        "Uganda population",
        "Urban population growth (annual %)",
        "Urban population (annual %)",
        "Urban area (%)",
        "Population living in slums (% of urban population)",
        "GDP per capita (current US$)",
        "GDP growth (annual %)",
        "GDP (constant LCU)",
        "GDP (million Canadian dollars)",
        "GDP deflator",
        "Protein consumed (kg/person/year)",
        "Protein supply from animal products (g/capita/day)",
        "Beer production (hl)",
        "Beer production (short tons)",
        "Beer production (t/day)",
        "Meat production per capita (kg)",
        "Food production index (2014-2016 = 100)",
        "Beer (t)",
        "Urban sewer (% of total population)",
        "Urban population with sewer",
        "Rural unimproved (%)",
    ],
)
def test_a_look_alike_is_not_taken(heading):
    with pytest.raises(InputError, match=r"data\.csv has no usable figures for Kenya"):
        read(f'Year,"{heading}"\n2020,60')


def test_a_title_gives_the_units_and_says_what_is_produced():
    text = "Population (millions) and protein supply (kg/person-year)\nYear,Population,Protein\n"
    assert figures(text + "2020,53,43") == {"population": {2020: 53e6}, PROTEIN: {2020: 43}}
    text = "Industrial production (thousand tonnes)\n,2019,2020\nBeer,450,460\nEmployees,5,6"
    assert figures(text) == {"Beer": {2019: 450_000, 2020: 460_000}}


def test_an_urban_population_and_the_total_give_the_share():
    text = "Year,Population (millions),Urban population (thousands)\n2019,50,14000\n2020,,15000"
    assert figures(text) == {"population": {2019: 50e6}, URBAN: {2019: 0.28}}


def test_sanitation_in_the_codes_of_the_jmp():
    text = (
        "name,iso3,year,san_sew_n,san_sew_r,san_sep_r,san_lat_r,san_unimp_r,san_od_r,san_sew_sm_r\n"
        "Kenya,KEN,2020,6,0.5,1.5,47,40,11,0.1\nKenya,KEN,2021,6,0.5,,,40,11,0.1"
    )
    assert {key: by_year[2020] for key, by_year in figures(text).items()} == {
        "rural_sewer_fraction": 0.005,
        "rural_septic_fraction": 0.015,
        "rural_latrine_fraction": 0.47,
        "rural_other_fraction": 0.4,
        "rural_none_fraction": 0.11,
    }
    assert "rural shares of sanitation do not add up to 100% in 2021" in read(text).passed_over[-1]


@pytest.mark.parametrize(
    "text",
    [
        "Year,Urban,,Rural,\n,Sewer,Latrine,Sewer,Latrine\n2020,30,70,1,99",
        ",Urban,,Rural,\nYear,Sewer (%),Latrine (%),Sewer (%),Latrine (%)\n2020,0.3,0.7,0.01,0.99",
        "ISO3,Residence Type,Service Type,Year,Coverage,Population,Facility type\n"
        "KEN,urban,Sanitation,2020,30,4500000,Sewer\n"
        "KEN,urban,Sanitation,2020,70,10500000,Improved latrine and other\n"
        "KEN,rural,Sanitation,2020,1,380000,Sewer\n"
        "KEN,rural,Sanitation,2020,99,37620000,Improved latrine and other\n"
        "KEN,rural,Drinking water,2020,12,4560000,Unimproved",
    ],
)
def test_sanitation_by_area(text):
    assert figures(text) == {
        "urban_sewer_fraction": {2020: 0.3},
        "urban_latrine_fraction": {2020: 0.7},
        "rural_sewer_fraction": {2020: 0.01},
        "rural_latrine_fraction": {2020: 0.99},
    }


@pytest.mark.parametrize(
    ("country", "headings", "own", "other"),
    [
        ("Kenya", "Country", "404", "800"),
        ("Namibia", "ISO2", "NA", "NG"),
        ("Niger", "Country", "Niger", "Nigeria"),
        ("Sudan", "Entity,Code", "Sudan,SDN", "Sudan (former),OWID_SDN"),
        ("Sudan", "Area", "Sudan", "Sudan (former)"),
        ("China", "Area", '"China, mainland"', "China"),
        ("China", "Entity,Code", "China,CHN", "China (FAO),"),
        ("FSM", "Area,M49", "Micronesia (Federated States of),583", "Micronesia,057"),
        ("COG", "Entity,Code", "Congo,COG", "Democratic Republic of Congo,COD"),
        ("Kenya", "Area Code,Area", "114,Kenya", "404,Somewhere"),
        ("Kenya", "Name", "Kenya", "Uganda"),
        ("Bolivia", "Area", "Bolivia (Plurinational State of)", "Bolivia (urban)"),
    ],
)
def test_the_country_is_told_from_its_namesakes(country, headings, own, other):
    text = f"{headings},Year,Population\n{other},2019,9000000\n{own},2020,5000000"
    assert figures(text, country) == {"population": {2020: 5e6}}


def test_without_a_country_the_file_must_have_only_one():
    assert figures("Country,Year,Population\nKenya,2019,52e6\nKEN,2020,53e6", None) == PEOPLE
    with pytest.raises(InputError, match="Choose one with --country"):
        read(WORLD_BANK, None)


def test_a_small_country_may_have_few_people():
    assert figures("Year,Population\n2020,11000", "Tuvalu") == {"population": {2020: 11_000}}
    assert figures("Year,Population (people)\n2020,900", None) == {"population": {2020: 900}}


def test_a_period_of_several_years_is_left_out_and_named():
    found = read("Year,Population\n2019,52e6\n2020-2022,54e6")
    assert found.taken[0].figures == {2019: 52e6}
    assert found.passed_over == ['Not used, because it is not a single year: "2020-2022".']


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "no table of years"),
        ("Country,Population\nKenya,53000000", "no table of years"),
        ("Country,Year,Population\nUganda,2020,44e6", 'no figures for Kenya, only for "Uganda"'),
        ("Area Code,Year,Population\n404,2020,44e6", "no figures for Kenya"),
        ("Population of Uganda\nYear,Population\n2020,44e6", "no figures for Kenya"),
        ("County,Year,Population\nNairobi,2020,4400000", "no usable figures"),
        ("Year,Urban or rural,Population\n2020,Urban,15e6", "no usable figures"),
        ("Urban population\nYear,Population\n2020,15e6", "no usable figures"),
        ("Year,Population\n2020,..", 'no figures for "Population"'),
        ("Year,Population\n2020,53e6\n2020,54e6", "two figures for 2020.*line 2.*line 3"),
        ("Year,Population,Total population\n2020,53e6,54e6", "Keep only one"),
        ("Year,Population\n2020,53771", "unit is not clear"),
        ("Year,Population (mil)\n2020,53", "unit is not clear"),
        ("Year,Population (millions),Unit\n2020,53,thousands", "unit is not clear"),
        ("Year,Population (thousands)\n2020,53000000", "cannot be 53,000,000"),
        ("Year,Population\n2019,52000\n2020,53000000", "same unit"),
        ("Year,Population\n2019,52e6\n2020,0", "cannot be 0"),
        ("Year,Population\n2020,about 53e6", "line 2, column B.*not a number"),
        ("Year,Population (millions)\n2020,53,771", "more cells than"),
        ("Year;Beer production (t)\n2020;450,000", "decimal mark"),
        ("Year,Protein supply\n2020,45", "unit is not clear"),
        ("Year,Protein (g/person/day)\n2020,600", "cannot be 600"),
        ("Year,GDP\n2020,1e13", "unit is not clear"),
        ("Year,GDP (US$)\n2020,100000", "unit is not clear"),
        ("Year,Urban (%)\n2019,0.27\n2020,28", "unit is not clear"),
        ("Year,Urban (%)\n2020,128", "cannot be 128"),
        ("Year,Population,Urban population\n2020,53e6,28", "unit in both headings"),
        ("Year,Rural sewer (%)\n2020,0.5", "per cent or a fraction"),
        ("Year,Rural sewer\n2019,5%\n2020,0.06", "only some"),
        ("Year,Beer production\n2020,450", "unit is not clear"),
        ("Year,Beer production (t)\n2020,-450", "cannot be -450"),
        ("In thousands\nYear,Beer production (t)\n2020,450", "unit is not clear"),
    ],
)
def test_a_doubt_is_refused_with_the_files_name(text, message):
    with pytest.raises(InputError, match=f"^data.csv.*{message}"):
        read(text)


def test_messages_stay_short_whatever_the_file():
    rows = "".join(f"Kenya,{'Long name ' * 50}{n},1,2\n" for n in range(500))
    text = f"Country,Indicator,2019,2020\n{rows}"
    with pytest.raises(InputError) as refusal:
        read(text)
    assert len(str(refusal.value)) < 500
    (sentence,) = read(text + "Kenya,Population,52e6,53e6").passed_over
    assert sentence.endswith("and 497 more.")
