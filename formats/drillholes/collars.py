"""The collar table: where each hole starts."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from ...core.arrays import Array
from ...core.errors import InputError
from ...core.feedback import Feedback
from ...core.lengths import LengthUnit
from ...core.samples.ground import Ground
from ...core.samples.hole_names import counted
from ...core.translation import tr
from ..columns import named_column, usual_columns
from ..coordinates import Coordinates, coordinate_columns, read_coordinates
from ..input_table import InputTable, without_placeholders
from .options import DrillholeOptions

GEOMETRY = ""  # among the columns of heights, the Z of the points


def read_collars(
    table: InputTable,
    names: Sequence[str],
    lengths: Mapping[str, float],
    options: DrillholeOptions,
    feedback: Feedback,
) -> Coordinates:
    """x, y and z of each row, with NaN where one is missing. `lengths` are those of the logs."""
    given = {"x": options.fields.get("X_FIELD"), "y": options.fields.get("Y_FIELD")}
    axes = coordinate_columns(table.name, table.names, table.points is not None, given, "unused")
    plan = read_coordinates(table, axes, "unused", options.placeholders, names, feedback)
    if not len(plan.plan):
        raise InputError(
            tr(
                "{name} has no points. Check the layer, its selection and its filter.",
                name=table.name,
            )
        )
    placed = {
        name for name, known in zip(names, np.isfinite(plan.values[:, :2].sum(axis=1))) if known
    }
    if holes := [name for name in dict.fromkeys(names) if name and name not in placed]:
        feedback.warn(tr("{count:,} collar(s) have no coordinates: {holes}.", **counted(holes)))
    sources = _height_sources(table, names, options, feedback)
    depths = np.array([lengths.get(name, np.nan) for name in names])
    column, heights = _best_heights(table, sources, depths, feedback)
    return replace(
        plan,
        values=np.column_stack([plan.values[:, :2], heights]),
        units={**plan.units, "z": table.unit_of(column)},
    )


def with_ground(
    collars: Array, names: Sequence[str], ground: Ground | None, feedback: Feedback
) -> Array:
    """Collars in the model's frame, with the DEM's height where they have none."""
    heights, placed = collars[:, 2].copy(), np.isfinite(collars[:, :2]).all(axis=1)
    if not np.nan_to_num(heights).any():
        if ground is not None:
            heights[:] = np.nan
        elif np.isnan(heights).all():
            raise InputError(
                tr("COLLARS has no elevations. Use points with Z, set Z_FIELD, or give TOPOGRAPHY.")
            )
        else:
            feedback.warn(
                tr(
                    "Every collar has an elevation of 0, so the ground is taken as flat. For true "
                    "elevations, set Z_FIELD or give TOPOGRAPHY."
                )
            )
    levelled = {name for name, height in zip(names, heights) if np.isfinite(height)}
    lacking = placed & np.array([name not in levelled for name in names])
    if ground is not None:
        first = np.unique(names, return_index=True)[1]
        ground.check_collars(
            np.c_[collars[first, :2], heights[first]], [names[row] for row in first]
        )
        heights[lacking] = ground.heights(collars[lacking])
    for found, rows in ((True, np.isfinite(heights)), (False, np.isnan(heights))):
        if holes := list(
            dict.fromkeys(names[row] for row in np.flatnonzero(lacking & rows).tolist())
        ):
            feedback.warn(
                tr(
                    "{count:,} collar(s) take their elevation from TOPOGRAPHY: {holes}.",
                    **counted(holes),
                )
                if found
                else tr(
                    "{count:,} collar(s) have no elevation, and are left out: {holes}. Fill it in, "
                    "or give a TOPOGRAPHY that covers them.",
                    **counted(holes),
                )
            )
    return np.column_stack([collars[:, :2], heights])


def _height_sources(
    table: InputTable, names: Sequence[str], options: DrillholeOptions, feedback: Feedback
) -> dict[str, Array]:
    """Each place that may hold the heights, the likeliest first, without its placeholders."""
    if given := options.fields.get("Z_FIELD"):
        column = named_column(table.names, given, "Z_FIELD")
        sources = {column: table.numbers(column)}
    else:
        columns = usual_columns(table.names, "z", "ground")
        sources = {name: table.numbers(name, lenient=name != columns[0]) for name in columns}
        if table.points is not None and table.points.shape[1] == 3:
            sources = {GEOMETRY: table.points[:, 2], **sources}
    return {
        name: without_placeholders(
            values,
            options.placeholders.in_heights(values),
            table.name,
            name or "Z",
            names,
            feedback,
        )
        for name, values in sources.items()
    }


def _best_heights(
    table: InputTable, sources: dict[str, Array], depths: Array, feedback: Feedback
) -> tuple[str, Array]:
    filled = {name: values for name, values in sources.items() if np.nan_to_num(values).any()}
    if not filled:
        return GEOMETRY, next(iter(sources.values()), np.full(len(table), np.nan))
    column = next(iter(filled))
    gaps: dict[str, Array] = {}
    for name, values in list(filled.items())[1:]:
        gap = values * _factor(table.unit_of(name), table.unit_of(column)) - filled[column]
        if _is_depth_of_holes(gap, depths):
            feedback.warn(
                tr(
                    "'{low}' lies about a hole's length below '{high}', so it is taken as the end "
                    "of the hole, and '{high}' as the collar. If that is wrong, set Z_FIELD.",
                    low=column or "Z",
                    high=name,
                )
            )
            return name, values
        gaps[name] = gap
    say = feedback.info if column == next(iter(sources)) else feedback.warn
    say(tr("The elevations of the collars come from '{name}'.", name=column or "Z"))
    heights = filled[column].copy()
    for name, gap in gaps.items():
        both = np.isfinite(gap) & (heights != 0)
        if both.any() and np.median(np.abs(gap[both])) > 1:
            feedback.warn(
                tr(
                    "The field '{name}' has other elevations, typically {gap:+.4g} from those used. "
                    "To use it instead, set Z_FIELD.",
                    name=name,
                    gap=np.median(gap[both]),
                )
            )
            continue
        spare = filled[name] * _factor(table.unit_of(name), table.unit_of(column))
        lacking = (np.nan_to_num(heights) == 0) & (np.nan_to_num(spare) != 0)
        if lacking.any():
            heights[lacking] = spare[lacking]
            feedback.warn(
                tr(
                    "{count:,} collar(s) without an elevation take it from the field '{name}'.",
                    count=int(lacking.sum()),
                    name=name,
                )
            )
    return column, heights


def _factor(unit: LengthUnit | None, wanted: LengthUnit | None) -> float:
    return wanted.per(unit) if unit and wanted else 1.0


def _is_depth_of_holes(gap: Array, depths: Array) -> bool:
    """Another datum would put the same gap everywhere."""
    known = np.isfinite(gap) & (depths > 0)
    if not known.any() or np.ptp(gap[known]) < 0.01 * np.median(depths[known]):
        return False
    return bool(np.mean(np.abs(gap[known] / depths[known] - 1) < 0.5) > 0.8)
