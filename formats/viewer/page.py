"""The viewer's page, with its script and the model inside it."""

from __future__ import annotations

import base64
import json
from pathlib import Path
from typing import Any

import numpy as np

from ...core.arrays import Array
from ...core.domains.meshes import Mesh
from ...core.feedback import Feedback
from ...core.translation import tr
from ..provenance import Provenance
from ..scene import FAULT_COLOUR, Scene


def write_viewer(path: Path, scene: Scene, provenance: Provenance, feedback: Feedback) -> None:
    holes = scene.holes
    every = np.concatenate([one.vertices for one in scene.solids.values()])
    centre, half = (every.max(axis=0) + every.min(axis=0)) / 2, np.ptp(every, axis=0) / 2

    def part(name: str, mesh: Mesh, colour: str) -> dict[str, Any]:
        feedback.check()
        vertices, faces = _packed(mesh.vertices - centre, "<f4"), _packed(mesh.faces, "<u4")
        return {"name": name, "colour": colour, "vertices": vertices, "faces": faces}

    categories = np.array(holes.categories)
    model = {
        "title": scene.title,
        "unit": scene.unit,
        "crs": scene.crs,
        "centre": centre.tolist(),
        "half": half.tolist(),
        "solids": [
            part(name, scene.solids[name], tint)
            for name, tint in scene.colours.items()
            if name in scene.solids
        ],
        "faults": [part(name, mesh, FAULT_COLOUR) for name, mesh in scene.faults.items()],
        "logs": [
            {
                "colour": scene.colours[name],
                "vertices": _packed(holes.ends[categories == name] - centre, "<f4"),
            }
            for name in dict.fromkeys(holes.categories)
        ],
        "collars": [[name, (place - centre).tolist()] for name, place in holes.collars.items()],
        "words": _words(),
        "provenance": provenance.tags(),
    }
    # With no "<" in it, a name cannot end the script that it is in.
    data = json.dumps(model).replace("<", "\\u003c")
    page, script = (
        Path(__file__).with_name(one).read_text("utf-8") for one in ("page.html", "viewer.js")
    )
    path.write_text(
        page.replace("/* script */", script).replace("/* model */", data), encoding="utf-8"
    )


def _packed(values: Array, dtype: str) -> str:
    return base64.b64encode(values.astype(dtype).tobytes()).decode()


def _words() -> dict[str, str]:
    return {
        "faults": tr("Faults"),
        "holes": tr("Holes"),
        "names": tr("Names of holes"),
        "cut": tr("Cut"),
        "none": tr("None"),
        "eastWest": tr("East to west"),
        "northSouth": tr("North to south"),
        "level": tr("Level"),
        "facing": tr("Facing this view"),
        "flip": tr("Keep the other side"),
        "exaggeration": tr("Vertical exaggeration"),
        "north": tr("N"),
        "help": tr("Drag to rotate, right-drag or Shift-drag to move, and scroll to zoom."),
        "failed": tr("This browser cannot show 3D. Open the file in one that has WebGL 2."),
    }
