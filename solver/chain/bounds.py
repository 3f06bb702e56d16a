"""What is known about an invariant."""

from collections.abc import Hashable
from dataclasses import dataclass

MINIMA = ("ir", "gamma", "i")
"""The sizes of the smallest maximal irredundant, minimal dominating and maximal independent set."""
MAXIMA = ("alpha", "Gamma", "IR")
"""The sizes of the largest independent, minimal dominating and irredundant set."""
INVARIANTS = MINIMA + MAXIMA


@dataclass(frozen=True, slots=True)
class Bounds:
    """Both bounds are proven. The witness has `upper` vertices for ir, γ and i, and `lower` for α, Γ and IR."""

    lower: int
    upper: int
    witness: tuple[Hashable, ...] | None

    @property
    def value(self) -> int | None:
        return self.lower if self.lower == self.upper else None
