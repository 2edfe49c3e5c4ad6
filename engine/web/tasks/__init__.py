"""What the page can ask for. Each task calls the public function of the same job."""

from collections.abc import Callable

from . import audit, compare, copies, hand_in, maps, start
from .request import Made, TaskRequest

TASKS: dict[str, Callable[[TaskRequest], Made]] = {
    "new": start.new,
    "blank": start.blank,
    "audit": audit.audit,
    "annotate": copies.annotate,
    "repair": copies.repair,
    "enlarge": copies.enlarge,
    "convert": copies.convert,
    "submission": hand_in.submission,
    "export": hand_in.export,
    "compare": compare.compare,
    "map": maps.draft,
}
