"""Private: a country's inputs, their YAML file, and the equations applied to them."""
