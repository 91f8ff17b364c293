"""An indicator model, cut where it has the volume of a nearest-neighbour model (Mancell & Deutsch)."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Array
from ..domains.model import DomainModel
from ..errors import InputError, require_choice
from ..feedback import LOGGING, Feedback
from ..grid import Grid
from ..neighbours import nearest_rows
from ..translation import tr

SPREAD = 0.15


class IndicatorModel:
    """The target's indicator, cut where it has the size of a nearest-neighbour model.

    Parameters
    ----------
    model : DomainModel
        With a target. Its kernel and anisotropy are used.
    grid : Grid
    spread : float
        How far the pessimistic and optimistic cuts lie from the best one.
    valid : array of bool, optional
        The cells that count.

    Attributes
    ----------
    values : array
        1 on the target's samples and 0 on the others.
    levels : dict
        The cut of each scenario.

    Examples
    --------
    >>> points, rocks = read_samples(example_file("outcrops.csv"), "rock")
    >>> grid = Grid((500_000, 5_200_000), (503_000, 5_202_000), (30, 20))
    >>> model = DomainModel(target="Granite", anisotropy="fixed").fit(points, rocks)
    >>> result = IndicatorModel(model, grid)
    >>> result.size("pessimistic") < result.size("optimistic")
    True
    """

    def __init__(
        self,
        model: DomainModel,
        grid: Grid,
        spread: float = SPREAD,
        valid: Array | None = None,
        feedback: Feedback = LOGGING,
    ) -> None:
        samples = model.samples_
        if samples.target is None:
            raise InputError(
                tr(
                    "An indicator model needs a TARGET. Use one of: {names}.",
                    names=", ".join(samples.names),
                )
            )
        if not 0 <= spread <= 0.5:
            raise InputError(tr("SPREAD must be from 0 to 0.5."))
        (fit,) = model.fits_
        signed = fit.settled.fit(
            replace(fit.observations, with_signs=True),
            model.settings,
            feedback.span(0, 0.3).quiet(),
        )
        self.values = (1 - signed.fields.on_grid(grid, feedback.span(0.3, 0.8))[1]) / 2
        self._valid = np.ones(grid.array_shape, dtype=bool) if valid is None else valid
        # An anisotropy that was only inferred is no part of the benchmark that it is held to.
        measure = fit.transform if fit.kind == "fixed" else np.eye(grid.dimensions)
        nearest = nearest_rows(
            samples.points @ measure.T, grid.centres()[self._valid.ravel()] @ measure.T, feedback
        )
        share = float(np.mean(samples.labels[nearest] == samples.names.index(samples.target)))
        self._cell = float(np.prod(grid.cell_size))
        level = float(np.quantile(self.values[self._valid], 1 - share))
        # The cuts stay within (0, 1), or they would pass through the samples themselves.
        self.levels = {
            "pessimistic": max(min(level + spread, (1 + level) / 2), level),
            "best": level,
            "optimistic": min(max(level - spread, level / 2), level),
        }
        feedback.info(
            tr(
                "The nearest-neighbour model has {share:.1%} of the ground in '{target}'. "
                "A cut at {level:.3f} matches that.",
                share=share,
                target=samples.target,
                level=level,
            )
        )

    def size(self, case: str) -> float:
        case = str(case).strip().casefold()
        require_choice(tr("A scenario"), case, self.levels)
        return self._cell * int((self.values[self._valid] > self.levels[case]).sum())
