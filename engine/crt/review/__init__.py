"""What a review team asks of reporting tables, beyond their arithmetic."""
