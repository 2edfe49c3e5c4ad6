"""What changed between two submissions, and each change's part in each total."""
