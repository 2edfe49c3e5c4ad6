"""Results as text, JSON, CSV, HTML and summary workbooks."""
