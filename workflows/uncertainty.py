"""Envelopes, probabilities and a range of volumes."""

from __future__ import annotations

import numpy as np

from ..core.assessment.probabilities import entropy
from ..core.assessment.realizations import require_sensible
from ..core.assessment.uncertainty import ENVELOPES, Uncertainty
from ..core.domains.volumes import model_volumes
from ..core.errors import listing
from ..core.packages import require_package
from ..core.translation import tr
from ..formats.reports.uncertainty import uncertainty_page
from .inputs import model
from .job import Job
from .outputs.space import Space
from .results import Layer, Outputs, look

MOST_MISCOUNTED = 0.05  # of a domain's volume


def run(job: Job, outputs: Outputs) -> None:
    feedback = job.feedback
    if outputs.wanted("REPORT"):
        require_package("matplotlib", "REPORT")
    count, seed = job.integer("REALIZATIONS"), job.integer("SEED")
    require_sensible(count, seed)
    inputs = model.read(job, outputs)
    names = inputs.samples.names
    space = Space.read(inputs, 3 * len(names))
    result = Uncertainty(
        inputs.fit(feedback.span(0, 0.3)),
        space.grid,
        count,
        seed,
        job.number("BAND"),
        job.number("MISCLASSIFIED") or 0,
        space.valid,
        feedback.span(0.3, 0.8),
        outputs.wanted("REALIZATION_RASTERS"),
    )
    job.record("BAND", result.band)
    outputs.keep("uncertainty", result)
    if outputs.wanted("PROBABILITIES", "ENTROPY"):
        probabilities = result.probabilities()
        for name, bands in (
            ("PROBABILITIES", dict(zip(names, probabilities))),
            ("ENTROPY", {"entropy": entropy(probabilities)}),
        ):
            if outputs.wanted(name):
                space.write(outputs.path(name, space.share_style()), bands)
    if outputs.wanted("REALIZATION_RASTERS"):
        for number, codes in enumerate(result.realizations(feedback.span(0.8, 0.9)), 1):
            path = (
                outputs.path("REALIZATION_RASTERS") / f"realization_{number:0{len(str(count))}}.tif"
            )
            space.write(path, {"domain": codes}, names)
    outputs.layer("ENVELOPES", _envelopes(result, space))
    outputs.layer("VOLUMES", _volumes(job, result))
    if outputs.wanted("VOLUMES", "REPORT"):
        _warn_of_miscounts(result, space)
    if outputs.wanted("REPORT"):
        uncertainty_page(result, inputs.frame.units.map).write(
            outputs.path("REPORT"), job.provenance, job.label
        )


def _warn_of_miscounts(result: Uncertainty, space: Space) -> None:
    """Ranges are counts of voxels, and a level of those can hit or miss the whole of a flat seam."""
    if space.limits is None:
        return
    feedback, names = space.job.feedback, result.model.samples_.names
    measured = model_volumes(result.model, space.grid, space.limits, feedback.quiet()).whole
    wrong = [
        f"{name} ({counted / volume - 1:+.0%})"
        for name, counted, volume in zip(names, result.envelope_sizes("best"), measured)
        if abs(counted - volume) > MOST_MISCOUNTED * volume > 0
    ]
    if wrong:
        feedback.warn(
            tr(
                "The voxels are too coarse to count the volume of: {names}. Their ranges are "
                "wrong by as much. Use a smaller CELL_HEIGHT or CELL_SIZE.",
                names=listing(wrong),
            )
        )


def _envelopes(result: Uncertainty, space: Space) -> Layer:
    clean = result.model.samples_
    rows = (
        (shape, [clean.names[label], label + 1, which, size])
        for which in ENVELOPES[::-1]
        for label, field in enumerate(result.envelope(which))
        if label in clean.stored_fields
        for shape, size in space.outlines(field)
    )
    fields = dict(domain=str, code=int, envelope=str, **{space.size_field: float})
    shown = space.job.colours(clean.names[label] for label in clean.stored_fields)
    return Layer(
        fields,
        space.geometry_type,
        space.crs,
        rows,
        look(space.nested_style, "envelope", ENVELOPES, shown),
        space.grid.dimensions,
    )


def _volumes(job: Job, result: Uncertainty) -> Layer:
    columns = [
        *result.percentiles(),
        result.volumes.mean(axis=0),
        *map(result.envelope_sizes, ENVELOPES),
    ]
    rows = []
    for code, (name, sizes) in enumerate(
        zip(result.model.samples_.names, np.column_stack(columns).tolist()), 1
    ):
        job.feedback.info(
            tr(
                "{name}: P10 (low) {low}, P50 {middle}, P90 (high) {high}.",
                name=name,
                **{
                    case: job.feedback.length(float(f"{size:.4g}"), result.grid.dimensions)
                    for case, size in zip(("low", "middle", "high"), sizes)
                },
            )
        )
        rows.append((None, [name, code, *sizes]))
    fields = dict(
        domain=str, code=int, **dict.fromkeys(("p10", "p50", "p90", "mean", *ENVELOPES), float)
    )
    return Layer(fields, None, None, rows, power=result.grid.dimensions)
