"""The anisotropy that a model ended up with, and how it got there."""

from __future__ import annotations

from dataclasses import astuple
from typing import Any

from ...core.assessment.rounds import rounds
from ...core.domains.model import DomainModel
from ...core.estimators.hierarchy import contest_places
from ...core.translation import tr
from ..inputs.anisotropy_points import FIELDS
from ..job import Job
from ..results import Layer, Outputs, look, point_wkb
from . import copies


def write(job: Job, outputs: Outputs, model: DomainModel, crs: Any) -> None:
    if outputs.wanted("LOCAL_ANISOTROPY"):
        found = model.local_anisotropy()
        rows = (
            (point_wkb(point), [*map(float, astuple(anisotropy)), *place])
            for point, anisotropy, *place in zip(
                found.points.tolist(),
                found.anisotropies,
                found.levels or (),
                found.boundaries or (),
            )
        )
        fields = dict(**dict.fromkeys(FIELDS, float), level=int, boundary=str)
        style = look("ellipses") if model.dimensions == 2 else look("dip_symbols")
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
            for name, shape in zip(fit.observations.names, one.shapes)
        ]
        if not table:
            job.feedback.info(tr("Nothing was refined, so ROUNDS is empty."))
        fields = {
            "level": int,
            "round": int,
            "refitted": int,
            "cells": int,
            "changed": int,
            "domain": str,
            "bodies": int,
            "shape": float,
            "boundary": str,
        }
        outputs.layer("ROUNDS", Layer(fields, None, None, table))
