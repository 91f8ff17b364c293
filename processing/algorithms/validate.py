"""How often the model is right where it has not seen the answer."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputNumber

from ...core.arrays import Array
from ...core.assessment.proportions import proportions
from ...core.assessment.validation import (
    METHODS,
    Validation,
    assign_folds,
    cross_validate,
    validate_against,
)
from ...core.domains.honouring import report_shrunk
from ...core.errors import InputError
from ...core.packages import require_package
from ...core.samples.categories import EMPTY, encode
from ...core.samples.cleaning import SKIPPED, modelled_labels
from ...core.translation import tr
from ...formats.frame import Frame
from ...formats.reports.validation import balloon_warning, validation_page
from ..algorithm import Algorithm
from ..compat import POINTS, TABLES
from ..inputs.source import Source
from ..job import Job
from ..outputs import copies, styles
from ..outputs.destinations import Outputs
from ..outputs.layers import Layer, fields_of
from ..parameters import kinds, model, points, samples

# Points, the rows of them that were scored, and for each of those its place in the result.
Scored = tuple[points.Points, Array, Array]


class Validate(Algorithm):
    group_id = "assess"

    def name(self) -> str:
        return "validate"

    def displayName(self) -> str:
        return tr("Validate")

    def shortHelpString(self) -> str:
        return tr(
            "Predicts samples that the model has not seen, and reports how often it is right. "
            "Distances and anisotropy are worked out again for every fold, so nothing leaks. "
            "Use the same settings as for the model."
        )

    def declare(self) -> list[Any]:
        return [
            *samples.declare_basic(),
            kinds.choice(
                "METHOD",
                tr("What to leave out"),
                tr(
                    "Auto leaves out whole holes where there are any, and else samples with "
                    "their tight clusters. Blocks test how the model extrapolates."
                ),
                METHODS,
            ),
            kinds.source(
                "VALIDATION",
                tr("Separate validation points"),
                tr("Score the model on these instead of leaving samples out."),
                TABLES,
                optional=True,
            ),
            *kinds.advanced(
                kinds.field(
                    "VALIDATION_FIELD",
                    tr("Category field of the validation points"),
                    tr("When unset, one named like the samples' category field, or 'domain'."),
                    "VALIDATION",
                ),
                kinds.integer(
                    "FOLDS", tr("Folds"), tr("More leave out less at a time, and take longer."), 5
                ),
                kinds.number(
                    "BLOCK_SIZE", tr("Block size"), tr("In plan. Chosen from the data when unset.")
                ),
                kinds.flag(
                    "COMPARE_KERNELS",
                    tr("Compare kernels in the report"),
                    tr("Turn this off to save time on large data."),
                    True,
                ),
                samples.declare_use_z(),
            ),
            *points.declare_own_coordinates("VALIDATION"),
            *model.declare_advanced(three_d=True),
            kinds.layer_output(
                "OUTPUT",
                tr("Validated points"),
                tr(
                    "Each point with its predicted domain, and the margin by which its "
                    "own won (positive) or lost."
                ),
                POINTS,
            ),
            kinds.report_output(),
            QgsProcessingOutputNumber("ACCURACY", tr("Share predicted right, from 0 to 1")),
        ]

    def execute(self, job: Job, outputs: Outputs) -> None:
        feedback, reporting = job.feedback, outputs.wanted("REPORT")
        if reporting:
            require_package("matplotlib", "REPORT")
        inputs = model.read_either(job)
        compare = job.flag("COMPARE_KERNELS") and reporting
        folds = None
        if reporting or job.given("VALIDATION"):
            inputs.fit(feedback.span(0, 0.15))
        if job.given("VALIDATION"):
            if job.choice("METHOD") != "auto":
                feedback.warn(tr("METHOD has no effect when there are separate validation points."))
            result, scored = _against_layer(job, inputs, compare)
            how = tr("The points are a separate layer, which the model has not seen.")
        else:
            clean = inputs.samples
            folds = assign_folds(
                clean,
                job.choice("METHOD"),
                job.integer("FOLDS"),
                job.number("BLOCK_SIZE"),
                feedback,
            )
            result = cross_validate(
                inputs.model,
                clean,
                folds,
                feedback.span(0.15, 0.9),
                inputs.structure,
                inputs.anisotropy_points,
                compare,
            )
            rows = np.flatnonzero(clean.sample_of_row != SKIPPED)
            scored = inputs.rows.points, rows, clean.sample_of_row[rows]
            how = tr(
                "Each of {folds} folds was predicted by a model made without it.",
                folds=len(np.unique(folds)),
            )
        feedback.info(
            tr(
                "Predicted right: {accuracy:.1%}. Nearest neighbour: {nearest:.1%}.",
                accuracy=result.accuracy,
                nearest=result.accuracy_of(result.nearest),
            )
        )
        outputs.value("ACCURACY", result.accuracy)
        if outputs.wanted("OUTPUT"):
            outputs.layer("OUTPUT", _layer(job, inputs.rows.frame, result, scored, folds))
        if reporting:
            shares = proportions(inputs.model, feedback.span(0.9, 1))
            warnings = [balloon_warning(share) for share in shares if share.has_ballooned]
            for warning in warnings:
                feedback.warn(warning)
            warnings += report_shrunk(inputs.model, feedback)
            validation_page(result, shares, how, warnings).write(
                outputs.path("REPORT"), job.provenance
            )


def _against_layer(job: Job, inputs: model.ModelInputs, compare: bool) -> tuple[Validation, Scored]:
    source, dimensions = Source.open(job, "VALIDATION"), inputs.samples.points.shape[1]
    field = source.category_column(job, "VALIDATION_FIELD")
    found = points.read(job, source, [field], "needed" if dimensions == 3 else "unused")
    names, labels = modelled_labels(
        *encode(found.columns[field]),
        job.items("IGNORE"),
        inputs.samples.groups,
        True,
        points.read_placeholders(job),
        job.feedback.quiet(),
    )
    rows = np.flatnonzero(labels != EMPTY)
    if not len(rows):
        raise InputError(
            tr("VALIDATION has no points with a category. Check the layer and VALIDATION_FIELD.")
        )
    if len(rows) < len(labels):
        job.feedback.warn(
            tr(
                "Skipped {count:,} validation point(s) with an empty or ignored category.",
                count=len(labels) - len(rows),
            )
        )
    spelled = [inputs.samples.modelled_name(name) for name in names]
    places = found.within(inputs.rows.frame, dimensions)[rows]
    result = validate_against(
        inputs.model, places, [spelled[label] for label in labels[rows]], job.feedback, compare
    )
    return result, (found, rows, np.arange(len(rows)))


def _layer(
    job: Job, frame: Frame, result: Validation, scored: Scored, folds: Array | None
) -> Layer:
    found, rows, places = scored
    values = [
        [
            result.names[result.predicted[at]],
            int(result.predicted[at] == result.actual[at]),
            None if math.isnan(result.margins[at]) else float(result.margins[at]),
            None if folds is None else int(folds[at]) + 1,
        ]
        for at in places.tolist()
    ]
    fields = copies.fields_beside(
        job, found.source, fields_of(predicted=str, correct=int, margin=float, fold=int)
    )
    coordinates, crs = found.for_output(frame)
    features = copies.point_rows(found.source, found.features[rows], coordinates[rows], values)
    return Layer(fields, copies.point_type(coordinates), crs, features, styles.right_or_wrong)
