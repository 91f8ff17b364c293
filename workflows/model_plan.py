"""From categorised points to a map, in one step."""

from __future__ import annotations

from ..core.domains.honouring import report_honoured, report_shrunk
from ..core.domains.reach import Reach
from ..formats.figures.map_page import MapPage
from .inputs import figure, grid, model
from .job import Job
from .outputs import anisotropy, confidence, figures, maps
from .results import Outputs


def run(job: Job, outputs: Outputs) -> None:
    feedback = job.feedback
    inputs = model.read(job, outputs, 2)
    frame, clean, crs = inputs.frame, inputs.samples, inputs.frame.crs
    cells, footprint = grid.read_plan(job, frame, clean.points, len(clean.names))
    style = figure.read(inputs)
    page = MapPage(style, cells) if style else None
    fitted = inputs.fit(feedback.span(0.05, 0.4))
    distances = fitted.distance_map(cells, footprint, feedback.span(0.4, 0.7))
    report_honoured(fitted, cells, distances.codes(), feedback)
    report_shrunk(fitted, feedback)
    for name in filter(outputs.wanted, ("NEAREST", "VARIANCE")):
        bands = confidence.bands_of(fitted, name, cells.centres(), feedback.span(0.7, 0.85))
        confidence.write_map(job, outputs, name, cells, bands, distances.valid, crs)
    maps.write_distances(job, outputs, "DISTANCES", distances, crs)
    maps.write_categories(job, outputs, "CATEGORIES", distances, crs)
    maps.write_boundaries(job, outputs, "DOMAINS", distances, crs, feedback.span(0.85, 0.98))
    if style and page:
        figures.order_legend(style, fitted)
        figures.write_map(inputs, style, page, distances, Reach(fitted, feedback))
    anisotropy.write(job, outputs, fitted, crs)
