"""Private: example inventories, shipped with the package."""
