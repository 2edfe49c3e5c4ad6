"""The IPCC's forms as workbooks: their shared layout, and how they are written and read."""
