"""The formula language: its tokens, its grammar, and its rewriting into plain A1 form."""
