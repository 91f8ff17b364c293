"""The settings of a figure."""

from __future__ import annotations

from ...core.errors import require_positive
from ...core.samples.logs import times_above, top_down
from ...formats.figures.files import SUFFIXES
from ...formats.figures.furniture import Style
from ...formats.figures.scales import PAPERS
from .model import ModelInputs


def read(inputs: ModelInputs) -> Style | None:
    """None unless FIGURE is wanted. The legend has the units from the top down."""
    job, outputs, frame, names = inputs.job, inputs.outputs, inputs.frame, inputs.samples.names
    paper, scale = PAPERS[job.choice("PAPER", PAPERS)], job.number("SCALE")
    require_positive("SCALE", scale)
    if not outputs.wanted("FIGURE"):
        return None
    outputs.require_suffix("FIGURE", SUFFIXES)
    order = top_down(times_above(inputs.logs, names))
    logged = (inputs.samples.modelled_name(one) for log in inputs.logs for one in log.categories)
    return Style(
        outputs.printer(),
        paper,
        scale,
        job.text("TITLE") or "",
        job.colours(dict.fromkeys([*(names[label] for label in order), *logged])),
        frame.units.map,
        job.library.label(frame.crs) if frame.has_crs else "",
    )
