"""Meshes as Wavefront OBJ, and as WKB for a layer."""

from __future__ import annotations

import re
import struct
from pathlib import Path

import numpy as np

from ..core.arrays import chunks
from ..core.domains.meshes import Mesh
from ..core.feedback import LOGGING, Feedback
from .names import unique_name
from .provenance import Provenance

_POLYGON_Z, _MULTIPOLYGON_Z = 1003, 1006
_TRIANGLE = np.dtype(
    [
        ("order", "u1"),
        ("kind", "<u4"),
        ("rings", "<u4"),
        ("count", "<u4"),
        ("corners", "<f8", (4, 3)),
    ]
)


def write_obj(
    path: Path, meshes: dict[str, Mesh], provenance: Provenance, feedback: Feedback = LOGGING
) -> None:
    """An object for each name, in map coordinates with z up."""
    first = 1
    objects: list[str] = []
    with path.open("w", encoding="utf-8", newline="") as stream:
        stream.writelines(f"# {line}\n" for line in provenance.text().splitlines())
        for name, mesh in meshes.items():
            objects.append(unique_name(re.sub(r"[\s#\\]+", "_", name), objects))
            stream.write(f"o {objects[-1]}\n")
            for line, rows in (
                ("v %.14g %.14g %.14g\n", mesh.vertices),
                ("f %d %d %d\n", mesh.faces + first),
            ):
                for part in chunks(len(rows), 100_000):
                    feedback.check()
                    stream.write(line * len(rows[part]) % tuple(rows[part].ravel().tolist()))
            first += len(mesh.vertices)


def mesh_wkb(mesh: Mesh) -> bytes:
    """A MultiPolygonZ of triangles."""
    triangles = np.empty(len(mesh.faces), dtype=_TRIANGLE)
    triangles["order"], triangles["kind"], triangles["rings"], triangles["count"] = (
        1,
        _POLYGON_Z,
        1,
        4,
    )
    triangles["corners"] = mesh.vertices[mesh.faces[:, [0, 1, 2, 0]]]
    return struct.pack("<BII", 1, _MULTIPOLYGON_Z, len(triangles)) + triangles.tobytes()
