"""From collar, survey and interval tables to 3D samples."""

from __future__ import annotations

from ..core.samples.categories import sorted_names
from ..formats.colours import Colours
from ..formats.drillholes.site import CODE_FIELDS, PROBLEM_FIELDS, TRACE_FIELDS, Site
from ..formats.units import unit_column
from .inputs import colours, drillholes
from .job import Job
from .results import Layer, Outputs, line_wkb, look, point_wkb


def run(job: Job, outputs: Outputs) -> None:
    site = drillholes.read(job, job.feedback)
    names = sorted_names(set(site.samples.categories))
    colours.settle(job, names)
    outputs.layer("OUTPUT", _samples(site, job.colours(names)))
    outputs.layer("TRACES", traces(site, job.colours(names)))
    write_tables(site, outputs)


def write_tables(site: Site, outputs: Outputs) -> None:
    for name, fields, rows in (
        ("PROBLEMS", PROBLEM_FIELDS, site.problem_rows()),
        ("CODES", CODE_FIELDS, map(list, site.codes)),
    ):
        table = ((None, row) for row in rows)
        outputs.layer(name, Layer(fields, None, None, table, power=1))
    outputs.value("ROWS_USED", site.rows_used)
    outputs.value("ROWS_REPORTED", len(site.problems))


def _samples(site: Site, tints: Colours) -> Layer:
    found, unit = site.samples, unit_column(site.frame.units, site.frame.has_crs)
    field = site.category_field(["hole", "depth", *unit])
    rows = (
        (point_wkb(point), [*values, *unit.values()])
        for point, *values in zip(
            found.points.tolist(), found.holes, found.depths.tolist(), found.categories
        )
    )
    fields = dict(hole=str, depth=float, **dict.fromkeys([field, *unit], str))
    style = look("points", tints, field)
    return Layer(fields, "PointZ", site.frame.crs, rows, style)


def traces(site: Site, tints: Colours) -> Layer:
    field = site.category_field(TRACE_FIELDS)
    rows = ((line_wkb(line), row) for line, row in site.traces())
    fields = dict(**TRACE_FIELDS, **{field: str})
    style = look("traces", tints, field)
    return Layer(fields, "LineStringZ", site.frame.crs, rows, style, power=1)
