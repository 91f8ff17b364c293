"""How often the model is right where it has not seen the answer."""

from __future__ import annotations

import math

import numpy as np

from ..core.arrays import Array
from ..core.assessment.proportions import proportions
from ..core.assessment.validation import (
    METHODS,
    Validation,
    assign_folds,
    validate_against,
    validate_by_folds,
)
from ..core.domains.honouring import report_shrunk
from ..core.domains.model import DomainModel
from ..core.errors import InputError
from ..core.packages import require_package
from ..core.samples.categories import EMPTY, encode
from ..core.samples.cleaning import SKIPPED
from ..core.samples.ignoring import modelled_labels
from ..core.translation import tr
from ..formats.frame import Frame
from ..formats.reports.validation import balloon_warning, validation_page
from .inputs import model, points
from .job import Job
from .outputs import copies
from .results import Layer, Outputs, look

# Points, the rows of them that were scored, and for each of those its place in the result.
Scored = tuple[points.Points, Array, Array]


def run(job: Job, outputs: Outputs) -> None:
    feedback, reporting = job.feedback, outputs.wanted("REPORT")
    if reporting:
        require_package("matplotlib", "REPORT")
    inputs = model.read(job, outputs)
    compare = job.flag("COMPARE_KERNELS") and reporting
    folds = None
    needed = outputs.wanted("REPORT", "SAVED_MODEL") or job.given("VALIDATION")
    fitted = inputs.fit(feedback.span(0, 0.15)) if needed else inputs.model
    if job.given("VALIDATION"):
        if job.choice("METHOD", METHODS) != "auto":
            feedback.warn(tr("METHOD has no effect when there are separate validation points."))
        result, scored = _against_layer(job, inputs, fitted, compare)
        how = tr("The points are a separate layer, which the model has not seen.")
    else:
        clean = inputs.samples
        folds = assign_folds(
            clean,
            job.choice("METHOD", METHODS),
            job.integer("FOLDS"),
            job.number("BLOCK_SIZE"),
            feedback,
        )
        result = validate_by_folds(
            inputs.model,
            clean,
            folds,
            feedback.span(0.15, 0.9),
            inputs.constraints,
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
    outputs.keep("validation", result)
    outputs.value("ACCURACY", result.accuracy)
    if outputs.wanted("OUTPUT"):
        outputs.layer("OUTPUT", _layer(job, inputs.frame, result, scored, folds))
    if reporting:
        shares = proportions(fitted, feedback.span(0.9, 1))
        warnings = [balloon_warning(share) for share in shares if share.has_ballooned]
        for warning in warnings:
            feedback.warn(warning)
        warnings += report_shrunk(fitted, feedback)
        page = validation_page(result, shares, how, warnings, inputs.frame.units.map)
        page.write(outputs.path("REPORT"), job.provenance, job.label)


def _against_layer(
    job: Job, inputs: model.ModelInputs, fitted: DomainModel, compare: bool
) -> tuple[Validation, Scored]:
    source, dimensions = job.source("VALIDATION"), inputs.samples.points.shape[1]
    field = source.category_column(job, "VALIDATION_FIELD")
    found = points.read(job, source, [field], "needed" if dimensions == 3 else "unused")
    names, labels = modelled_labels(
        *encode(found.columns[field]),
        fitted.ignore,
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
    places = found.within(inputs.frame, dimensions)[rows]
    result = validate_against(
        fitted, places, [spelled[label] for label in labels[rows]], job.feedback, compare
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
        job, found.source, {"predicted": str, "correct": int, "margin": float, "fold": int}
    )
    coordinates, crs = found.for_output(frame)
    features = copies.point_rows(found.source, found.features[rows], coordinates[rows], values)
    return Layer(fields, copies.point_type(coordinates), crs, features, look("right_or_wrong"))
