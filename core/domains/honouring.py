"""How well a model reproduces its samples, and their proportions."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..classification import NO_DATA
from ..feedback import Feedback
from ..grid import Grid
from ..selection.shrinkage import Shares
from ..translation import tr
from ..turn import UNTURNED, Turn
from .model import DomainModel


def report_shrunk(model: DomainModel, feedback: Feedback) -> list[str]:
    """Warn of each domain that has far less ground than its samples suggest."""
    if model.keep_proportions:
        feedback.info(tr("Contacts between the holes are moved to keep the logged proportions."))
        return []
    samples, quiet = model.samples_, feedback.quiet()
    if samples.mapped or model.has_sheets:  # nearest neighbour is no measure of those
        return []
    shares = Shares.of(
        samples.points,
        samples.labels,
        len(samples.names),
        lambda places: model.distances(places, quiet).argmin(axis=1),
    )
    warnings = shares.warnings(samples.names)
    for warning in warnings:
        feedback.warn(warning)
    return warnings


def report_honoured(
    model: DomainModel, grid: Grid, codes: Array, feedback: Feedback, turn: Turn = UNTURNED
) -> None:
    """Log the samples that lie in a cell of another category, and why."""
    samples = model.samples_
    if samples.mapped:  # they crowd along its contacts, at the very top of the model
        return
    inside, cells = grid.locate(turn.to_grid(samples.points))
    found = codes[cells]
    modelled = found != NO_DATA
    beyond = len(samples.points) - int(modelled.sum())
    if beyond:
        feedback.info(
            tr(
                "{count:,} sample(s) lie off the grid, or in cells that the ground or a limit "
                "removes. They still shape the model.",
                count=beyond,
            )
        )
    wrong = np.flatnonzero(inside)[modelled & (found != samples.labels[inside] + 1)]
    wrong = np.setdiff1d(wrong, [one.sample for one in model.conflicts_ if not one.used]).astype(
        int
    )
    smoothed = 0
    if len(wrong):
        at_samples = model.labels(samples.points[wrong], feedback.without_progress())
        smoothed = int((at_samples != samples.labels[wrong]).sum())
    if smoothed and not any(one.has_nugget for fit in model.fits_ for one in fit.settings):
        feedback.warn(
            tr(
                "The model puts {count:,} sample(s) in another domain. Check for samples of "
                "different categories that almost coincide.",
                count=smoothed,
            )
        )
    elif smoothed:
        feedback.warn(
            tr(
                "The nugget smooths {count:,} sample(s) into another domain. "
                "A smaller NUGGET honours more.",
                count=smoothed,
            )
        )
    coarse = len(wrong) - smoothed
    if coarse and model.tidying:
        feedback.warn(
            tr(
                "{count:,} of {total:,} samples are not honoured, as the grid is too coarse "
                "or their body was merged.",
                count=coarse,
                total=len(inside),
            )
        )
    elif coarse:
        feedback.warn(
            tr(
                "The grid is too coarse to honour {count:,} of {total:,} samples: their cells have "
                "another category. The model itself honours them. Smaller cells show more.",
                count=coarse,
                total=len(inside),
            )
        )
    elif not smoothed and modelled.any():
        feedback.info(
            tr("All {total:,} samples on the grid are honoured.", total=int(modelled.sum()))
        )
