"""A map from a GeoDataFrame, without QGIS."""

from __future__ import annotations

import os
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
from shapely.geometry import box
from shapely.ops import unary_union

from ..core.domains.distance_map import DistanceMap
from ..core.domains.footprint import plan_footprint
from ..core.domains.honouring import report_honoured, report_shrunk
from ..core.domains.model import DomainModel
from ..core.domains.polygons import Boundaries
from ..core.errors import InputError, require_positive
from ..core.feedback import Feedback
from ..core.geometry import parts
from ..core.grid import plan_grid
from ..core.lengths import METRE, LengthUnit
from ..core.translation import tr
from . import map_rasters
from .columns import named_column, usual_columns, usual_hole_column
from .coordinates import located_rows, read_coordinates
from .features import BODY_FIELDS, CONTACT_FIELDS, body_values, contact_values
from .frame import Frame
from .input_table import InputTable
from .provenance import Provenance
from .pyproj_crs import PyprojLibrary
from .staging import Stage
from .units import SIZE_UNIT_FIELD


@dataclass(frozen=True)
class Plan:
    """A modelled map. `domains` and `contacts` are GeoDataFrames with the fields of `modelplan`."""

    model: DomainModel
    distances: DistanceMap
    crs: Any
    provenance: Provenance
    unit: LengthUnit = METRE

    @cached_property
    def _boundaries(self) -> Boundaries:
        return self.distances.boundaries()

    @cached_property
    def domains(self) -> Any:
        bodies, names = self._boundaries.bodies, self.distances.categories
        return self._frame(
            BODY_FIELDS,
            [body_values(one, names) for one in bodies],
            [one.polygon for one in bodies],
            2,
        )

    @cached_property
    def contacts(self) -> Any:
        lines, names = self._boundaries.contacts, self.distances.categories
        return self._frame(
            CONTACT_FIELDS,
            [contact_values(one, names) for one in lines],
            [one.line for one in lines],
            1,
        )

    def write_distances(self, path: str | os.PathLike[str]) -> None:
        self._write(path, map_rasters.write_distances)

    def write_categories(self, path: str | os.PathLike[str]) -> None:
        self._write(path, map_rasters.write_categories)

    def _frame(
        self, fields: dict[str, type], rows: list[Any], shapes: list[Any], power: int
    ) -> Any:
        from geopandas import GeoDataFrame

        frame = GeoDataFrame(rows, columns=list(fields), geometry=shapes, crs=self.crs)
        frame[SIZE_UNIT_FIELD] = self.unit.power(power)
        frame.attrs.update(self.provenance.tags())
        return frame

    def _write(
        self,
        path: str | os.PathLike[str],
        write: Callable[[Path, DistanceMap, str, dict[str, str]], None],
    ) -> None:
        stage = Stage(Path(path))
        try:
            write(
                stage.path,
                self.distances,
                self.crs.to_wkt() if self.crs else "",
                self.provenance.tags(),
            )
            stage.commit()
        finally:
            stage.discard()


def plan_of_frame(
    model: DomainModel,
    samples: Any,
    category_field: str,
    hole_field: str | None,
    extent: Sequence[float] | None,
    cell_size: float | None,
    mask: Any,
    max_distance: float | None,
    provenance: Provenance,
    feedback: Feedback,
) -> Plan:
    if not hasattr(samples, "geom_type") or not set(samples.geom_type.dropna()) <= {
        "Point",
        "MultiPoint",
    }:
        raise InputError(
            tr("The samples must be a GeoDataFrame of points. For a table, use read_samples().")
        )
    require_positive("MAX_DISTANCE", max_distance)
    table = _points_table(samples)
    category = named_column(table.names, category_field, "CATEGORY_FIELD")
    usual = {
        name: table.columns[name] for name in usual_columns(table.names, "hole") if name != category
    }
    hole = (
        named_column(table.names, hole_field, "HOLE_FIELD")
        if hole_field
        else usual_hole_column(usual, feedback)
    )
    holes = table.columns[hole] if hole else None
    found = read_coordinates(table, {}, "unused", model.placeholders, holes, feedback)
    rows = located_rows(found, "unused", feedback)
    if not len(rows):
        raise InputError(
            tr("{name} has no points. Check the layer, its selection and its filter.", name="INPUT")
        )
    library = PyprojLibrary()
    given_crs = samples.crs if library.facts(samples.crs) else None
    frame = Frame.choose(library, given_crs, found, feedback)
    if mask is not None:
        mask = _in_model_crs(mask, given_crs, frame.crs)
    area = mask if extent is None else _in_model_crs(box(*extent), given_crs, frame.crs)

    model.fit(
        frame.points(found.values[rows], given_crs),
        [table.columns[category][row] for row in rows],
        feedback.span(0, 0.6),
        holes=None if holes is None else [holes[row] for row in rows],
    )
    clean = model.samples_.points
    grid = plan_grid(
        clean, None if area is None else (area.bounds[:2], area.bounds[2:]), cell_size, max_distance
    )
    distances = model.distance_map(
        grid, plan_footprint(grid, clean, mask, max_distance, feedback), feedback.span(0.6, 1)
    )
    report_honoured(model, grid, distances.codes(), feedback)
    report_shrunk(model, feedback)
    provenance.settings.update(CELL_SIZE=grid.cell_size[0], ANISOTROPY_USED=model.anisotropy_)
    return Plan(model, distances, frame.crs, provenance, frame.units.map)


def _points_table(samples: Any) -> InputTable:
    """A row for each part of a multipoint, and one without a place for an empty geometry."""
    places = [
        [point.coords[0][:2] for point in (parts(shape, "Point") if shape is not None else ())]
        or [(np.nan, np.nan)]
        for shape in samples.geometry
    ]
    rows = np.repeat(np.arange(len(places)), [len(own) for own in places])
    columns = {
        str(name): samples[name].iloc[rows].tolist()
        for name in samples.columns
        if name != samples.geometry.name
    }
    return InputTable(
        "INPUT", columns, points=np.reshape([xy for own in places for xy in own], (-1, 2))
    )


def _in_model_crs(shapes: Any, given_crs: Any, crs: Any) -> Any:
    """One polygon from a frame, a series, or a geometry in the CRS of the samples."""
    from geopandas import GeoSeries

    series = shapes.geometry if hasattr(shapes, "crs") else GeoSeries([shapes], crs=given_crs)
    return unary_union(list((series.to_crs(crs) if series.crs and crs else series).buffer(0)))
