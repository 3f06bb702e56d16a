"""Algorithm 1 of the paper (Section 3): both irredundance numbers in time O*(3.841^k)."""
