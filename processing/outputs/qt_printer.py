"""Pages through Qt, which shapes every script and finds fonts for it."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import QBuffer, QIODevice, QMarginsF, QPointF, QSizeF, Qt
from qgis.PyQt.QtGui import (
    QColor,
    QFont,
    QFontInfo,
    QFontMetricsF,
    QImage,
    QPageSize,
    QPainter,
    QPainterPath,
    QPdfWriter,
    QPen,
    QPolygonF,
)

from ...core.arrays import Array
from ...core.version import VERSION
from ...formats.figures.page import Area, Lines, Page, Printer, Text

EM = 100  # pixels; text is set this large and scaled down, so that nothing is rounded
PDF_DOTS = 1200  # to the inch


class QtPrinter(Printer):
    def __init__(self) -> None:
        self._fonts = {bold: _font(bold) for bold in (False, True)}
        self._metrics = {bold: QFontMetricsF(font) for bold, font in self._fonts.items()}
        self.family = QFontInfo(self._fonts[False]).family()

    def width(self, text: str, bold: bool) -> float:
        return float(self._metrics[bold].horizontalAdvance(text)) / EM

    def can_draw(self, character: str) -> bool:
        return character.isspace() or bool(self._metrics[False].inFontUcs4(ord(character)))

    def write_pdf(self, path: Path, pages: Sequence[Page], title: str) -> None:
        buffer = _buffer()
        writer = QPdfWriter(buffer)
        writer.setResolution(PDF_DOTS)
        writer.setTitle(title)
        writer.setCreator(f"Implicit Domains {VERSION}")
        size, exactly = (
            QSizeF(pages[0].width, pages[0].height),
            QPageSize.SizeMatchPolicy.ExactMatch,
        )
        writer.setPageSize(QPageSize(size, QPageSize.Unit.Millimeter, "", exactly))
        writer.setPageMargins(QMarginsF())
        with QPainter(writer) as painter:
            for page in pages:
                if page is not pages[0]:
                    writer.newPage()
                self._paint(painter, page, PDF_DOTS / 25.4)
        path.write_bytes(bytes(buffer.data()))

    def write_png(self, path: Path, page: Page) -> None:
        size = (round(side * page.dots) for side in (page.width, page.height))
        image, buffer = QImage(*size, QImage.Format.Format_RGB32), _buffer()
        if image.isNull():
            raise MemoryError
        image.fill(QColor("white"))
        with QPainter(image) as painter:
            self._paint(painter, page, page.dots)
        image.setDotsPerMeterX(round(1000 * page.dots))
        image.setDotsPerMeterY(round(1000 * page.dots))
        image.save(buffer, "PNG")
        path.write_bytes(bytes(buffer.data()))

    def _paint(self, painter: Any, page: Page, dots: float) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        for mark in page.marks:
            painter.resetTransform()
            colour = QColor(mark.colour)
            if isinstance(mark, Text):
                self._write(painter, mark, dots)
                continue
            colour.setAlphaF(mark.opacity)
            if isinstance(mark, Area):
                painter.fillPath(_path(mark.rings, dots), colour)
            else:
                painter.strokePath(_path(mark.lines, dots), _pen(mark, colour, dots))

    def _write(self, painter: Any, text: Text, dots: float) -> None:
        painter.translate(*(dots * float(one) for one in text.baseline))
        painter.rotate(-90 * text.upright)
        painter.scale(dots * text.size / EM, dots * text.size / EM)
        painter.setFont(self._fonts[text.bold])
        painter.setPen(QColor(text.colour))
        start = -text.anchor * EM * self.width(text.text, text.bold)
        painter.drawText(QPointF(start, 0), text.text)


def _font(bold: bool) -> Any:
    font = QFont("Arial")
    # Without shaping where a script can do without, "fi" stays two letters in a PDF.
    font.setStyleHint(QFont.StyleHint.SansSerif, QFont.StyleStrategy.PreferNoShaping)
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    font.setPixelSize(EM)
    font.setBold(bold)
    return font


def _buffer() -> Any:
    """Qt says nothing of a disk that is full, so Python writes the file."""
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    return buffer


def _path(lines: Sequence[Array], dots: float) -> Any:
    path = QPainterPath()
    path.setFillRule(Qt.FillRule.WindingFill)
    for line in lines:
        path.addPolygon(QPolygonF([QPointF(x, y) for x, y in (dots * line).tolist()]))
    return path


def _pen(mark: Lines, colour: Any, dots: float) -> Any:
    pen = QPen(colour, dots * mark.width)
    pen.setCapStyle(Qt.PenCapStyle.FlatCap)
    pen.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
    if mark.dashes:
        pen.setDashPattern([length / mark.width for length in mark.dashes])
    return pen
