"""The page that every report is written on."""

from __future__ import annotations

import base64
import io
import threading
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from html import escape
from pathlib import Path
from typing import Any

from ...core.translation import tr
from ...core.version import VERSION
from ..provenance import Provenance

INK, ACCENT, WARM = "#333333", "#2166ac", "#b2182b"
_STYLE = """
body { font: 15px/1.45 sans-serif; color: #222; max-width: 62em; margin: 2em auto; padding: 0 1em }
table { border-collapse: collapse; margin: .8em 0 }
th, td { padding: .25em .8em; border-bottom: 1px solid #ddd; text-align: right }
th:first-child, td:first-child { text-align: left }
th { border-bottom-color: #888 }
img { max-width: 100% }
.warning { background: #fdf1d6; border-left: 4px solid #e8b04a; padding: .4em .8em }
"""
_DRAWING = threading.Lock()  # matplotlib shares caches between figures


class Page:
    """All text is escaped. Names of categories stay out of the plots, whose fonts lack many scripts."""

    def __init__(self, title: str) -> None:
        self._title = escape(title)
        self._parts = [f"<h1>{self._title}</h1>"]

    def heading(self, text: str) -> None:
        self._parts.append(f"<h2>{escape(text)}</h2>")

    def paragraph(self, text: str) -> None:
        self._parts.append(f"<p>{escape(text)}</p>")

    def warning(self, text: str) -> None:
        self._parts.append(f'<p class="warning">{escape(text)}</p>')

    def table(self, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
        def row(tag: str, cells: Sequence[object]) -> str:
            return (
                "<tr>"
                + "".join(f"<{tag}>{escape(_text(cell))}</{tag}>" for cell in cells)
                + "</tr>"
            )

        self._parts.append(
            "\n".join(
                ["<table>", row("th", header), *(row("td", cells) for cells in rows), "</table>"]
            )
        )

    @contextmanager
    def figure(self, description: str, width: float, height: float) -> Iterator[Any]:
        """A matplotlib figure, without pyplot, as algorithms run off the main thread."""
        from matplotlib.backends.backend_agg import FigureCanvasAgg
        from matplotlib.figure import Figure

        image = io.BytesIO()
        with _DRAWING:
            figure = Figure((width, height), dpi=100, constrained_layout=True)
            yield figure
            FigureCanvasAgg(figure).print_png(image)
        data = base64.b64encode(image.getvalue()).decode()
        self._parts.append(
            f'<p><img alt="{escape(description)}" src="data:image/png;base64,{data}"></p>'
        )

    def write(self, path: Path, provenance: Provenance) -> None:
        self.heading(tr("Settings"))
        self.paragraph(f"Implicit Domains {VERSION}, {provenance.algorithm}")
        self.table(
            [tr("Setting"), tr("Value")],
            ((key, str(value)) for key, value in sorted(provenance.settings.items())),
        )
        head = ["<!DOCTYPE html>", '<meta charset="utf-8">', f"<title>{self._title}</title>"]
        path.write_text(
            "\n".join([*head, f"<style>{_STYLE}</style>", *self._parts]) + "\n", encoding="utf-8"
        )


def percent(share: float) -> str:
    return "–" if share != share else f"{100 * share:.1f}%"


def _text(value: object) -> str:
    if isinstance(value, float):
        return "–" if value != value else f"{value:,.0f}" if abs(value) >= 1000 else f"{value:.4g}"
    return f"{value:,}" if isinstance(value, int) else str(value)
