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
from ..core.grid import plan_grid
from ..core.translation import tr
from . import map_rasters
from .columns import named_column
from .features import BODY_FIELDS, CONTACT_FIELDS, body_values, contact_values
from .provenance import Provenance
from .staging import Stage


@dataclass(frozen=True)
class Plan:
    """A modelled map. `domains` and `contacts` are GeoDataFrames with the fields of `modelplan`."""

    model: DomainModel
    distances: DistanceMap
    crs: Any
    provenance: Provenance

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
        )

    @cached_property
    def contacts(self) -> Any:
        lines, names = self._boundaries.contacts, self.distances.categories
        return self._frame(
            CONTACT_FIELDS,
            [contact_values(one, names) for one in lines],
            [one.line for one in lines],
        )

    def write_distances(self, path: str | os.PathLike[str]) -> None:
        self._write(path, map_rasters.write_distances)

    def write_categories(self, path: str | os.PathLike[str]) -> None:
        self._write(path, map_rasters.write_categories)

    def _frame(self, fields: dict[str, type], rows: list[Any], shapes: list[Any]) -> Any:
        from geopandas import GeoDataFrame

        frame = GeoDataFrame(rows, columns=list(fields), geometry=shapes, crs=self.crs)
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
    columns = {str(name): name for name in samples.columns}
    category = columns[named_column(list(columns), category_field, "CATEGORY_FIELD")]
    hole = columns[named_column(list(columns), hole_field, "HOLE_FIELD")] if hole_field else None
    empty = samples.geometry.is_empty | np.array(
        [shape is None for shape in samples.geometry], dtype=bool
    )
    if empty.any():
        feedback.warn(
            tr(
                "Skipped {count:,} row(s) of {name} with an empty geometry or coordinate.",
                count=int(empty.sum()),
                name="INPUT",
            )
        )
    if empty.all():
        raise InputError(
            tr("{name} has no points. Check the layer, its selection and its filter.", name="INPUT")
        )
    points, given_crs = samples[~empty].explode(index_parts=False), samples.crs
    if given_crs and given_crs.is_geographic:
        points = points.to_crs(points.estimate_utm_crs())
        feedback.info(
            tr(
                "The input is in degrees, so it is modelled in {crs}. Distances are in metres.",
                crs=points.crs.name,
            )
        )
    if mask is not None:
        mask = _in_model_crs(mask, given_crs, points.crs)
    area = mask if extent is None else _in_model_crs(box(*extent), given_crs, points.crs)
    coordinates = np.column_stack([points.geometry.x, points.geometry.y])
    model.fit(
        coordinates, points[category], feedback.span(0, 0.6), holes=points[hole] if hole else None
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
    return Plan(model, distances, points.crs, provenance)


def _in_model_crs(shapes: Any, given_crs: Any, crs: Any) -> Any:
    """One polygon from a frame, a series, or a geometry in the CRS of the samples."""
    from geopandas import GeoSeries

    series = shapes.geometry if hasattr(shapes, "crs") else GeoSeries([shapes], crs=given_crs)
    return unary_union(list((series.to_crs(crs) if series.crs and crs else series).buffer(0)))
