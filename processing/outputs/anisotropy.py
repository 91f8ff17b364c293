"""The anisotropy that a model ended up with, and how it got there."""

from __future__ import annotations

from dataclasses import astuple
from typing import Any

from qgis.core import QgsGeometry, QgsPoint

from ...core.assessment.rounds import rounds
from ...core.domains.hierarchy import contest_places
from ...core.domains.model import DomainModel
from ...core.translation import tr
from ..compat import POINTS, TABLES, WkbType
from ..job import Job
from ..parameters import kinds
from ..parameters.anisotropy_points import FIELDS
from . import copies, styles
from .destinations import Outputs
from .layers import Layer, fields_of


def declare() -> list[Any]:
    return [
        kinds.layer_output(
            "LOCAL_ANISOTROPY",
            tr("Local anisotropy"),
            tr(
                "Points with the angles and ratios in use. Edit them and give them back "
                "as the anisotropy points."
            ),
            POINTS,
            False,
        ),
        kinds.layer_output(
            "ROUNDS",
            tr("Rounds of refinement"),
            tr("For each round and domain: cells changed, bodies and shape measure."),
            TABLES,
            False,
        ),
    ]


def write(job: Job, outputs: Outputs, model: DomainModel, crs: Any) -> None:
    if outputs.wanted("LOCAL_ANISOTROPY"):
        found = model.local_anisotropy()
        rows = (
            (QgsGeometry(QgsPoint(*point)), [*map(float, astuple(anisotropy)), *place])
            for point, anisotropy, *place in zip(
                found.points.tolist(),
                found.anisotropies,
                found.levels or (),
                found.boundaries or (),
            )
        )
        fields = fields_of(**dict.fromkeys(FIELDS, float), level=int, boundary=str)
        style = styles.ellipses if model.dimensions == 2 else styles.dip_symbols
        outputs.layer(
            "LOCAL_ANISOTROPY", Layer(fields, copies.point_type(found.points), crs, rows, style)
        )
    if outputs.wanted("ROUNDS"):
        table = [
            (
                None,
                [
                    level,
                    one.number,
                    one.parts_refitted,
                    one.cells,
                    one.cells_changed,
                    name,
                    shape.bodies,
                    shape.measure if shape.bodies else None,
                    boundary,
                ],
            )
            for (level, boundary), fit in zip(contest_places(model.levels_), model.fits_)
            for one in rounds(fit, job.feedback.without_progress())
            for name, shape in zip(fit.contest.names, one.shapes)
        ]
        if not table:
            job.feedback.info(tr("Nothing was refined, so ROUNDS is empty."))
        fields = fields_of(
            level=int,
            round=int,
            refitted=int,
            cells=int,
            changed=int,
            domain=str,
            bodies=int,
            shape=float,
            boundary=str,
        )
        outputs.layer("ROUNDS", Layer(fields, WkbType.NoGeometry, None, table))
