"""Private: 95% intervals by error propagation and by Monte Carlo, for any form set."""
