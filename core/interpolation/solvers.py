"""The choice between the solvers, by the count of samples and the memory that is free."""

from __future__ import annotations

from typing import Union

from ..arrays import Array
from ..errors import InputError
from ..feedback import Feedback
from ..memory import available_memory, require_memory
from ..translation import tr
from .cholesky import PANEL
from .expansion import Expansion
from .global_solver import solve_global
from .kriging_model import Derivatives, KrigingModel
from .local_solver import MovingNeighbourhood
from .partitioned_solver import PartitionedField, solve_partitioned

SOLVERS = ("auto", "global", "partitioned", "local")
MOST_DERIVATIVES = 10_000
# By dimensions. The exact solve grows with the cube of the count, and takes a few seconds at 8,000.
# On a map the partitioned answer is so close to it that the switch comes sooner.
MOST_GLOBAL = {2: 4000, 3: 8000}

Solution = Union[Expansion, PartitionedField, MovingNeighbourhood]


def solver_memory(solver: str, count: int, fields: int) -> float:
    """Bytes at the peak of a fit."""
    if solver == "global":
        return 4.0 * count * (count + PANEL) + 40.0 * count * fields
    return count * (450.0 + 110.0 * fields)


def choose_solver(solver: str, points: Array, fields: int) -> str:
    """The solver to use. Raises InputError if it cannot fit in memory."""
    count, dimensions = points.shape
    if solver == "auto":
        fits = solver_memory("global", count, fields) < available_memory() / 2
        solver = (
            "global"
            if count <= 500 or (count <= MOST_GLOBAL[dimensions] and fits)
            else "partitioned"
        )
    remedy = (
        tr("Set SOLVER=partitioned or auto.")
        if solver == "global"
        else tr("Use fewer samples, or model one TARGET at a time.")
    )
    require_memory(solver_memory(solver, count, fields), remedy)
    return solver


def solve(
    solver: str,
    points: Array,
    values: Array,
    model: KrigingModel,
    feedback: Feedback,
    derivatives: Derivatives | None = None,
    neighbours: int | None = None,
) -> Solution:
    if derivatives and len(derivatives.points) > MOST_DERIVATIVES:
        raise InputError(
            tr(
                "The orientations and tangents make {count:,} conditions; the limit is "
                "{most:,}. Thin them out.",
                count=len(derivatives.points),
                most=MOST_DERIVATIVES,
            )
        )
    if solver == "local":
        if derivatives:
            raise InputError(
                tr("SOLVER=local cannot use orientations or tangents. Set SOLVER=auto.")
            )
        nearby = MovingNeighbourhood(points, values, model, neighbours)
        feedback.info(
            tr(
                "Solver: local, {count} neighbours shared among quadrants or octants.",
                count=nearby.neighbours,
            )
        )
        return nearby
    if solver == "global":
        feedback.info(
            tr("Solver: global, one exact system of {count:,} samples.", count=len(points))
        )
        return solve_global(points, values, model, feedback, derivatives)
    field = solve_partitioned(points, values, model, feedback, derivatives=derivatives)
    feedback.info(
        tr(
            "Solver: partitioned, {parts:,} parts over a global fit to "
            "{coarse:,} of {count:,} samples.",
            parts=len(field.parts),
            coarse=len(field.coarse.centres),
            count=len(points),
        )
    )
    return field
