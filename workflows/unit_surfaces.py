"""The top, base and thickness of each unit, with their contours."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ..core.arrays import Array
from ..core.domains.columns import Columns, contours, drilled_columns
from ..core.domains.solid import Solid
from ..core.domains.surfaces.solids import tracing_grid
from ..core.domains.voxels import slice_grid
from ..core.errors import InputError, require_positive
from ..core.feedback import Feedback
from ..core.grid import Grid, round_down
from ..core.memory import require_grid_memory
from ..core.translation import tr
from ..formats.geotiff import NO_DISTANCE, Layout, write_bands
from .inputs import model, voxel_grid
from .job import Job
from .results import Layer, Outputs, Row, line_wkb, look

MEASURES = ("elevation", "depth")
SURFACES = {"TOPS": "top", "BASES": "base", "THICKNESS": "thickness"}
FIELDS: dict[str, type] = {"domain": str, "surface": str, "value": float}
MOST_LEVELS = 200  # between which contacts are looked for, unless CELL_HEIGHT asks for more
USUAL_CONTOURS, MOST_CONTOURS = 8, 1000  # of one surface


def run(job: Job, outputs: Outputs) -> None:
    feedback, inputs = job.feedback, model.read(job, outputs, 3)
    measure, interval = job.choice("MEASURE", MEASURES), job.number("CONTOUR_INTERVAL")
    require_positive("CONTOUR_INTERVAL", interval)
    (blocks, limits), names = voxel_grid.read(inputs), inputs.samples.names
    # Unless it is given, the cell is half that of the voxels, over the same ground.
    shape = [count * (1 if job.given("CELL_SIZE") else 2) for count in blocks.shape[:2]]
    plan = Grid(blocks.lower[:2], blocks.upper[:2], shape)
    require_grid_memory(plan, 4 * len(names))
    ground = limits.ground_at(plan.centres()).reshape(plan.array_shape)
    if measure == "depth" and np.isnan(ground).all():
        raise InputError(tr("Depths need a ground. Give TOPOGRAPHY, or set MEASURE=elevation."))
    solid = Solid(inputs.fit(feedback.span(0.05, 0.4)), blocks, limits, feedback)
    levels = tracing_grid(solid).shape[2]
    levels = levels if job.given("CELL_HEIGHT") else min(levels, MOST_LEVELS)
    cells = Grid(blocks.lower, blocks.upper, [*shape, levels])
    found = drilled_columns(solid, cells, feedback.span(0.4, 0.85))
    voxel_grid.require_some(found.runs.any())
    _report(found, names, cells, feedback)
    values = {"TOPS": found.tops, "BASES": found.bases, "THICKNESS": found.thicknesses}
    if measure == "depth":
        values.update({name: np.maximum(ground - values[name], 0) for name in ("TOPS", "BASES")})
    job.record("CELL_SIZE", float(f"{plan.cell_size[0]:.10g}"))
    sizes = np.nansum(found.thicknesses, axis=(1, 2))
    areas = np.count_nonzero(found.runs, axis=(1, 2))
    shown = int(np.where(areas >= areas.max() / 3, sizes, np.inf).argmin())  # thin but widespread
    feedback.info(tr("The layers are styled to show {name}.", name=names[shown]))
    layout = Layout(plan, job.library.wkt(inputs.frame.crs), names, job.provenance.tags())
    for name in filter(outputs.wanted, values):
        low, high = (
            np.nanmin(own := values[name][shown], initial=np.inf),
            np.nanmax(own, initial=-np.inf),
        )
        style = look("heights", float(low), float(high), shown + 1) if low <= high else None
        bands = np.nan_to_num(values[name], nan=NO_DISTANCE)
        write_bands(outputs.path(name, style), layout, bands, None, feedback)
    rows = _contours(plan, values, names, interval, feedback.span(0.85, 1))
    style = look("contours", job.colours(names), names[shown])
    outputs.layer("CONTOURS", Layer(FIELDS, "LineString", inputs.frame.crs, rows, style, 1))
    outputs.keep("surfaces", (plan, values))


def _report(found: Columns, names: Sequence[str], cells: Grid, feedback: Feedback) -> None:
    plan = slice_grid(cells, 2)
    feedback.info(
        tr(
            "The rasters have a band for each unit, and a cell size of {size}.",
            size=feedback.length(plan.cell_size[0]),
        )
    )
    for band, (name, runs, bases, thickness) in enumerate(
        zip(names, found.runs, found.bases, found.thicknesses), 1
    ):
        present = runs > 0
        if not present.any():
            feedback.info(
                tr("Band {band}, {name}: it is nowhere within the limits.", band=band, name=name)
            )
            continue
        text = tr(
            "Band {band}, {name}: found beneath {share:.0%} of the map, and {thickness} thick on average.",
            band=band,
            name=name,
            share=present.sum() / found.runs.any(axis=0).sum(),
            thickness=feedback.length(float(f"{thickness[present].mean():.3g}")),
        )
        if (share := (runs[present] > 1).mean()) >= 0.0005:
            text += " " + tr(
                "It repeats over {share:.1%} of that: the top is its highest, the base its lowest, and "
                "the thickness the sum.",
                share=share,
            )
        if (share := (bases[present] <= cells.lower[2]).mean()) >= 0.005:
            text += " " + tr(
                "Over {share:.0%} of it, the base is only the floor of the model.", share=share
            )
        feedback.info(text)


def _contours(
    plan: Grid,
    values: dict[str, Array],
    names: Sequence[str],
    interval: float | None,
    feedback: Feedback,
) -> Iterator[Row]:
    for label, name in enumerate(names):
        feedback.step(label / len(names))
        for output, surface in SURFACES.items():
            own = values[output][label]
            spread = float(np.ptp(own[np.isfinite(own)])) if np.isfinite(own).any() else 0.0
            if spread < 1e-4 * plan.cell_size[0]:
                continue
            step = interval or round_down(spread / USUAL_CONTOURS)
            if spread > MOST_CONTOURS * step:
                raise InputError(
                    tr(
                        "'{name}' would have over {most:,} levels of contours. "
                        "Use a larger CONTOUR_INTERVAL.",
                        name=name,
                        most=MOST_CONTOURS,
                    )
                )
            for level, line in contours(plan, own, step, feedback):
                yield line_wkb(line), [name, surface, level]
