import pytest

from wastesheets import InputError
from wastesheets.core.error_lists import ErrorLine, capped, grouped
from wastesheets.core.errors import Message, option, worded
from wastesheets.inventory.yaml_file import parse_inventory


def errors(kind, count):
    return [ErrorLine(kind, f"{kind} {n} is bad.", f"line {n}") for n in range(count)]


def test_a_few_faults_keep_their_lines_and_their_order():
    first, second = errors("a", 2)
    assert grouped([first, *errors("b", 1), second]) == "a 0 is bad.\nb 0 is bad.\na 1 is bad."


def test_many_of_one_kind_are_one_line_and_hide_no_other():
    assert grouped([*errors("a", 7000), *errors("b", 1)]).splitlines() == [
        "a 0 is bad. There are 6,999 more of this kind, such as line 1; line 2; line 3.",
        "b 0 is bad.",
    ]


def test_small_groups_are_joined_before_a_kind_is_cut_off():
    lines = grouped(error for kind in range(15) for error in errors(kind, 2)).splitlines()
    assert lines == [f"{n} 0 is bad. There is 1 more of this kind: line 1." for n in range(15)]


def test_no_message_has_over_twenty_lines():
    assert len(capped(["x"] * 20).splitlines()) == 20
    assert capped(["x\ny"] * 50).splitlines()[19:] == ["And 81 more. Correct those above first."]


def test_mentions_survive_grouping_and_capping():
    fault = Message("Two\nlines. Give ", option("year"), ".")
    text = capped([grouped(ErrorLine("a", Message(f"{n}: ", fault), "x") for n in range(5)), fault])
    assert worded(text, {"year": "Year"}).splitlines() == [
        "0: Two lines. Give Year. There are 4 more of this kind, such as x; x; x.",
        "Two",
        "lines. Give Year.",
    ]


def test_an_inventory_with_a_fault_in_every_row_gives_a_line_for_each_kind():
    rows = "".join(f"  - {{peple: 3, population: lots{n}}}\n" for n in range(300))
    with pytest.raises(InputError) as error:
        parse_inventory(f"format: 1\nwaste-2006:\n  regions:\n{rows}".encode(), "a.yaml")
    lines = str(error.value).splitlines()
    assert len(lines) == 2
    assert all(line.startswith("a.yaml, line 4: ") and "299 more" in line for line in lines)
