"""A country's inputs for all its form sets, their YAML file, and a landfill's missing years."""
