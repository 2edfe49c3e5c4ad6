"""Private: the IPCC default tables and their look-up."""
