"""Radial kernels, signed so that each is (conditionally) positive definite.

With h = r / range, the practical range of GSLIB. A new kernel is one class and an entry in KERNELS.
"""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from ..arrays import Array
from ..spread import Spread
from ..storage import storable


@dataclass(frozen=True)
class Kernel(ABC):
    """A radial kernel. Subclass it and give `shape`, to model with one of your own.

    Parameters
    ----------
    range : float
        The length that `shape` scales distances by.

    Attributes
    ----------
    sign : int
        What `shape` is multiplied by to be (conditionally) positive definite.
    least_degree : int
        Of the drift that makes the system solvable: -1 for none, 0 constant, 1 linear.

    Examples
    --------
    >>> class Cauchy(Kernel):
    ...     def shape(self, squared):
    ...         return 1 / (1 + squared / self.range**2)
    >>> fitted = Interpolator(kernel=Cauchy(5)).fit([(0, 0), (4, 0)], [1, 3])
    >>> fitted.predict([(2, 0)]).round(6).tolist()
    [2.0]
    """

    range: float = 1.0

    name: ClassVar[str]
    sign: ClassVar[int] = 1  # kept apart, so that sums can put it in their weights
    least_degree: ClassVar[int] = -1  # of the drift that makes the system solvable; -1 is none
    default_nugget: ClassVar[float] = 0.0  # a share of the sill, for kernels that overshoot

    def __init_subclass__(cls) -> None:
        cls.name = vars(cls).get("name", cls.__name__)

    @abstractmethod
    def shape(self, squared: Array) -> Array:
        """The kernel without its sign at these squared distances, which it may overwrite."""

    def slopes(self, squared: Array) -> tuple[Array, Array]:
        """The first and second derivative by the squared distance, with the sign; if smooth."""
        raise NotImplementedError

    @classmethod
    def is_smooth(cls) -> bool:
        return cls.slopes is not Kernel.slopes

    @property
    def has_range(self) -> bool:
        return type(self).default_range is not Kernel.default_range

    @property
    def support(self) -> float:
        """The distance from which the kernel is zero."""
        return math.inf

    @property
    def end_bend(self) -> float:
        """The jump in the second derivative where the support ends."""
        return 0.0

    @property
    def softness(self) -> float:
        """Over about this length the kernel is smooth even at its centre."""
        return 0.0

    @staticmethod
    def default_range(spread: Spread) -> float | None:
        """A range that suits the samples, or None for a kernel that has no range."""
        return None


class Linear(Kernel):
    """-r"""

    name = "linear"
    sign = -1
    least_degree = 0

    def shape(self, squared: Array) -> Array:
        return np.sqrt(squared, out=squared)


class Gaussian(Kernel):
    """exp(-3 h^2)"""

    name = "gaussian"
    default_nugget = 1e-2

    def shape(self, squared: Array) -> Array:
        squared *= -3 / self.range**2
        return _decay(squared)

    def slopes(self, squared: Array) -> tuple[Array, Array]:
        rate, value = -3 / self.range**2, self.shape(squared)
        return rate * value, rate**2 * value

    @property
    def softness(self) -> float:
        return self.range / 2

    @property
    def support(self) -> float:
        return 4 * self.range  # e^-48

    @staticmethod
    def default_range(spread: Spread) -> float:
        return 3 * spread.gap


class Spherical(Kernel):
    """1 - 1.5 h + 0.5 h^3 below h = 1, then 0"""

    name = "spherical"

    def shape(self, squared: Array) -> Array:
        squared *= self.range**-2
        h = np.sqrt(np.minimum(squared, 1, out=squared))
        squared *= 0.5
        squared -= 1.5
        squared *= h
        squared += 1
        return squared

    @property
    def support(self) -> float:
        return self.range

    @property
    def end_bend(self) -> float:
        return 3 / self.range**2

    @staticmethod
    def default_range(spread: Spread) -> float:
        return spread.diameter


class Exponential(Kernel):
    """exp(-3 h)"""

    name = "exponential"

    def shape(self, squared: Array) -> Array:
        distance = np.sqrt(squared, out=squared)
        distance *= -3 / self.range
        return _decay(distance)

    @staticmethod
    def default_range(spread: Spread) -> float:
        return spread.diameter


class Multiquadric(Kernel):
    """-sqrt(1 + h^2)"""

    name = "multiquadric"
    sign = -1
    least_degree = 0

    def shape(self, squared: Array) -> Array:
        return _hyperbola(squared, self.range)

    def slopes(self, squared: Array) -> tuple[Array, Array]:
        root, rate = _hyperbola(squared, self.range), self.range**-2
        return -rate / (2 * root), rate**2 / (4 * root**3)

    @property
    def softness(self) -> float:
        return self.range

    @staticmethod
    def default_range(spread: Spread) -> float:
        return spread.spacing / 2


class InverseMultiquadric(Kernel):
    """1 / sqrt(1 + h^2)"""

    name = "inverse_multiquadric"
    default_nugget = 1e-3

    def shape(self, squared: Array) -> Array:
        return np.divide(1, _hyperbola(squared, self.range), out=squared)

    def slopes(self, squared: Array) -> tuple[Array, Array]:
        root, rate = _hyperbola(squared, self.range), self.range**-2
        return -rate / (2 * root**3), 3 * rate**2 / (4 * root**5)

    @property
    def softness(self) -> float:
        return self.range

    @staticmethod
    def default_range(spread: Spread) -> float:
        return 1.5 * spread.gap


class ThinPlate(Kernel):
    """r^2 log r"""

    name = "thin_plate"
    least_degree = 1

    def shape(self, squared: Array) -> Array:
        squared *= np.log(squared + np.finfo(squared.dtype).tiny)
        squared *= 0.5
        return squared


class Cubic(Kernel):
    """r^3"""

    name = "cubic"
    least_degree = 1

    def shape(self, squared: Array) -> Array:
        squared *= np.sqrt(squared)
        return squared

    def slopes(self, squared: Array) -> tuple[Array, Array]:
        distance = np.sqrt(squared)
        # Infinite at 0, where it only ever multiplies the square of the distance.
        return 1.5 * distance, 0.75 / np.where(distance > 0, distance, np.inf)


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


for _name, _kind in KERNELS.items():
    storable(f"{_name}_kernel")(_kind)


def kernel_matrix(kernel: Kernel, rows: Array, columns: Array) -> Array:
    """The kernel between two sets of points, to full precision however close they are."""
    from scipy.spatial.distance import cdist

    values = kernel.shape(cdist(rows, columns, "sqeuclidean"))
    return values if kernel.sign > 0 else np.negative(values, out=values)
