"""Open Mining Format, version 1: a header, compressed arrays, and a JSON index of objects."""

from __future__ import annotations

import json
import struct
import uuid
import zlib
from collections.abc import Sequence
from datetime import datetime, timezone
from pathlib import Path
from typing import Any, BinaryIO

import numpy as np

from ..core.arrays import Array, chunks
from ..core.domains.meshes import Mesh
from ..core.feedback import Feedback
from ..core.translation import tr
from .block_models import BlockModel
from .colours import Colours, channels
from .provenance import Provenance
from .scene import FAULT_COLOUR, Scene

_HEADER = struct.Struct("<4s32s16sQ")
_NOWHERE = [0.0, 0.0, 0.0]


def write_omf(
    path: Path, scene: Scene, blocks: BlockModel, provenance: Provenance, feedback: Feedback
) -> None:
    with path.open("wb") as stream:
        stream.write(bytes(_HEADER.size))
        writer = _Writer(stream, feedback)
        elements = [
            *(
                writer.surface(name, mesh, scene.colours[name])
                for name, mesh in scene.solids.items()
            ),
            *(writer.surface(name, mesh, FAULT_COLOUR) for name, mesh in scene.faults.items()),
            writer.blocks(blocks, scene.colours),
            *([writer.holes(scene)] if scene.holes.names else []),
        ]
        about = "\n".join(filter(None, [scene.crs, provenance.text()]))
        project = writer.add(
            "Project",
            name=scene.title,
            description=about,
            author="",
            revision="",
            units=scene.unit,
            origin=_NOWHERE,
            elements=elements,
        )
        index_start = stream.tell()
        stream.write(json.dumps(writer.objects).encode())
        stream.seek(0)
        stream.write(
            _HEADER.pack(b"\x84\x83\x82\x81", b"OMF-v0.9.0", uuid.UUID(project).bytes, index_start)
        )


class _Writer:
    """Each method adds an object, and returns its key."""

    def __init__(self, stream: BinaryIO, feedback: Feedback) -> None:
        self._stream, self._feedback = stream, feedback
        self._now = datetime.now(timezone.utc).strftime("%Y-%m-%dT%H:%M:%SZ")
        self.objects: dict[str, dict[str, Any]] = {}

    def add(self, kind: str, **values: Any) -> str:
        key = str(uuid.uuid4())
        self.objects[key] = {
            "__class__": kind,
            "date_created": self._now,
            "date_modified": self._now,
            **values,
        }
        return key

    def surface(self, name: str, mesh: Mesh, colour: str) -> str:
        vertices, faces = (
            self._array("Vector3Array", mesh.vertices),
            self._array("Int3Array", mesh.faces),
        )
        geometry = self.add("SurfaceGeometry", origin=_NOWHERE, vertices=vertices, triangles=faces)
        return self._element("SurfaceElement", "surface", name, geometry, [], colour, textures=[])

    def blocks(self, blocks: BlockModel, colours: Colours) -> str:
        grid, axes = blocks.grid, {}
        for name, way, count, size in zip(
            "uvw", blocks.turn.axes.tolist(), grid.shape, grid.cell_size
        ):
            axes.update({f"axis_{name}": way, f"tensor_{name}": [size] * count})
        # The last axis runs fastest, as in the files of Leapfrog that omfvista reads.
        own = {name: colours[name] for name in blocks.names}
        data = [self._categories("cells", blocks.codes.T.astype(np.int16) - 1, own)]
        for name, shares in blocks.share_columns().items():
            data.append(
                self._data("ScalarData", name, "cells", self._array("ScalarArray", shares.T))
            )
        geometry = self.add("VolumeGridGeometry", origin=blocks.origin, **axes)
        return self._element(
            "VolumeElement", "volume", tr("Block model"), geometry, data, FAULT_COLOUR
        )

    def holes(self, scene: Scene) -> str:
        holes, numbers = scene.holes, {name: at for at, name in enumerate(scene.colours)}
        geometry = self.add(
            "LineSetGeometry",
            origin=_NOWHERE,
            vertices=self._array("Vector3Array", holes.ends),
            segments=self._array("Int2Array", np.arange(2 * len(holes.ends))),
        )
        data = [
            self._categories(
                "segments", np.array([numbers[one] for one in holes.categories]), scene.colours
            ),
            self._data(
                "StringData", "hole", "segments", self.add("StringArray", array=holes.names)
            ),
        ]
        return self._element(
            "LineSetElement", "borehole", tr("Holes"), geometry, data, FAULT_COLOUR
        )

    def _element(
        self,
        kind: str,
        subtype: str,
        name: str,
        geometry: str,
        data: Sequence[str],
        colour: str,
        **more: Any,
    ) -> str:
        return self.add(
            kind,
            name=name,
            description="",
            subtype=subtype,
            geometry=geometry,
            data=data,
            color=channels(colour),
            **more,
        )

    def _data(self, kind: str, name: str, location: str, array: str, **more: Any) -> str:
        return self.add(kind, name=name, description="", location=location, array=array, **more)

    def _categories(self, location: str, indices: Array, colours: Colours) -> str:
        names = self.add("StringArray", array=list(colours))
        tints = self.add("ColorArray", array=[channels(one) for one in colours.values()])
        legends = [
            self.add("Legend", name=name, description="", values=values)
            for name, values in (("domain", names), ("colour", tints))
        ]
        array = self._array("ScalarArray", indices)
        return self._data("MappedData", "domain", location, array, legends=legends)

    def _array(self, kind: str, values: Array) -> str:
        start, flat, packer = self._stream.tell(), values.ravel(), zlib.compressobj(3)
        dtype = "<f8" if values.dtype.kind == "f" else "<i8"
        for part in chunks(len(flat), 1 << 20):
            self._feedback.check()
            self._stream.write(packer.compress(flat[part].astype(dtype).tobytes()))
        self._stream.write(packer.flush())
        return self.add(
            kind, array={"start": start, "dtype": dtype, "length": self._stream.tell() - start}
        )
