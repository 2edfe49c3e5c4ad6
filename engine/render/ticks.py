"""Where the ticks of a drawn axis go."""

import math


def round_ticks(low: float, high: float, most: int) -> list[tuple[float, str]]:
    """The value and label of each tick: round values, at most `most` steps from low to high."""
    rough = (high - low) / most
    power = 10.0 ** math.floor(math.log10(rough))
    step = next(power * times for times in (1, 2, 5, 10, 20) if power * times >= rough)
    digits = max(-math.floor(math.log10(step)), 0)
    steps = range(math.ceil(low / step), math.floor(high / step) + 1)
    return [(n * step, f"{n * step:,.{digits}f}".replace("-", "−")) for n in steps]
