"""One category from its indicator, with the volume of a nearest-neighbour model."""

from __future__ import annotations

from typing import Any

from ...core.assessment.indicator import SPREAD, IndicatorModel
from ...core.errors import InputError, listing
from ...core.translation import tr
from ..algorithm import Algorithm
from ..compat import POLYGONS
from ..job import Job
from ..outputs import styles
from ..outputs.destinations import Outputs
from ..outputs.layers import Layer, fields_of
from ..outputs.space import Space
from ..parameters import kinds, model, samples, voxel_grid


class ModelIndicator(Algorithm):
    def name(self) -> str:
        return "indicatormodel"

    def displayName(self) -> str:
        return tr("Model an indicator")

    def shortHelpString(self) -> str:
        return tr(
            "Interpolates 1 for the target and 0 for the rest, and cuts it where the body is as "
            "large as in a nearest-neighbour model, which is taken as unbiased. Higher and "
            "lower cuts give a pessimistic and an optimistic body."
        )

    def declare(self) -> list[Any]:
        shared = [
            one
            for one in model.declare_advanced(three_d=True)
            if one.name() not in ("TARGET", "HIERARCHY")
        ]
        return [
            *samples.declare_basic(),
            samples.declare_target(),
            *voxel_grid.declare(),
            *kinds.advanced(
                kinds.number(
                    "SPREAD",
                    tr("Spread of the cuts"),
                    tr("How far the pessimistic and optimistic cuts lie from the best one."),
                    SPREAD,
                ),
                samples.declare_use_z(),
            ),
            *shared,
            kinds.raster_output(
                "INDICATOR",
                tr("Indicator"),
                tr("Near 1 inside the target; in 3D, a band for each level."),
            ),
            kinds.layer_output(
                "DOMAINS",
                tr("Domains"),
                tr(
                    "The pessimistic, best and optimistic body. In 3D they are shells, "
                    "and need scikit-image."
                ),
                POLYGONS,
            ),
        ]

    def execute(self, job: Job, outputs: Outputs) -> None:
        feedback, inputs = job.feedback, model.read_either(job)
        target, names = inputs.samples.target, inputs.samples.names
        if target is None:
            raise InputError(
                tr(
                    "An indicator model needs a TARGET. Use one of: {names}.",
                    names=listing(names, 30),
                )
            )
        space = Space.read(inputs, outputs, "DOMAINS", 2)
        result = IndicatorModel(
            inputs.fit(feedback.span(0, 0.4)),
            space.grid,
            job.number("SPREAD") or 0,
            space.valid,
            feedback.span(0.4, 0.9),
        )
        job.record("LEVELS", result.levels)
        if outputs.wanted("INDICATOR"):
            space.write(outputs.path("INDICATOR", space.share_style()), {target: result.values})
        code = names.index(target) + 1
        rows = (
            (shape, [target, code, case, level, size])
            for case, level in reversed(result.levels.items())
            for shape, size in space.outlines(level - result.values)
        )
        fields = fields_of(
            domain=str, code=int, scenario=str, level=float, **{space.size_field: float}
        )
        style = styles.nested("scenario", list(result.levels), {code: target})
        outputs.layer(
            "DOMAINS", Layer(fields, space.wkb_type, space.crs, rows, style, space.grid.dimensions)
        )
