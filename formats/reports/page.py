"""The page that every report is written on."""

from __future__ import annotations

import base64
import io
import threading
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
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
figure { display: grid; grid-template-columns: auto auto; width: fit-content; margin: 1em 0 }
figure span { text-align: center; font-size: 13px }
.up { writing-mode: vertical-rl; transform: rotate(180deg) }
.across { grid-column: 2 }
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
    def figure(
        self, description: str, width: float, height: float, across: str, up: str
    ) -> Iterator[Any]:
        """A matplotlib figure, without pyplot, as algorithms run off the main thread.

        The axes are labelled in the page, where the browser has fonts for every language.
        """
        from matplotlib.backends.backend_agg import FigureCanvasAgg
        from matplotlib.figure import Figure

        image = io.BytesIO()
        with _DRAWING:
            figure = Figure((width, height), dpi=100, constrained_layout=True)
            yield figure
            FigureCanvasAgg(figure).print_png(image)
        data = base64.b64encode(image.getvalue()).decode()
        self._parts.append(
            f'<figure><span class="up">{escape(up)}</span>'
            f'<img alt="{escape(description)}" src="data:image/png;base64,{data}">'
            f'<span class="across">{escape(across)}</span></figure>'
        )

    def write(self, path: Path, provenance: Provenance, label: Callable[[str], str]) -> None:
        """`label` gives the words for a setting's name."""
        self.heading(tr("Settings"))
        self.paragraph(f"Implicit Domains {VERSION}, {provenance.algorithm}")
        self.table([tr("Setting"), tr("Value")], sorted(_settings(provenance.settings, label)))
        head = ["<!DOCTYPE html>", '<meta charset="utf-8">', f"<title>{self._title}</title>"]
        path.write_text(
            "\n".join([*head, f"<style>{_STYLE}</style>", *self._parts]) + "\n", encoding="utf-8"
        )


def _settings(
    settings: Mapping[str, object], label: Callable[[str], str]
) -> Iterator[tuple[str, str]]:
    for name, value in settings.items():
        if isinstance(value, Mapping):
            yield from (
                (f"{label(name)}: {inner}", text) for inner, text in _settings(value, label)
            )
        elif isinstance(value, (list, tuple)):
            yield label(name), "; ".join(map(_setting, value))
        elif value is not None:
            yield label(name), _setting(value)


def _setting(value: object) -> str:
    if isinstance(value, Mapping):
        return ", ".join(f"{name} {_setting(one)}" for name, one in value.items())
    if isinstance(value, bool):
        return tr("yes") if value else tr("no")
    return f"{value:.10g}" if isinstance(value, float) else str(value)


def percent(share: float) -> str:
    return "–" if share != share else f"{100 * share:.1f}%"


def _text(value: object) -> str:
    if isinstance(value, float):
        return "–" if value != value else f"{value:,.0f}" if abs(value) >= 1000 else f"{value:.4g}"
    return f"{value:,}" if isinstance(value, int) else str(value)
