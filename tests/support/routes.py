"""What the seeded inventories of the 2006 and 1996 worksheets share."""

from tests.support.inventories import _Maker
from wastesheets.inventory.model import Inventory


class Routes(_Maker):
    """Draws values, and chooses between the routes by which a figure may be entered."""

    def __init__(self, seed, gaps):
        super().__init__(seed, gaps)
        self.seed = seed

    def chance(self, probability):
        return self.random.random() < probability

    def either(self, usual, other):
        return usual if self.chance(0.75) else other

    def regions(self):
        return [f"Region {n}" for n in range(13 if self.is_large else self.random.randint(1, 3))]

    def inventory(self, forms, tables, key_category):
        about = {"format": 1, "country": "Atlantis", "year": 2000 + self.seed % 100, "gwp": "AR4"}
        return Inventory.model_validate(about | {"key_categories": [key_category], forms: tables})
