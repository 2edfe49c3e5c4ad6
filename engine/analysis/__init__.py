"""Private: how an estimate came about, and how sure it is."""
