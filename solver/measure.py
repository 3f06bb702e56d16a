"""The measure φ: what is left of k once every label has been charged its weight."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction
from math import lcm
from typing import NamedTuple

from solver.labeling import Labeling

HALF = Fraction(1, 2)


class Weights(NamedTuple):
    """Algorithm 2's ω_ℓ, for an active king or garden, and ω_n, for a Not-G or Not-K vertex."""

    ell: Fraction
    n: Fraction

    @property
    def allowed(self) -> bool:
        """Outside this region a step could raise φ, and φ < 0 would no longer prove a dead end."""
        return 0 <= self.n <= HALF <= self.ell <= 1 and self.ell + self.n <= 1


PAPER_WEIGHTS = Weights(Fraction("0.7455"), Fraction("0.2455"))


@dataclass(frozen=True, slots=True)
class Measure:
    """Weights as whole multiples of 1/`unit`, so that φ is compared with zero exactly.

    In both algorithms a wilderness vertex weighs 1, and so does a king with its garden.
    """

    unit: int
    active: int
    restricted: int

    def units(self, labeling: Labeling) -> int:
        """φ · unit."""
        paired, gardens = labeling.paired, labeling.gardens
        return (
            self.unit * (labeling.k - (labeling.wilderness | gardens & paired).bit_count())
            - self.active * ((labeling.kings | gardens) ^ paired).bit_count()
            - self.restricted * (labeling.not_g | labeling.not_k).bit_count()
        )

    def of(self, labeling: Labeling) -> float:
        return self.units(labeling) / self.unit


SIMPLE_MEASURE = Measure(unit=2, active=1, restricted=0)
"""k − |W| − ½|K_e| − ½|G_e|."""


def tailored_measure(weights: Weights) -> Measure:
    """k − |W| − |paired gardens| − ω_ℓ |active kings and gardens| − ω_n (|Not-G| + |Not-K|)."""
    unit = lcm(weights.ell.denominator, weights.n.denominator)
    return Measure(unit, active=int(weights.ell * unit), restricted=int(weights.n * unit))
