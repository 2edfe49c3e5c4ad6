"""Open the files that a user names, and spread the work on them over processes."""
