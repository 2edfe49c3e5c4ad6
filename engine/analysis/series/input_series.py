"""One input over the years."""

from dataclasses import dataclass, field

from ...inventory.input_names import Given, NamedInput


@dataclass
class InputSeries:
    input: NamedInput
    name: str
    place: str
    source: str = ""
    technique: str | None = None
    """How its gaps are filled."""
    values: dict[int, Given] = field(default_factory=dict)
    filled: dict[int, str] = field(default_factory=dict)
    """For each year that was a gap, the words that say how it was filled."""
