"""What a country hands in: the waste chapter, the QA/QC record, and the files beside them."""
