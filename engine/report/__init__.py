"""Private: results as text, JSON, CSV, HTML and annotated workbooks."""
