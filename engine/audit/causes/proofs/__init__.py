"""Proofs that a formula equals the declared one for any inputs, so that it needs no trial."""
