"""Radial kernels, signed so that each is (conditionally) positive definite.

With h = r / range, the practical range of GSLIB. A new kernel is one class and an entry in KERNELS.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from ..arrays import Array
from .spread import Spread


@dataclass(frozen=True)
class Kernel(ABC):
    range: float = 1.0

    name: ClassVar[str]
    least_degree: ClassVar[int] = -1  # of the drift that makes the system solvable; -1 is none
    default_nugget: ClassVar[float] = 0.0  # a share of the sill, for kernels that overshoot

    @abstractmethod
    def __call__(self, squared: Array) -> Array:
        """The kernel at these squared distances, which it may overwrite."""

    @staticmethod
    def default_range(spread: Spread) -> float | None:
        """A range that suits the samples, or None for a kernel that has no range."""
        return None


class Linear(Kernel):
    """-r"""

    name = "linear"
    least_degree = 0

    def __call__(self, squared: Array) -> Array:
        return np.negative(np.sqrt(squared, out=squared), out=squared)


class Gaussian(Kernel):
    """exp(-3 h^2)"""

    name = "gaussian"
    default_nugget = 1e-2

    def __call__(self, squared: Array) -> Array:
        squared *= -3 / self.range**2
        return _decay(squared)

    @staticmethod
    def default_range(spread: Spread) -> float:
        return 3 * spread.gap


class Spherical(Kernel):
    """1 - 1.5 h + 0.5 h^3 below h = 1, then 0"""

    name = "spherical"

    def __call__(self, squared: Array) -> Array:
        squared *= self.range**-2
        h = np.sqrt(np.minimum(squared, 1, out=squared))
        squared *= 0.5
        squared -= 1.5
        squared *= h
        squared += 1
        return squared

    @staticmethod
    def default_range(spread: Spread) -> float:
        return spread.diameter


class Exponential(Kernel):
    """exp(-3 h)"""

    name = "exponential"

    def __call__(self, squared: Array) -> Array:
        distance = np.sqrt(squared, out=squared)
        distance *= -3 / self.range
        return _decay(distance)

    @staticmethod
    def default_range(spread: Spread) -> float:
        return spread.diameter


class Multiquadric(Kernel):
    """-sqrt(1 + h^2)"""

    name = "multiquadric"
    least_degree = 0

    def __call__(self, squared: Array) -> Array:
        return np.negative(_hyperbola(squared, self.range), out=squared)

    @staticmethod
    def default_range(spread: Spread) -> float:
        return spread.spacing / 2


class InverseMultiquadric(Kernel):
    """1 / sqrt(1 + h^2)"""

    name = "inverse_multiquadric"
    default_nugget = 1e-3

    def __call__(self, squared: Array) -> Array:
        return np.divide(1, _hyperbola(squared, self.range), out=squared)

    @staticmethod
    def default_range(spread: Spread) -> float:
        return 1.5 * spread.gap


class ThinPlate(Kernel):
    """r^2 log r"""

    name = "thin_plate"
    least_degree = 1

    def __call__(self, squared: Array) -> Array:
        squared *= np.log(squared + np.finfo(squared.dtype).tiny)
        squared *= 0.5
        return squared


class Cubic(Kernel):
    """r^3"""

    name = "cubic"
    least_degree = 1

    def __call__(self, squared: Array) -> Array:
        squared *= np.sqrt(squared)
        return squared


def _decay(exponent: Array) -> Array:
    # Subnormal numbers would slow every later product a hundredfold; e^-50 is as good as 0.
    return np.exp(np.maximum(exponent, -50, out=exponent), out=exponent)


def _hyperbola(squared: Array, scale: float) -> Array:
    squared *= scale**-2
    squared += 1
    return np.sqrt(squared, out=squared)


KERNELS: dict[str, type[Kernel]] = {
    kernel.name: kernel
    for kernel in (
        Linear,
        Gaussian,
        Spherical,
        Exponential,
        Multiquadric,
        InverseMultiquadric,
        ThinPlate,
        Cubic,
    )
}


def kernel_matrix(kernel: Kernel, rows: Array, columns: Array) -> Array:
    """The kernel between two sets of points, to full precision."""
    from scipy.spatial.distance import cdist

    return kernel(cdist(rows, columns, "sqeuclidean"))
