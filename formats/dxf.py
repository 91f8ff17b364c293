"""Meshes and outlines as DXF release 12, which every mine package reads. Each name is a layer."""

from __future__ import annotations

import colorsys
import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TextIO

import numpy as np

from ..core.arrays import Array, chunks
from ..core.domains.meshes import Mesh
from ..core.feedback import Feedback
from ..core.translation import tr
from .colours import Colours, channels
from .names import unique_name
from .provenance import Provenance

_NOT_IN_LAYER_NAMES = re.compile(r'[\x00-\x1f<>/\\":;?*|=`,\U00010000-\U0010ffff]')
_CLOSED_3D_LINE, _VERTEX_3D = 9, 32


def write_meshes(
    path: Path,
    meshes: Mapping[str, Mesh],
    colours: Colours,
    provenance: Provenance,
    feedback: Feedback,
) -> None:
    corners = "".join(_point(corner) for corner in range(4))
    with _drawing(path, {name: colours[name] for name in meshes}, provenance, feedback) as (
        stream,
        layers,
    ):
        for name, mesh in meshes.items():
            face = f"0\n3DFACE\n8\n{layers[name].replace('%', '%%')}\n{corners}"
            for part in chunks(len(mesh.faces), 20_000):
                feedback.check()
                points = mesh.vertices[mesh.faces[part][:, [0, 1, 2, 2]]]
                stream.write(face * len(points) % tuple(points.ravel().tolist()))


def write_rings(
    path: Path,
    rings: Sequence[tuple[str, Array]],
    colours: Colours,
    provenance: Provenance,
    feedback: Feedback,
) -> None:
    """Closed 3D polylines. A ring's last vertex repeats its first."""
    used = {name: colours[name] for name, _ in rings}
    with _drawing(path, used, provenance, feedback) as (stream, layers):
        for name, ring in rings:
            feedback.check()
            layer = f"8\n{layers[name]}\n"
            vertex = f"0\nVERTEX\n{layer.replace('%', '%%')}{_point(0)}70\n{_VERTEX_3D}\n"
            stream.write(
                f"0\nPOLYLINE\n{layer}66\n1\n{_point(0) % (0, 0, 0)}70\n{_CLOSED_3D_LINE}\n"
            )
            stream.write(vertex * (len(ring) - 1) % tuple(ring[:-1].ravel().tolist()))
            stream.write(f"0\nSEQEND\n{layer}")


def _point(number: int) -> str:
    return "".join(f"{group + number}\n%.14g\n" for group in (10, 20, 30))


@contextmanager
def _drawing(
    path: Path, colours: Colours, provenance: Provenance, feedback: Feedback
) -> Iterator[tuple[TextIO, dict[str, str]]]:
    """Yields the file, ready for entities, and the layer of each name."""
    layers: dict[str, str] = {}
    for name in colours:
        layers[name] = unique_name(_NOT_IN_LAYER_NAMES.sub("_", name), layers.values())
        if layers[name] != name:
            feedback.info(
                tr("In DXF, the layer of '{name}' is '{layer}'.", name=name, layer=layers[name])
            )
    layers = {name: "".join(map(_in_code_page, layer)) for name, layer in layers.items()}
    with path.open("w", encoding="cp1252", errors="replace", newline="\r\n") as stream:
        for line in provenance.text().splitlines():
            stream.writelines(f"999\n{line[part]}\n" for part in chunks(len(line), 200))
        stream.write(
            "0\nSECTION\n2\nHEADER\n9\n$ACADVER\n1\nAC1009\n9\n$DWGCODEPAGE\n3\nANSI_1252\n"
        )
        stream.write(f"0\nENDSEC\n0\nSECTION\n2\nTABLES\n0\nTABLE\n2\nLAYER\n70\n{len(layers)}\n")
        for name, layer in layers.items():
            stream.write(
                f"0\nLAYER\n2\n{layer}\n70\n0\n62\n{_colour_index(colours[name])}\n6\nCONTINUOUS\n"
            )
        stream.write("0\nENDTAB\n0\nENDSEC\n0\nSECTION\n2\nENTITIES\n")
        yield stream, layers
        stream.write("0\nENDSEC\n0\nEOF\n")


def _in_code_page(letter: str) -> str:
    return letter if letter.encode("cp1252", "ignore") else f"\\U+{ord(letter):04X}"


def _colour_index(colour: str) -> int:
    """The nearest in AutoCAD's wheel of 24 hues, 5 shades and 2 strengths, or of its greys."""
    wheel = {
        10 + 10 * hue + 2 * shade + pale: colorsys.hsv_to_rgb(hue / 24, 1 - pale / 2, value)
        for hue in range(24)
        for shade, value in enumerate((1, 0.65, 0.5, 0.3, 0.15))
        for pale in (0, 1)
    }
    wheel.update({250 + step: (0.2 + 0.16 * step,) * 3 for step in range(5)})
    wanted = np.divide(channels(colour), 255)
    return min(wheel, key=lambda index: float(((wanted - wheel[index]) ** 2).sum()))
