"""The geometry of a flow chart: three columns of boxes, joined by bands as wide as their loads."""

from dataclasses import dataclass

from ..analysis.annex import Flows

WIDTH = 940
BOX = 12

_COLUMNS = (190, 430, 760)
_LOAD_HEIGHT = 240
_LEAST_HEIGHT = 30
_GAP = 8


@dataclass
class Node:
    name: str
    load: float
    column: int
    y: float
    height: float
    filled_in: float = 0.0
    filled_out: float = 0.0

    @property
    def x(self) -> int:
        return _COLUMNS[self.column]


@dataclass(frozen=True)
class FlowChart:
    nodes: list[Node]
    bands: list[tuple[str, float]]
    """Each band's SVG path and width."""
    height: float


def flow_chart(inward: Flows, outward: Flows) -> FlowChart:
    scale = _LOAD_HEIGHT / sum(inward.values())
    loads = (_sums(inward, 0), _sums(inward, 1), _sums(outward, 1))
    columns = [_stack(column, load, scale) for column, load in enumerate(loads)]
    bands = _bands(inward, columns[0], columns[1], scale)
    bands += _bands(outward, columns[1], columns[2], scale)
    nodes = [node for column in columns for node in column.values()]
    return FlowChart(nodes, bands, max(node.y + node.height for node in nodes) + _LEAST_HEIGHT)


def _sums(flows: Flows, end: int) -> dict[str, float]:
    sums: dict[str, float] = {}
    for link, load in flows.items():
        sums[link[end]] = sums.get(link[end], 0.0) + load
    return sums


def _stack(column: int, loads: dict[str, float], scale: float) -> dict[str, Node]:
    nodes, top = {}, float(_GAP)
    for name, load in loads.items():
        room = max(load * scale, _LEAST_HEIGHT)
        nodes[name] = Node(name, load, column, top + (room - load * scale) / 2, load * scale)
        top += room + _GAP
    return nodes


def _bands(
    flows: Flows, left: dict[str, Node], right: dict[str, Node], scale: float
) -> list[tuple[str, float]]:
    bands = []
    for start, end in sorted(flows, key=lambda link: (left[link[0]].y, right[link[1]].y)):
        one, other, width = left[start], right[end], flows[start, end] * scale
        y0, y1 = one.y + one.filled_out + width / 2, other.y + other.filled_in + width / 2
        one.filled_out, other.filled_in = one.filled_out + width, other.filled_in + width
        x0, middle = one.x + BOX, (one.x + BOX + other.x) / 2
        path = f"M{x0},{y0:.1f} C{middle},{y0:.1f} {middle},{y1:.1f} {other.x},{y1:.1f}"
        bands.append((path, max(width, 0.6)))
    return bands
