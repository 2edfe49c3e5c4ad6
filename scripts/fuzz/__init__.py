"""Coverage-guided fuzzing of the parsers that Wastesheets has written itself."""
