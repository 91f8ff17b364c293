"""One category from its indicator, with the volume of a nearest-neighbour model."""

from __future__ import annotations

from ..core.assessment.indicator import IndicatorModel
from ..core.errors import InputError, listing
from ..core.translation import tr
from .inputs import model
from .job import Job
from .outputs.space import Space
from .results import Layer, Outputs, look


def run(job: Job, outputs: Outputs) -> None:
    feedback, inputs = job.feedback, model.read(job, outputs)
    target, names = inputs.samples.target, inputs.samples.names
    if target is None:
        raise InputError(
            tr(
                "An indicator model needs a TARGET. Use one of: {names}.",
                names=listing(names, 30),
            )
        )
    space = Space.read(inputs, 2)
    result = IndicatorModel(
        inputs.fit(feedback.span(0, 0.4)),
        space.grid,
        job.number("SPREAD") or 0,
        space.valid,
        feedback.span(0.4, 0.9),
    )
    job.record("LEVELS", result.levels)
    outputs.keep("indicator", result)
    if outputs.wanted("INDICATOR"):
        space.write(outputs.path("INDICATOR", space.share_style()), {target: result.values})
    code = names.index(target) + 1
    rows = (
        (shape, [target, code, case, level, size])
        for case, level in reversed(result.levels.items())
        for shape, size in space.outlines(level - result.values)
    )
    fields = dict(domain=str, code=int, scenario=str, level=float, **{space.size_field: float})
    style = look(space.nested_style, "scenario", list(result.levels), job.colours([target]))
    outputs.layer(
        "DOMAINS", Layer(fields, space.geometry_type, space.crs, rows, style, space.grid.dimensions)
    )
