"""Pages as PDF, SVG or PNG files."""

from __future__ import annotations

import re
from collections.abc import Sequence
from html import escape
from pathlib import Path

from ...core.arrays import Array
from ...core.errors import listing
from ...core.feedback import Feedback
from ...core.translation import tr
from ..names import file_stems
from .page import Area, Lines, Mark, Page, Text

SUFFIXES = (".pdf", ".svg", ".png")
_NOT_IN_XML = re.compile(r"[\x00-\x1f\ufffe\uffff]")


def write_pages(path: Path, pages: Sequence[Page], title: str, feedback: Feedback) -> None:
    """Only a PDF holds several. Of other formats, the later pages go beside the first."""
    printer, suffix = pages[0].printer, path.suffix.lower()
    texts = {mark.text for page in pages for mark in page.marks if isinstance(mark, Text)}
    lacking = [one for one in sorted(set("".join(texts))) if not printer.can_draw(one)]
    if lacking and suffix != ".svg":
        feedback.warn(
            tr(
                "No installed font has these characters of the figure: {characters}. Install one "
                "for their script, or save FIGURE as SVG.",
                characters=listing(lacking),
            )
        )
    if suffix == ".pdf":
        printer.write_pdf(path, pages, title)
        return
    stems = file_stems(page.name for page in pages[1:])
    others = [path.with_name(f"{path.stem}_{stem}{path.suffix}") for stem in stems]
    for page, own in zip(pages, [path, *others]):
        feedback.check()
        if suffix == ".svg":
            own.write_text(_svg(page, title), encoding="utf-8")
        else:
            printer.write_png(own, page)
    if others:
        feedback.info(
            tr(
                "FIGURE holds the first section. The others are beside it: {names}.",
                names=listing(one.name for one in others),
            )
        )


def _svg(page: Page, title: str) -> str:
    family = _escaped(page.printer.family)
    head = (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{page.width:g}mm" '
        f'height="{page.height:g}mm" viewBox="0 0 {page.width:g} {page.height:g}" '
        f'font-family="{family}, Arial, sans-serif" stroke-linejoin="round">'
    )
    paper = '<rect width="100%" height="100%" fill="#ffffff"/>'
    lines = [head, f"<title>{_escaped(title)}</title>", paper, *map(_element, page.marks), "</svg>"]
    return "\n".join(filter(None, lines)) + "\n"


def _element(mark: Mark) -> str:
    if isinstance(mark, Area):
        course = "".join(f"{_course(ring)}Z" for ring in mark.rings)
        return f'<path d="{course}" fill="{mark.colour}" fill-opacity="{mark.opacity:g}"/>'
    if isinstance(mark, Lines):
        course, dashes = "".join(map(_course, mark.lines)), " ".join(map(str, mark.dashes))
        return course and (
            f'<path d="{course}" fill="none" stroke="{mark.colour}" stroke-width="{mark.width:.3g}" '
            f'stroke-opacity="{mark.opacity:g}" stroke-dasharray="{dashes or "none"}"/>'
        )
    x, y = mark.baseline
    anchor = {0: "start", 0.5: "middle", 1: "end"}[mark.anchor]
    turn = f' transform="rotate(-90 {x:.2f} {y:.2f})"' * mark.upright
    weight = ' font-weight="bold"' * mark.bold
    return (
        f'<text x="{x:.2f}" y="{y:.2f}" font-size="{mark.size:.3g}" text-anchor="{anchor}" '
        f'fill="{mark.colour}"{weight}{turn}>{_escaped(mark.text)}</text>'
    )


def _course(points: Array) -> str:
    return "M" + " ".join(f"{x:.2f},{y:.2f}" for x, y in points.tolist())


def _escaped(text: str) -> str:
    return escape(_NOT_IN_XML.sub(" ", text))
