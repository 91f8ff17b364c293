"""The figure of a map or of sections."""

from __future__ import annotations

from typing import Any

from ...core.translation import tr
from ...formats.figures.scales import PAPERS
from . import kinds


def declare() -> list[Any]:
    return kinds.advanced(
        kinds.text("TITLE", tr("Title"), tr("Such as the project's name. It goes on every page.")),
        kinds.choice(
            "PAPER", tr("Paper"), tr("The size of the pages, which lie on their side."), PAPERS
        ),
        kinds.number(
            "SCALE",
            tr("Scale"),
            tr("2000 for 1:2000. When unset, the largest round scale that fits."),
        ),
    )


def declare_output() -> Any:
    return kinds.file_output(
        "FIGURE",
        tr("Figure"),
        tr(
            "A PDF with a page a section or map. As SVG or PNG, each further section is a file beside it."
        ),
        "PDF (*.pdf);;SVG (*.svg);;PNG (*.png)",
        by_default=True,
    )
