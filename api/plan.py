"""A map."""

from __future__ import annotations

import os
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from ..core.domains.distance_map import DistanceMap
from ..core.domains.polygons import Boundaries
from ..core.feedback import LOGGING, Feedback
from ..core.lengths import METRE, LengthUnit
from ..formats import map_rasters
from ..formats.features import (
    BODY_FIELDS,
    body_values,
    contact_values,
)
from ..formats.features import contact_fields as fields_of_contacts
from ..formats.provenance import Provenance
from ..formats.saved_models import DomainModel
from ..formats.staging import Stage
from ..formats.units import SIZE_UNIT_FIELD
from ..workflows import model_plan as plan_workflow
from .outputs import FilePath, run


@dataclass(frozen=True)
class Plan:
    """A modelled map.

    Attributes
    ----------
    domains, contacts : GeoDataFrame
        With the fields of `modelplan`.
    model : DomainModel
    distances : DistanceMap
        With its `grid`, its `fields` and its `codes()`.
    """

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
            fields_of_contacts(faulted := self.distances.breaks is not None),
            [contact_values(one, names, faulted) for one in lines],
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


def model_plan(
    samples: Any = None,
    category_field: str | None = None,
    *,
    fitted_model: Any = None,
    hole_field: str | None = None,
    cell_size: float | None = None,
    extent: Any = None,
    mask: Any = None,
    max_distance: float | None = None,
    crs: Any = None,
    nulls: Any = None,
    target: Any = None,
    groups: Any = None,
    ignore: Any = (),
    keep_case: bool = False,
    hierarchy: Any = (),
    sequence: Any = (),
    veins: Any = (),
    faults: Any = None,
    fault_picks: Any = None,
    kernel: Any = "linear",
    range: Any = None,
    sill: Any = 1.0,
    nugget: Any = None,
    drift: Any = "constant",
    mean: Any = None,
    solver: Any = "auto",
    neighbours: Any = None,
    tolerance: Any = 1e-4,
    anisotropy: Any = "auto",
    azimuth: Any = 0.0,
    dip: Any = 0.0,
    plunge: Any = 0.0,
    ratio_minor: Any = None,
    ratio_vertical: Any = None,
    variogram: Any = None,
    local_start: str = "inferred",
    min_size: float | None = None,
    merge_unsampled: bool = False,
    colours: Any = None,
    figure: FilePath | None = None,
    title: str | None = None,
    paper: str = "A3",
    scale: float | None = None,
    distances: FilePath | None = None,
    categories: FilePath | None = None,
    variance: FilePath | None = None,
    nearest: FilePath | None = None,
    feedback: Feedback = LOGGING,
) -> Plan:
    """Draw a map from points that carry a category, or from a fitted 2D model.

    The other keywords are the parameters of `modelplan`, in lower case.

    Parameters
    ----------
    samples : GeoDataFrame, DataFrame, path or DomainModel
        For control, orientations and the like, give a model from `fit_model`.
    category_field : str
    extent : (xmin, ymin, xmax, ymax), optional
        In the CRS of the samples.
    mask : GeoDataFrame, GeoSeries or Polygon, optional
    distances, categories, variance, nearest : path, optional
        GeoTIFFs to write.
    figure : path, optional
        A PDF, SVG or PNG to write. It needs matplotlib.

    Returns
    -------
    Plan

    Examples
    --------
    >>> plan = model_plan(example_file("outcrops.csv"), "rock", crs=32632, anisotropy="fixed")
    >>> plan.domains.domain.nunique()
    5
    """
    if isinstance(samples, DomainModel):
        samples, fitted_model = None, samples
    found = run(
        plan_workflow.run,
        model_plan,
        locals(),
        (),
        ("DISTANCES", "CATEGORIES", "VARIANCE", "NEAREST", "FIGURE"),
    )
    return plan_of(found)


def plan_of(found: dict[str, Any]) -> Plan:
    frame = found["frame"]
    return Plan(
        found["model"], found["distances"], frame.crs, found["job"].provenance, frame.units.map
    )
