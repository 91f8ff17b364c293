"""A page as a list of marks, in millimetres from its top left. A printer puts it in a file."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple, Union

import numpy as np
from numpy.typing import ArrayLike

from ...core.arrays import Array

INK, GREY, WHITE, ACCENT = "#1a1a1a", "#707070", "#ffffff", "#c1121f"
BASELINE = 0.35  # below the middle of a line of text, in sizes of its font
PNG_DOTS, MOST_PIXELS = 200 / 25.4, 40e6  # to the millimetre


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    @property
    def middle(self) -> tuple[float, float]:
        return (self.left + self.right) / 2, (self.top + self.bottom) / 2

    @property
    def ring(self) -> Array:
        left, top, right, bottom = self
        return np.array([(left, top), (right, top), (right, bottom), (left, bottom), (left, top)])

    def inset(self, left: float, top: float, right: float, bottom: float) -> Box:
        return Box(self.left + left, self.top + top, self.right - right, self.bottom - bottom)

    def shrunk(self, by: float) -> Box:
        return self.inset(by, by, by, by)


class Area(NamedTuple):
    rings: Sequence[Array]  # outlines run one way round, and the holes in them the other
    colour: str
    opacity: float = 1.0


class Lines(NamedTuple):
    lines: Sequence[Array]
    width: float
    colour: str = INK
    dashes: Sequence[float] = ()
    opacity: float = 1.0


class Text(NamedTuple):
    x: float
    y: float  # of the middle of the line of text
    text: str
    size: float
    anchor: float = 0.0  # 0, 0.5 or 1: its start, middle or end is at x and y
    upright: bool = False  # reads from the bottom up
    bold: bool = False
    colour: str = INK

    @property
    def baseline(self) -> tuple[float, float]:
        drop = BASELINE * self.size
        return (self.x + drop, self.y) if self.upright else (self.x, self.y + drop)


Mark = Union[Area, Lines, Text]


class Printer(ABC):
    family: str

    @abstractmethod
    def width(self, text: str, bold: bool) -> float:
        """In sizes of the font."""

    @abstractmethod
    def can_draw(self, character: str) -> bool: ...

    @abstractmethod
    def write_pdf(self, path: Path, pages: Sequence[Page], title: str) -> None: ...

    @abstractmethod
    def write_png(self, path: Path, page: Page) -> None: ...


@dataclass
class Page:
    width: float
    height: float
    printer: Printer
    name: str = ""
    marks: list[Mark] = field(default_factory=list)
    taken: list[Box] = field(default_factory=list)  # by text, and whatever text must keep off

    @property
    def dots(self) -> float:
        """To the millimetre, as a picture."""
        return min(PNG_DOTS, math.sqrt(MOST_PIXELS / (self.width * self.height)))

    def line(self, points: ArrayLike, width: float = 0.18, colour: str = INK) -> None:
        self.marks.append(Lines([np.array(points, dtype=float)], width, colour))

    def fill(self, ring: ArrayLike, colour: str, outline: float = 0.0) -> None:
        points = np.array(ring, dtype=float)
        self.marks.append(Area([points], colour))
        if outline:
            self.line(np.r_[points, points[:2]], outline)

    def length(self, text: str, size: float, bold: bool = False) -> float:
        return size * self.printer.width(text, bold)

    def box(self, text: Text) -> Box:
        length, half = self.length(text.text, text.size, text.bold), 0.6 * text.size
        if text.upright:
            start = text.y + text.anchor * length
            return Box(text.x - half, start - length, text.x + half, start)
        start = text.x - text.anchor * length
        return Box(start, text.y - half, start + length, text.y + half)

    def write(self, text: Text) -> None:
        self.marks.append(text)
        self.taken.append(self.box(text))

    def is_free(self, box: Box) -> bool:
        return not any(
            box.left < other.right
            and other.left < box.right
            and box.top < other.bottom
            and other.top < box.bottom
            for other in self.taken
        )

    def fitted(self, text: Text, room: float) -> Text:
        """Smaller if need be, and then cut short."""
        length = self.length(text.text, text.size, text.bold)
        size, words = text.size * min(max(room / (length or 1), 0.7), 1), text.text
        while len(words) > 1 and self.length(words, size, text.bold) > room * 1.001:
            words = words.rstrip("…")[:-1] + "…"
        return text._replace(text=words, size=size)


def circle(centre: ArrayLike, radius: float) -> Array:
    turns = np.linspace(0, 2 * np.pi, 15)
    return np.asarray(centre) + radius * np.column_stack([np.cos(turns), np.sin(turns)])
