"""What is fuzzed, from which seeds, and what must hold of each result."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

from wastesheets.notation import CODES, parse_key
from wastesheets.numerals import is_ambiguous, parse_number, unit_beside
from wastesheets.workbook.read.amounts import decimal_mark, read_amount


class Target(NamedTuple):
    run: Callable[[bytes], None]
    seeds: list[bytes]
    longest: int
    words: Sequence[str] = ()
    """Pieces to insert. Coverage cannot guide a search through a regular expression."""


def text_of(data):
    return data.decode(errors="ignore")


def numbers():
    def run(data):
        text = text_of(data)
        readings = [parse_number(text, mark) for mark in ("", ".", ",")]
        read_amount(text, decimal_mark(text.split("|")))
        assert not (unit_beside(text) and readings[0] is not None)
        if is_ambiguous(text):
            low, high = sorted(map(abs, readings[1:]))
            assert readings[0] is None and math.isclose(low * 1000, high)
        else:
            assert len(set(readings)) == 1
        if (number := readings[0]) is not None:
            assert math.isfinite(number) and parse_number(repr(number), ".") == number

    words = [*"−–’٫٬٪٠٣५９．，％²½\u00a0\u202f\u200f", ",000", ".000", " 000", "e-", "E+308"]
    texts = "0,5|1 234 567|1.234,5|56%|−1e-6|12,34,567.8|1’234|١٬٢٣٤٫٥|１,２３４|12 kg|10²|–"
    return Target(run, [text.encode() for text in (texts, *texts.split("|"))], 120, words)


def keys():
    def run(data):
        if key := parse_key(text_of(data)):
            assert key.codes and set(key.codes) <= set(CODES) and parse_key(str(key)) == key

    texts = "NO|ne|NE, NO|N.O.|n/a|IE (2)|C*|FX[a]|NO¹|ΝΟ|ＮＡ；ＩＥ|N. E.+NO"
    return Target(
        run, [text.encode() for text in texts.split("|")], 120, [*CODES, *"¹ᵃ†ΝΟС，\u200b"]
    )


TARGETS = {"numbers": numbers, "keys": keys}
