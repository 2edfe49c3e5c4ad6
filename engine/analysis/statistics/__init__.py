"""Read population, GDP, protein, production and sanitation from statistics as downloaded."""
