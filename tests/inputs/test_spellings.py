"""Any number or key is read back from any of its unambiguous spellings."""

import re
from decimal import Decimal

from hypothesis import given, settings
from hypothesis import strategies as st

from wastesheets.core.amounts import decimal_mark, read_amount
from wastesheets.core.notation import CODES, Key

# A decimal mark and a separator of thousands.
CONVENTIONS = [(".", s) for s in ("", ",", " ", "'", "’", "\u2009")]
CONVENTIONS += [(",", s) for s in ("", ".", " ", "\u00a0", "\u202f")] + [("٫", "٬")]
ZEROS = "0٠۰०০๐０"
PADDING = st.sampled_from(["", " ", "\u00a0", "\n", "\u200e", "\ufeff "])

numbers = st.builds(
    lambda digits, places: Decimal(digits).scaleb(-places),
    st.integers(-(10**14), 10**14) | st.integers(-9999, 9999),
    st.integers(0, 9),
)


@st.composite
def spellings(draw):
    """A number, its text, the decimal mark, and whether the text could mean another number."""
    number, (mark, separator) = draw(numbers), draw(st.sampled_from(CONVENTIONS))
    form = draw(st.sampled_from(["plain", "per cent", "power"]))
    western = {"plain": f"{abs(number):,f}", "per cent": f"{abs(number).scaleb(2):,f}"}
    text = western.get(form, f"{abs(number):E}").translate({ord("."): mark, ord(","): separator})
    is_open = bool(re.fullmatch(r"[1-9]\d?\d?[.,]\d\d\d", text))
    text += draw(st.sampled_from(["%", " %", "\u00a0%", "％"])) if form == "per cent" else ""
    sign = draw(st.sampled_from(["-", "−", "–"] if number < 0 else ["", "+"]))
    zero = ord(draw(st.sampled_from(ZEROS)))
    text = text.translate({ord("0") + digit: zero + digit for digit in range(10)})
    return float(number), draw(PADDING) + sign + text + draw(PADDING), mark, is_open


@settings(max_examples=600)
@given(spellings())
def test_a_number_is_read_back_from_any_spelling(spelling):
    number, text, mark, is_open = spelling
    assert read_amount(text) == (None if is_open else number)
    assert read_amount(text, decimal_mark([text, f"0{mark}5"])) == number


@settings(max_examples=200)
@given(
    st.lists(st.sampled_from(CODES), min_size=1, max_size=3, unique=True),
    st.sampled_from([str, str.lower, str.title, lambda code: ".".join(code) + "."]),
    st.sampled_from([",", ", ", "; ", "/", " + ", "\n"]),
    st.sampled_from(["", "*", "¹", " (2)", "[3]", "†"]),
    PADDING,
)
def test_keys_are_read_back_from_any_spelling(codes, spell, comma, footnote, padding):
    text = padding + comma.join(map(spell, codes)) + footnote + padding
    assert read_amount(text) == Key(tuple(code for code in CODES if code in codes))
