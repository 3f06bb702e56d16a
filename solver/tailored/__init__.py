"""Algorithm 2 of the paper (Section 4): IR ≥ n − k in time O*(3.069^k)."""
