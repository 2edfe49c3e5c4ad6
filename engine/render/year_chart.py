"""A chart of stacked columns by year, as a picture for a document."""

import io
from collections.abc import Mapping, Sequence

import numpy as np
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

_GASES = {"CH4": "CH₄", "N2O": "N₂O", "CO2": "CO₂"}
_COLOURS = ("#0072B2", "#E69F00", "#009E73", "#D55E00", "#56B4E9", "#CC79A7", "#F0E442", "#777777")
"""Okabe and Ito's, which readers with colour blindness can tell apart."""


def year_chart(years: Sequence[int], series: Mapping[str, Sequence[float]], unit: str) -> bytes:
    figure = Figure(figsize=(6.3, 2.7), dpi=160, layout="constrained")
    axes = figure.subplots()
    above, below = np.zeros(len(years)), np.zeros(len(years))
    for n, (name, figures) in enumerate(series.items()):
        colour = _COLOURS[list(_GASES).index(name) if name in _GASES else n]
        heights = np.array(figures)
        axes.bar(
            years,
            heights,
            bottom=np.where(heights < 0, below, above),
            label=_GASES.get(name, name),
            color=colour,
        )
        above, below = above + heights.clip(min=0), below + heights.clip(max=0)
    axes.set_ylabel(unit, fontsize=8)
    axes.tick_params(labelsize=8)
    axes.xaxis.set_major_locator(MaxNLocator(integer=True, steps=[1, 2, 5, 10]))
    axes.yaxis.set_major_formatter("{x:,.10g}")
    axes.set_xlim(years[0] - 0.7, years[-1] + 0.7)
    axes.set_axisbelow(True)
    axes.grid(axis="y", color="#DDDDDD")
    axes.spines[["top", "right"]].set_visible(False)
    figure.legend(loc="outside lower center", ncols=3, frameon=False, fontsize=8)
    output = io.BytesIO()
    figure.savefig(output, format="png", metadata={"Software": None})
    return output.getvalue()
