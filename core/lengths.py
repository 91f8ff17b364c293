"""Units of length."""

from __future__ import annotations

from dataclasses import dataclass

from .storage import storable


@storable("length_unit")
@dataclass(frozen=True)
class LengthUnit:
    symbol: str
    metres: float

    def per(self, other: LengthUnit) -> float:
        """How many of this unit make one of the other."""
        return 1.0 if self.is_like(other) else other.metres / self.metres

    def is_like(self, other: LengthUnit) -> bool:
        """Tables say only "ft" for the US, Gold Coast or Clarke's foot that their CRS uses."""
        return abs(self.metres / other.metres - 1) < 1e-4

    def power(self, exponent: int) -> str:
        """Such as m3: plain, so that it survives any encoding and scripts can match on it."""
        return self.symbol if exponent == 1 else f"{self.symbol}{exponent}"


METRE = LengthUnit("m", 1.0)
FOOT = LengthUnit("ft", 0.3048)
UNITS = {
    "metres": METRE,
    "feet": FOOT,
    "centimetres": LengthUnit("cm", 0.01),
    "kilometres": LengthUnit("km", 1000.0),
}
UNIT_CHOICES = ("auto", *UNITS)
