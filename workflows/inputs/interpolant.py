"""Signed distances under the anisotropy of the settings."""

from __future__ import annotations

from collections import defaultdict

import numpy as np

from ...core.arrays import Array
from ...core.estimators.category_settings import CategorySettings
from ...core.feedback import Feedback
from ...core.samples.cleaning import Samples
from ...core.samples.signed_distance import signed_distances
from ..job import Job


def sample_distances(job: Job, samples: Samples, feedback: Feedback) -> Array:
    """The signed distances of the samples themselves, a column for each stored field."""
    settings, dimensions = CategorySettings.of(job.settings()), samples.points.shape[1]
    settings.require_known(samples.known)
    by_anisotropy = defaultdict(list)
    for label in samples.stored_fields:
        by_anisotropy[settings.for_field(samples.names[label]).given_anisotropy()].append(label)
    distances = np.empty((len(samples.points), len(samples.names)))
    for anisotropy, labels in by_anisotropy.items():
        anisotropy.report(settings.shared.anisotropy, dimensions, feedback)
        distances[:, labels] = signed_distances(
            samples.points, samples.labels, anisotropy.transform(dimensions), feedback, labels
        )
    return distances[:, samples.stored_fields]
