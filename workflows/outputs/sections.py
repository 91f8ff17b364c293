"""The outputs of a set of sections."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import astuple, replace

import numpy as np

from ...core.arrays import Array
from ...core.domains.distance_map import DistanceMap
from ...core.domains.model import DomainModel
from ...core.domains.reach import Reach
from ...core.domains.section_view import SectionView
from ...core.domains.sections import in_space
from ...core.errors import InputError
from ...core.feedback import Feedback
from ...core.samples.cleaning import SKIPPED, Samples
from ...core.samples.section_line import LAYOUTS, SectionLine, lay_out
from ...core.translation import tr
from ...formats import dxf, map_rasters
from ...formats.features import BODY_FIELDS, body_values, contact_fields, contact_values
from ...formats.geotiff import Layout, write_bands
from ...formats.names import file_stems
from ..inputs import figure
from ..inputs.model import ModelInputs
from ..inputs.samples import SampleRows
from ..inputs.section_views import Section
from ..inputs.sections import CRS_FIELD, SHEET_FIELDS
from ..results import Layer, Look, Row, line_wkb, look, point_wkb
from . import confidence, copies, figures, section_frames

_NO_FEATURE = -(2**62)  # features that are not yet saved have small negative ids
_TAG_FIELDS: dict[str, type] = {"section": str, **dict.fromkeys(SHEET_FIELDS, float)}


class SectionOutputs:
    """Collects sections one by one, keeping their polygons but not their rasters."""

    def __init__(self, inputs: ModelInputs, sections: Sequence[Section]) -> None:
        job, lines = inputs.job, [section.view.line for section in sections]
        self._inputs, self._job, self._outputs = inputs, job, inputs.outputs
        self._crs = job.library.code(inputs.frame.crs)
        sheets = lay_out(
            [section.view.extent for section in sections],
            job.choice("LAYOUT", LAYOUTS),
            [section.exaggeration for section in sections],
        )
        self._sheets, self._overlaid = (
            dict(zip(lines, sheets)),
            job.choice("LAYOUT", LAYOUTS) == "overlaid",
        )
        self._widths = {section.view.line: section.view.width for section in sections}
        self._stems = dict(zip(lines, file_stems(line.name for line in lines)))
        names = ("DOMAINS", "DOMAINS_3D", "CONTACTS", "TRACES", "FRAME")
        self._rows: dict[str, list[Row]] = {name: [] for name in names}
        self._drawn: list[str] = []
        self._rings: list[tuple[str, Array]] = []
        self._outputs.require_suffix("SECTIONS_DXF", [".dxf"])
        self._faulted = bool(inputs.constraints.faults)
        style = figure.read(inputs)
        self._figure = figures.SectionFigure(inputs, style, sections) if style else None

    def add(
        self,
        view: SectionView,
        distances: DistanceMap,
        model: DomainModel | None,
        reach: Reach | None,
        feedback: Feedback,
    ) -> None:
        line, names = view.line, distances.categories
        sheet = self._sheets[line]
        self._drawn.append(line.name)
        tag = [line.name, *astuple(sheet)]
        self._write_rasters(line, distances, model)
        if not self._outputs.wanted(*self._rows, "FIGURE", "SECTIONS_DXF"):
            return
        traced = distances.boundaries(feedback=feedback)
        for body in traced.bodies:
            values = body_values(body, names)
            self._rows["DOMAINS"].append((sheet.draw(body.polygon).wkb, [*values, self._crs, *tag]))
            if self._outputs.wanted("DOMAINS_3D", "SECTIONS_DXF"):
                placed = in_space(line, body.polygon)
                self._rows["DOMAINS_3D"].append((placed.wkb, [*values, line.name]))
                self._rings += [
                    (values[0], np.asarray(ring.coords))
                    for part in placed.geoms
                    for ring in (part.exterior, *part.interiors)
                ]
        for contact in traced.contacts:
            self._rows["CONTACTS"].append(
                (sheet.draw(contact.line).wkb, contact_values(contact, names, self._faulted) + tag)
            )
        far = figures.far_ground(
            reach, distances, line.place if model and model.dimensions == 3 else np.asarray
        )
        unit, faults = self._inputs.frame.units.map.symbol, distances.fault_lines()
        for name, shapes in (
            ("TRACES", section_frames.traces(view)),
            ("FRAME", section_frames.frame(view, far[0], sheet.exaggeration, unit)),
            ("FRAME", section_frames.faults(faults)),
        ):
            if self._outputs.wanted(name):
                self._rows[name] += [
                    (line_wkb(sheet.draw_points(vertices)), values + tag)
                    for vertices, values in shapes
                ]
        if self._figure:
            self._figure.add(view, traced, names, far, faults, model)

    def finish(self) -> None:
        if not self._drawn:
            raise InputError(
                tr(
                    "Every section is empty. Check the lines and their CRS, and WIDTH, "
                    "MASK, MAX_DISTANCE and TOPOGRAPHY."
                )
            )
        rows, samples = self._inputs.rows, self._inputs.samples
        names = self._job.colours(samples.names)
        self._outputs.keep("sheets", self._sheets)
        if self._figure:
            self._figure.write()
        if self._outputs.wanted("SECTIONS_DXF"):
            path, job = self._outputs.path("SECTIONS_DXF"), self._job
            dxf.write_rings(path, self._rings, names, job.provenance, job.feedback)
        layers = {
            "DOMAINS": (
                {**BODY_FIELDS, CRS_FIELD: str},
                "Polygon",
                look("by_category", names),
                2,
            ),
            "CONTACTS": (contact_fields(self._faulted), "LineString", look("contacts"), 1),
            "TRACES": (section_frames.TRACE_FIELDS, "LineString", look("logs", names), 1),
            "FRAME": (section_frames.FRAME_FIELDS, "LineString", look("section_frame"), 0),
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
                look("fences", names),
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
                    self._projected(rows, samples),
                    self._legible(look("points", names)),
                ),
            )

    def _legible(self, style: Look) -> Look:
        return look("on_sections", style, self._drawn, self._overlaid)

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

    def _projected(self, rows: SampleRows, samples: Samples) -> Iterator[Row]:
        used = np.flatnonzero((samples.sample_of_row != SKIPPED) & (not samples.mapped))
        sample = np.r_[samples.sample_of_row[used], samples.observed : len(samples.points)]
        features = np.r_[rows.points.features[used], np.full(samples.interpreted, _NO_FEATURE)]
        points = samples.points[sample]
        on_feature: dict[int, list[Row]] = {}
        for line, sheet in self._sheets.items():
            along, offset = line.project(points)
            drawn = sheet.draw_points(np.column_stack([along, points[:, 2]]))
            for row in np.flatnonzero(np.abs(offset) <= self._widths[line]):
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
