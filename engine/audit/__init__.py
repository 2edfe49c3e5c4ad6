"""Private: findings, their causes and impacts, and repair."""
