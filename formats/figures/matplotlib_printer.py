"""Pages through matplotlib, where there is no QGIS."""

from __future__ import annotations

import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np

from ...core.arrays import Array
from ...core.packages import require_package
from .page import Area, Lines, Page, Printer

INCH, POINT = 25.4, 25.4 / 72  # in millimetres


class MatplotlibPrinter(Printer):
    def __init__(self) -> None:
        require_package("matplotlib", "FIGURE")
        from matplotlib.font_manager import fontManager

        installed = {font.name for font in fontManager.ttflist}
        self.family = next(
            filter(installed.__contains__, ("Arial", "Liberation Sans")), "DejaVu Sans"
        )

    def width(self, text: str, bold: bool) -> float:
        from matplotlib.textpath import text_to_path

        with _quietly():
            font = self._font(text, bold, 100)
            return float(text_to_path.get_text_width_height_descent(text, font, False)[0]) / 100

    def can_draw(self, character: str) -> bool:
        return _font_file(self.family, False, frozenset(character)) is not None

    def write_pdf(self, path: Path, pages: Sequence[Page], title: str) -> None:
        from matplotlib import rc_context
        from matplotlib.backends.backend_pdf import PdfPages

        # The default type of font turns all but Latin letters into shapes.
        with _quietly(), rc_context({"pdf.fonttype": 42}), PdfPages(path) as file:
            file.infodict()["Title"] = title
            for page in pages:
                file.savefig(self._figure(page), bbox_inches=None)

    def write_png(self, path: Path, page: Page) -> None:
        from matplotlib.backends.backend_agg import FigureCanvasAgg

        with _quietly():
            FigureCanvasAgg(self._figure(page)).print_png(path)

    def _font(self, text: str, bold: bool, points: float) -> Any:
        from matplotlib.font_manager import FontProperties

        files = (_font_file(self.family, bold, frozenset(words)) for words in (text, ""))
        return FontProperties(fname=next(filter(None, files)), size=points)

    def _figure(self, page: Page) -> Any:
        from matplotlib.figure import Figure
        from matplotlib.patches import PathPatch

        figure = Figure(
            (page.width / INCH, page.height / INCH), page.dots * INCH, facecolor="white"
        )
        axes = figure.add_axes((0, 0, 1, 1), xlim=(0, page.width), ylim=(page.height, 0))
        axes.set_axis_off()
        for order, mark in enumerate(page.marks):
            if isinstance(mark, Area):
                look = {"facecolor": mark.colour, "linewidth": 0, "alpha": mark.opacity}
                axes.add_artist(PathPatch(_path(mark.rings), zorder=order, **look))
            elif isinstance(mark, Lines):
                dashes = (0, tuple(one / mark.width for one in mark.dashes)) if mark.dashes else "-"
                look = {"edgecolor": mark.colour, "linewidth": mark.width / POINT, "fill": False}
                look.update(linestyle=dashes, alpha=mark.opacity, joinstyle="round")
                axes.add_artist(PathPatch(_path(mark.lines), zorder=order, **look))
            else:
                axes.text(
                    *mark.baseline,
                    mark.text.replace("$", r"\$"),
                    fontproperties=self._font(mark.text, mark.bold, mark.size / POINT),
                    color=mark.colour,
                    horizontalalignment={0: "left", 0.5: "center", 1: "right"}[mark.anchor],
                    rotation=90 * mark.upright,
                    rotation_mode="anchor",
                    zorder=order,
                )
        return figure


def _path(lines: Sequence[Array]) -> Any:
    from matplotlib.path import Path as Course

    codes = [[Course.MOVETO] + [Course.LINETO] * (len(line) - 1) for line in lines]
    return Course(np.concatenate([np.empty((0, 2)), *lines]), np.concatenate([[], *codes]))


@cache
def _font_file(family: str, bold: bool, characters: frozenset[str]) -> str | None:
    """The first that has them all: matplotlib looks no further than the font that it is given."""
    codes = {ord(one) for one in characters if not one.isspace()}
    return next((file for file in _font_files(family, bold) if codes <= _codes(file)), None)


@cache
def _font_files(family: str, bold: bool) -> list[str]:
    from matplotlib.font_manager import fontManager

    def rank(font: Any) -> tuple[Any, ...]:
        weight = font.weight if isinstance(font.weight, int) else 400
        plain = font.style == "normal" and font.stretch == "normal" and "Mono" not in font.name
        miss = abs(weight - (700 if bold else 400))
        return not plain, font.name != family, "Sans" not in font.name, miss, font.fname

    usable = (font for font in fontManager.ttflist if "Last Resort" not in font.name)
    return [font.fname for font in sorted(usable, key=rank)]


@cache
def _codes(file: str) -> frozenset[int]:
    from matplotlib.ft2font import FT2Font

    with suppress(OSError, RuntimeError):
        return frozenset(FT2Font(file).get_charmap())
    return frozenset()


@contextmanager
def _quietly() -> Iterator[None]:
    """Missing characters are reported once, with the remedy."""
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")
        yield
