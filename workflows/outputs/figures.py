"""The figure of a map, or of a set of sections."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from itertools import compress
from typing import Any

import numpy as np
from shapely.geometry import MultiPolygon

from ...core.arrays import Array
from ...core.domains.breaks import FaultLine
from ...core.domains.distance_map import DistanceMap
from ...core.domains.levels import Level
from ...core.domains.model import DomainModel
from ...core.domains.polygons import Boundaries
from ...core.domains.reach import Reach
from ...core.domains.section_view import SectionView
from ...core.geometry import parts
from ...core.grid import Grid
from ...core.samples.cleaning import Samples
from ...core.translation import tr
from ...formats.figures.files import write_pages
from ...formats.figures.furniture import Style
from ...formats.figures.geology import Geology
from ...formats.figures.map_page import MapPage
from ...formats.figures.page import Page
from ...formats.figures.section_pages import SectionPages
from ..inputs.model import ModelInputs
from ..inputs.section_views import Section

# In gaps between the holes: ground fades a little more at each.
FAR = (1.5, 1.8, 2.1, 2.4, 2.7, 3.0)
FAR_CELLS = (150, 100)
JUST_UNDER = 1e-3  # of a hole's length


def far_ground(
    reach: Reach | None, distances: DistanceMap, place: Callable[[Array], Array]
) -> list[Any]:
    if reach is None:
        return [MultiPolygon()]
    grid = Grid(distances.grid.lower, distances.grid.upper, FAR_CELLS)
    far = reach.far_ground(grid, place(grid.centres()), FAR)
    if distances.footprint is None:
        return far
    return [
        MultiPolygon(parts(one.intersection(distances.footprint.outline), "Polygon")) for one in far
    ]


def geology_of(
    traced: Boundaries,
    names: Sequence[str],
    far: list[Any],
    samples: Samples,
    rows: Array,
    spots: Array,
    faults: Sequence[FaultLine],
) -> Geology:
    """`rows` are the samples that show as points, and `spots` where."""
    observed = rows < samples.observed
    categories = [samples.names[label] for label in samples.labels[rows[observed]]]
    return Geology(traced, names, far, spots[observed], categories, spots[~observed], faults)


def order_legend(style: Style, model: DomainModel) -> None:
    """A sequence goes last, in its own order."""
    for name in model.sequence_ * (not model.succession_.seams):
        if name in style.colours:
            style.colours[name] = style.colours.pop(name)


def write_map(
    inputs: ModelInputs, style: Style, page: MapPage, distances: DistanceMap, reach: Reach
) -> None:
    samples, feedback = inputs.samples, inputs.job.feedback.without_progress()
    rows = np.flatnonzero(distances.grid.locate(samples.points)[0])
    rows = rows[rows >= samples.observed * samples.mapped]
    traced, far = distances.boundaries(feedback=feedback), far_ground(reach, distances, np.asarray)
    geology = geology_of(
        traced,
        distances.categories,
        far,
        samples,
        rows,
        samples.points[rows],
        distances.fault_lines(),
    )
    title = style.title or tr("Geological map")
    write_pages(inputs.outputs.path("FIGURE"), [page.page(geology)], title, feedback)


def write_level(
    inputs: ModelInputs,
    page: MapPage,
    title: str,
    distances: DistanceMap,
    level: Level,
    removed: Sequence[int],
    reach: Reach,
) -> None:
    """Holes show where they pass through the level, with what is logged just beneath it."""
    feedback, spots, categories = inputs.job.feedback.without_progress(), [], []
    for log in inputs.logs:
        depths = np.unique(np.r_[log.depths, log.limits.ravel()])
        rises = level.rises(log.at(depths)) + JUST_UNDER * depths[-1]
        for at in np.flatnonzero((rises[:-1] > 0) != (rises[1:] > 0)):
            depth = depths[at] + (depths[at + 1] - depths[at]) * rises[at] / (
                rises[at] - rises[at + 1]
            )
            for run in np.flatnonzero((log.limits[:, 0] <= depth) & (depth < log.limits[:, 1])):
                spots.append(log.at(np.array([depth]))[0, :2])
                categories.append(inputs.samples.modelled_name(log.categories[int(run)]))
    places = np.reshape(spots, (-1, 2))
    stripped = [inputs.samples.names[label] for label in removed]
    shown = distances.grid.locate(places)[0] & ~np.isin(np.array(categories, dtype=str), stripped)
    geology = Geology(
        distances.boundaries(feedback=feedback),
        distances.categories,
        far_ground(reach, distances, level.place),
        places[shown],
        list(compress(categories, shown)),
        places[:0],
        distances.fault_lines(),
    )
    write_pages(inputs.outputs.path("FIGURE"), [page.page(geology)], title, feedback)


class SectionFigure:
    def __init__(self, inputs: ModelInputs, style: Style, sections: Sequence[Section]) -> None:
        self._inputs, self._style, self._pages = inputs, style, list[Page]()
        numbers = sorted({section.set for section in sections})
        sets = [[one.view for one in sections if one.set == number] for number in numbers]
        collars = np.array([log.vertices[0] for log in inputs.logs])
        self._layout = SectionPages(
            style, sets, (collars if len(collars) else inputs.samples.points)[:, :2]
        )

    def add(
        self,
        view: SectionView,
        traced: Boundaries,
        names: Sequence[str],
        far: list[Any],
        faults: Sequence[FaultLine],
        model: DomainModel | None,
    ) -> None:
        samples = self._inputs.samples
        if model:
            order_legend(self._style, model)
        rows, spots = view.line.within(samples.points, view.width)
        shown = view.extent.locate(spots)[0] & (
            rows >= samples.observed * bool(self._inputs.logs or samples.mapped)
        )
        geology = geology_of(traced, names, far, samples, rows[shown], spots[shown], faults)
        page, unnamed = self._layout.page(view, geology)
        self._pages.append(page)
        if unnamed:
            self._inputs.job.feedback.warn(
                tr(
                    "On section '{name}' there is no room to name the {count:,} farthest hole(s). Use "
                    "a smaller WIDTH or a larger PAPER.",
                    name=view.line.name,
                    count=unnamed,
                )
            )

    def write(self) -> None:
        path, title = self._inputs.outputs.path("FIGURE"), self._style.title or tr("Sections")
        write_pages(path, self._pages, title, self._inputs.job.feedback)
