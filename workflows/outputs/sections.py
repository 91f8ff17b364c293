"""The outputs of a set of sections."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import astuple, replace
from typing import Any

import numpy as np

from ...core.domains.distance_map import DistanceMap
from ...core.domains.model import DomainModel
from ...core.domains.sections import in_space
from ...core.feedback import Feedback
from ...core.samples.cleaning import SKIPPED, Samples
from ...core.samples.section_line import SectionLine, Sheet
from ...core.translation import tr
from ...formats import map_rasters
from ...formats.features import BODY_FIELDS, CONTACT_FIELDS, body_values, contact_values
from ...formats.geotiff import Layout, write_bands
from ...formats.names import file_stems
from ..inputs.samples import SampleRows
from ..inputs.sections import CRS_FIELD, SHEET_FIELDS
from ..job import Job
from ..results import Layer, Look, Outputs, Row, look, point_wkb
from . import confidence, copies

_NO_FEATURE = -(2**62)  # features that are not yet saved have small negative ids
_TAG_FIELDS: dict[str, type] = {"section": str, **dict.fromkeys(SHEET_FIELDS, float)}


class SectionOutputs:
    """Collects sections one by one, keeping their polygons but not their rasters."""

    def __init__(
        self,
        job: Job,
        outputs: Outputs,
        lines: Sequence[SectionLine],
        sheets: Sequence[Sheet],
        crs: Any,
    ) -> None:
        self._job, self._outputs, self._crs = job, outputs, job.library.code(crs)
        self._sheets = dict(zip(lines, sheets))
        self._stems = dict(zip(lines, file_stems(line.name for line in lines)))
        self._rows: dict[str, list[Row]] = {"DOMAINS": [], "DOMAINS_3D": [], "CONTACTS": []}

    def add(
        self,
        line: SectionLine,
        distances: DistanceMap,
        model: DomainModel | None,
        feedback: Feedback,
    ) -> None:
        sheet, names = self._sheets[line], distances.categories
        tag = [line.name, *astuple(sheet)]
        self._write_rasters(line, distances, model)
        if not self._outputs.wanted(*self._rows):
            return
        traced = distances.boundaries(feedback=feedback)
        for body in traced.bodies:
            values = body_values(body, names)
            self._rows["DOMAINS"].append((sheet.draw(body.polygon).wkb, [*values, self._crs, *tag]))
            if self._outputs.wanted("DOMAINS_3D"):
                self._rows["DOMAINS_3D"].append(
                    (in_space(line, body.polygon).wkb, [*values, line.name])
                )
        for contact in traced.contacts:
            self._rows["CONTACTS"].append(
                (sheet.draw(contact.line).wkb, contact_values(contact, names) + tag)
            )

    def finish(self, rows: SampleRows, samples: Samples, width: float) -> None:
        names = samples.names
        layers = {
            "DOMAINS": (
                {**BODY_FIELDS, CRS_FIELD: str},
                "Polygon",
                look("by_category", names),
                2,
            ),
            "CONTACTS": (CONTACT_FIELDS, "LineString", look("contacts"), 1),
        }
        for name, (kinds_of, wkb_type, style, power) in layers.items():
            fields = dict(**kinds_of, **_TAG_FIELDS)
            self._outputs.layer(
                name, Layer(fields, wkb_type, None, self._rows[name], self._legible(style), power)
            )
        fields = dict(**BODY_FIELDS, section=str)
        self._outputs.layer(
            "DOMAINS_3D",
            Layer(
                fields,
                "MultiPolygonZ",
                rows.frame.crs,
                self._rows["DOMAINS_3D"],
                look("solids", names),
                2,
            ),
        )
        if self._outputs.wanted("SAMPLES"):
            added = dict(
                domain=str,
                origin=str,
                distance=float,
                elevation=float,
                off_line=float,
                **_TAG_FIELDS,
            )
            self._outputs.layer(
                "SAMPLES",
                Layer(
                    copies.fields_beside(self._job, rows.points.source, added),
                    "Point",
                    None,
                    self._projected(rows, samples, width),
                    self._legible(look("points", names)),
                ),
            )

    def _legible(self, style: Look) -> Look:
        overlaid = len(self._sheets) > 1 and len(set(self._sheets.values())) == 1
        return (
            look("one_at_a_time", style, "section", [line.name for line in self._sheets])
            if overlaid
            else style
        )

    def _write_rasters(
        self, line: SectionLine, distances: DistanceMap, model: DomainModel | None
    ) -> None:
        sheet, footprint = self._sheets[line], distances.footprint
        drawn = replace(
            distances,
            grid=sheet.draw_grid(distances.grid),
            footprint=footprint and replace(footprint, outline=sheet.draw(footprint.outline)),
        )
        tags = {**self._job.provenance.tags(), "SECTION": line.name}
        tags.update(
            {name.upper(): repr(value) for name, value in zip(SHEET_FIELDS, astuple(sheet))}
        )
        stem, feedback = self._stems[line], self._job.feedback.without_progress()
        if self._outputs.wanted("RASTERS"):
            folder = self._outputs.path("RASTERS")
            map_rasters.write_categories(folder / f"{stem}_categories.tif", drawn, "", tags)
            map_rasters.write_distances(folder / f"{stem}_distances.tif", drawn, "", tags, feedback)
        for name in filter(self._outputs.wanted, ("VARIANCE", "NEAREST")):
            if model is None:
                feedback.warn(
                    tr(
                        "Section '{name}' has a single category, so no model to give a "
                        "variance or a distance.",
                        name=line.name,
                    )
                )
                continue
            places = distances.grid.centres()
            bands = confidence.bands_of(
                model, name, line.place(places) if model.dimensions == 3 else places, feedback
            )
            values = np.reshape(list(bands.values()), (len(bands), *drawn.grid.array_shape))
            path = self._outputs.path(name) / f"{stem}_{name.lower()}.tif"
            write_bands(
                path, Layout(drawn.grid, "", list(bands), tags), values, drawn.valid, feedback
            )

    def _projected(self, rows: SampleRows, samples: Samples, width: float) -> Iterator[Row]:
        used = np.flatnonzero(samples.sample_of_row != SKIPPED)
        sample = np.r_[samples.sample_of_row[used], samples.observed : len(samples.points)]
        features = np.r_[rows.points.features[used], np.full(samples.interpreted, _NO_FEATURE)]
        points = samples.points[sample]
        on_feature: dict[int, list[Row]] = {}
        for line, sheet in self._sheets.items():
            along, offset = line.project(points)
            drawn = sheet.draw_points(np.column_stack([along, points[:, 2]]))
            for row in np.flatnonzero(np.abs(offset) <= width):
                measures = (float(along[row]), float(points[row, 2]), float(offset[row]))
                values = [
                    samples.names[samples.labels[sample[row]]],
                    samples.origin(sample[row]),
                    *measures,
                ]
                shape = point_wkb(drawn[row])
                on_feature.setdefault(int(features[row]), []).append(
                    (shape, [*values, line.name, *astuple(sheet)])
                )
        source = rows.points.source
        for feature, _, attributes in source.rows(geometry=False):
            for shape, values in on_feature.get(feature, ()):
                yield shape, attributes + values
        for shape, values in on_feature.get(_NO_FEATURE, ()):
            yield shape, [None] * len(source.names) + values
