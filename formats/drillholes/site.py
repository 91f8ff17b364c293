"""From the three tables to desurveyed logs and samples."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...core.arrays import Array
from ...core.errors import InputError
from ...core.feedback import Feedback
from ...core.lengths import FOOT, METRE, LengthUnit
from ...core.memory import collector_paused
from ...core.samples.categories import category_name
from ...core.samples.drillholes import HoleSamples, sample_runs
from ...core.samples.ground import Ground
from ...core.samples.hole_names import HoleNames
from ...core.samples.holes import Holes
from ...core.samples.logs import HoleLog
from ...core.samples.runs import Intervals, Problem, Run, screen_intervals, used_rows
from ...core.translation import tr
from ..columns import usual_columns
from ..coordinates import Coordinates
from ..frame import Frame
from ..input_table import InputTable
from ..names import unique_name
from .categories import Code, code_table, read_categories
from .collars import read_collars, with_ground
from .depths import Depths
from .joins import hole_columns
from .logs import Log, names_in, with_likely_unit
from .long_logs import read_log
from .options import DrillholeOptions
from .stations import StationReader, north_of

PROBLEM_FIELDS: dict[str, type] = {
    "row": int,
    "hole": str,
    "depth_from": float,
    "depth_to": float,
    "value": str,
    "reason": str,
    "detail": str,
}
CODE_FIELDS: dict[str, type] = dict(zip(Code._fields, (str, float, int, int, str)))
TRACE_FIELDS: dict[str, type] = {
    "hole": str,
    "depth_from": float,
    "depth_to": float,
    "length": float,
}


@dataclass(frozen=True)
class Site:
    """Lengths are in the map's unit."""

    frame: Frame
    holes: Holes
    log: Log
    intervals: Intervals
    runs: dict[str, list[Run]]
    problems: list[Problem]
    codes: list[Code]
    samples: HoleSamples
    lengths: dict[str, float]  # that the collars state, where a log has no base

    @property
    def rows_used(self) -> int:
        return len(used_rows(self.runs))

    def category_field(self, beside: Any) -> str:
        return unique_name(self.log.field, beside)

    def problem_rows(self) -> Iterator[list[Any]]:
        """In the order of PROBLEM_FIELDS."""
        for problem in self.problems:
            row, intervals = problem.row, self.intervals
            depths = (float(column[row]) for column in (intervals.tops, intervals.bottoms))
            yield [
                int(self.log.rows[row]) + 1,
                intervals.holes[row],
                *(depth if math.isfinite(depth) else None for depth in depths),
                category_name(self.log.values[row]),
                problem.reason,
                problem.detail,
            ]

    def traces(self) -> Iterator[tuple[Array, list[Any]]]:
        """The vertices of each run, with the values of TRACE_FIELDS and then its category."""
        for hole, runs in self.runs.items():
            path = self.holes.paths[hole]
            limits = np.array([(run.top, run.bottom) for run in runs])
            depths = np.union1d(path.bends(limits[0, 0], limits[-1, 1]), limits)
            vertices = path.at(depths)
            for run, (first, last) in zip(runs, np.searchsorted(depths, limits).tolist()):
                values = [hole, run.top, run.bottom, round(run.length, 6), run.category]
                yield vertices[first : last + 1], values

    def logs(self) -> list[HoleLog]:
        """A hole ends at its stated length, or at its last interval, be that logged or not."""
        ends = dict(self.lengths)
        for hole, base in zip(self.intervals.holes, self.intervals.bottoms.tolist()):
            ends[hole] = max(ends.get(hole, 0.0), base if math.isfinite(base) else 0.0)
        found = []
        for hole, runs in self.runs.items():
            path, limits = self.holes.paths[hole], np.array([(run.top, run.bottom) for run in runs])
            depths = path.bends(0, max(ends[hole], limits[-1, 1]))
            categories = [run.category for run in runs]
            found.append(HoleLog(hole, depths, path.at(depths), limits, categories))
        return found


@collector_paused()
def read_site(
    collars: InputTable,
    surveys: InputTable | None,
    intervals: InputTable,
    options: DrillholeOptions,
    choose_frame: Callable[[Coordinates, LengthUnit | None], Frame],
    open_ground: Callable[[Frame], Ground | None],
    feedback: Feedback,
) -> Site:
    """`choose_frame` is given the collars, and any unit that the depths state."""
    if not len(intervals):
        raise InputError(
            tr("INTERVALS has no rows. Check the table, its selection and its filter.")
        )
    hole, logged_hole = hole_columns(
        collars,
        intervals,
        options.fields.get("HOLE_FIELD"),
        options.fields.get("INTERVAL_HOLE_FIELD"),
        "INTERVAL_HOLE_FIELD",
        feedback,
    )
    names, log = (
        names_in(collars.columns[hole]),
        read_log(intervals, logged_hole, options, feedback),
    )
    if options.depth_unit is None:
        log = with_likely_unit(
            log, intervals, [collars, *([] if surveys is None else [surveys])], feedback
        )
    spelling = HoleNames(names, feedback)
    log.holes[:] = map(spelling.of, log.holes)

    raw = read_collars(collars, names, log.rough_lengths(), options, feedback)
    frame = choose_frame(raw, log.unit if log.unit in (METRE, FOOT) else None)
    frame.units.require_stated("DEPTH_UNIT", options.depth_unit)
    places = with_ground(
        frame.points(raw.values, frame.source_crs), names, open_ground(frame), feedback
    )
    heights = {name: z for name, z in zip(names, places[:, 2].tolist()) if math.isfinite(z)}
    depths = Depths(log, heights, frame.units, options, feedback)

    reader = StationReader(frame.units, depths.unit, options, feedback)
    stations = []
    if surveys is not None and len(surveys):
        surveyed_hole = hole_columns(
            collars,
            surveys,
            hole,
            options.fields.get("SURVEY_HOLE_FIELD"),
            "SURVEY_HOLE_FIELD",
            feedback,
        )[1]
        stations.append(reader.of_surveys(surveys, surveyed_hole))
    if at_collar := reader.of_collars(collars, names, bool(stations)):
        stations.append(at_collar)
    parent = collars.find(options.fields, "PARENT_FIELD", "parent", feedback)
    holes = Holes(
        names,
        places,
        stations,
        options.dip_sign,
        feedback,
        logged=depths.spans(),
        parents=dict(zip(names, collars.columns[parent])) if parent else None,
        compass=frame.compass(places, north_of(stations, options.north, feedback), feedback)
        if stations
        else None,
    )

    ends = {}
    for column in usual_columns(collars.names, "hole_length")[:1] if depths.lack_a_base else ():
        lengths = reader.lengths(collars, column, names).tolist()
        ends = {name: length for name, length in zip(names, lengths) if length > 0}
    codes, categories = read_categories(log, options, feedback)
    logged = Intervals(log.holes, *depths.intervals(holes, ends), categories)
    runs, problems = screen_intervals(holes, logged, options.min_length, feedback)
    if not runs:
        raise InputError(
            tr(
                "No interval can be used. The commonest reason: {reason} Check that "
                "the tables and fields are the right ones.",
                reason=_commonest(problems),
            )
        )
    samples = sample_runs(
        holes, logged, runs, options.spacing, options.max_spacing, feedback.span(0.3, 0.6)
    )
    return Site(
        frame, holes, log, logged, runs, problems, code_table(codes, logged, options), samples, ends
    )


def _commonest(problems: list[Problem]) -> str:
    reason = Counter(problem.reason for problem in problems).most_common(1)[0][0]
    return next(problem.detail for problem in problems if problem.reason == reason)
