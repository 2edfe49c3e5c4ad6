"""Keep uploads and task results in memory, for a limited time and up to a limited size."""

import secrets
import threading
import time
from collections import OrderedDict
from collections.abc import Callable
from typing import Protocol, TypeVar

from ..core.errors import WastesheetsError
from ..core.limits import MB

KEPT_SECONDS = 3600
_MOST_BYTES = 1024 * MB
_MOST_ITEMS = 2000


class ItemExpired(WastesheetsError):
    def __init__(self) -> None:
        super().__init__(
            "Wastesheets no longer has this. It forgets files after an hour without use, or "
            "sooner if its memory is full. Drop your files again, or press the button again."
        )


class StoredItem(Protocol):
    @property
    def size(self) -> int: ...

    @property
    def is_busy(self) -> bool:
        """Whether the item still has a running process or files on disk."""

    def release(self) -> None:
        """Free everything that the item holds, without waiting for that to finish."""


Kind = TypeVar("Kind")


class Store:
    """Holds items under random ids, which alone protect them from this computer's other users."""

    def __init__(
        self, most_bytes: int = _MOST_BYTES, clock: Callable[[], float] = time.monotonic
    ) -> None:
        self._most_bytes, self._clock = most_bytes, clock
        self._items: OrderedDict[str, tuple[StoredItem, float]] = OrderedDict()
        """Each item with the time of its last use, the least recently used first."""
        self._leaving: list[StoredItem] = []
        self._lock = threading.RLock()
        self._is_closed = False

    def add(self, item: StoredItem) -> str:
        key = secrets.token_urlsafe(24)
        with self._lock:
            if self._is_closed:
                raise ItemExpired
            self._items[key] = item, self._clock()
            self.trim()
        return key

    def get(self, key: str, kind: type[Kind]) -> Kind:
        with self._lock:
            self.trim()
            item, _ = self._items.get(key, (None, 0))
            if not isinstance(item, kind):
                raise ItemExpired
            self._items[key] = self._items[key][0], self._clock()
            self._items.move_to_end(key)
            return item

    def all(self, kind: type[Kind]) -> list[Kind]:
        with self._lock:
            return [item for item, _ in self._items.values() if isinstance(item, kind)]

    def forget(self, key: str) -> None:
        with self._lock:
            if key in self._items:
                item, _ = self._items.pop(key)
                item.release()
                self._leaving = [*(one for one in self._leaving if one.is_busy), item]

    def trim(self) -> None:
        """Forget expired items, and then the least recently used until the rest fit."""
        with self._lock:
            excess = sum(item.size for item, _ in self._items.values()) - self._most_bytes
            for key, (item, used) in list(self._items.items()):
                is_old = self._clock() - used > KEPT_SECONDS
                if is_old or len(self._items) > _MOST_ITEMS or (excess > 0 and item.size):
                    excess -= item.size
                    self.forget(key)

    def close(self) -> None:
        with self._lock:
            self._is_closed = True
            for key in list(self._items):
                self.forget(key)
        while any(item.is_busy for item in self._leaving):
            time.sleep(0.02)
