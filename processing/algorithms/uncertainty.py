"""Envelopes, probabilities and a range of volumes."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.assessment.probabilities import entropy
from ...core.assessment.realizations import require_sensible
from ...core.assessment.uncertainty import ENVELOPES, MISCLASSIFIED, Uncertainty
from ...core.packages import require_package
from ...core.translation import tr
from ...formats.reports.uncertainty import uncertainty_page
from ..algorithm import Algorithm
from ..compat import POLYGONS, TABLES, WkbType
from ..job import Job
from ..outputs import styles
from ..outputs.destinations import Outputs
from ..outputs.layers import Layer, fields_of
from ..outputs.space import Space
from ..parameters import kinds, model, samples, voxel_grid


class AssessUncertainty(Algorithm):
    group_id = "assess"

    def name(self) -> str:
        return "uncertainty"

    def displayName(self) -> str:
        return tr("Uncertainty")

    def shortHelpString(self) -> str:
        return tr(
            "Puts an error bar on a model. It calibrates a band of doubt around the boundaries "
            "on left-out holes, and gives envelopes, probabilities and the range of each "
            "domain's area or volume. P10 is the low case."
        )

    def declare(self) -> list[Any]:
        return [
            *samples.declare_basic(),
            kinds.integer(
                "REALIZATIONS", tr("Realizations"), tr("How many alternative models to draw."), 100
            ),
            *voxel_grid.declare(),
            *kinds.advanced(
                kinds.integer(
                    "SEED", tr("Seed"), tr("The same seed gives the same realizations."), 0
                ),
                kinds.number(
                    "BAND",
                    tr("Band parameter C"),
                    tr("In map units. Calibrated on left-out holes when unset."),
                ),
                kinds.number(
                    "MISCLASSIFIED",
                    tr("Share allowed beyond the band"),
                    tr("Of left-out samples, when C is calibrated."),
                    MISCLASSIFIED,
                ),
                samples.declare_use_z(),
            ),
            *model.declare_advanced(three_d=True),
            kinds.raster_output(
                "PROBABILITIES",
                tr("Probabilities"),
                tr("A band for each category; in 3D, for each category and level."),
            ),
            kinds.raster_output(
                "ENTROPY",
                tr("Entropy"),
                tr("From 0 (certain) to 1. High values show where a new sample would help most."),
            ),
            kinds.layer_output(
                "ENVELOPES",
                tr("Envelopes"),
                tr(
                    "The inner, best and outer outline of each domain. In 3D they are "
                    "shells, and need scikit-image."
                ),
                POLYGONS,
            ),
            kinds.layer_output(
                "VOLUMES",
                tr("Volumes"),
                tr("P10, P50 and P90 of each domain's area or volume."),
                TABLES,
            ),
            kinds.folder_output(
                "REALIZATION_RASTERS",
                tr("Realization rasters"),
                tr("A folder with a category raster for each realization."),
            ),
            kinds.report_output(),
        ]

    def execute(self, job: Job, outputs: Outputs) -> None:
        feedback = job.feedback
        if outputs.wanted("REPORT"):
            require_package("matplotlib", "REPORT")
        count, seed = job.integer("REALIZATIONS"), job.integer("SEED")
        require_sensible(count, seed)
        inputs = model.read_either(job)
        names = inputs.samples.names
        space = Space.read(inputs, outputs, "ENVELOPES", 3 * len(names))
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
                    outputs.path("REALIZATION_RASTERS")
                    / f"realization_{number:0{len(str(count))}}.tif"
                )
                space.write(path, {"domain": codes}, names)
        outputs.layer("ENVELOPES", _envelopes(result, space))
        outputs.layer("VOLUMES", _volumes(job, result))
        if outputs.wanted("REPORT"):
            uncertainty_page(result, inputs.rows.frame.units.map).write(
                outputs.path("REPORT"), job.provenance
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
    fields = fields_of(domain=str, code=int, envelope=str, **{space.size_field: float})
    shown = {label + 1: clean.names[label] for label in clean.stored_fields}
    return Layer(
        fields,
        space.wkb_type,
        space.crs,
        rows,
        styles.nested("envelope", ENVELOPES, shown),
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
    fields = fields_of(
        domain=str, code=int, **dict.fromkeys(("p10", "p50", "p90", "mean", *ENVELOPES), float)
    )
    return Layer(fields, WkbType.NoGeometry, None, rows, power=result.grid.dimensions)
