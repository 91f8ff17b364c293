"""Block models: CSV with a row a block, and VTK image data for ParaView."""

from __future__ import annotations

import base64
import csv
import io
import zlib
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from ..core.arrays import Array, chunks
from ..core.feedback import LOGGING, Feedback
from ..core.grid import Grid
from ..core.translation import tr
from .names import spreadsheet_text
from .provenance import Provenance

_VTK_BLOCK = 1 << 22


def write_csv(
    path: Path,
    grid: Grid,
    codes: Array,
    names: Sequence[str],
    provenance: Provenance,
    feedback: Feedback = LOGGING,
) -> None:
    """Block centres, sizes and domains. Blocks without a domain are left out."""
    if any(spreadsheet_text(name) != name for name in names):
        feedback.warn(tr("In CSV, text that starts like a formula gets a leading apostrophe."))
    xs, ys, zs = ([_number(value) for value in axis] for axis in grid.axes)
    sizes = [_number(size) for size in grid.cell_size]
    endings = [
        "",
        *(_row([*sizes, spreadsheet_text(name), code]) for code, name in enumerate(names, 1)),
    ]
    with path.open("w", encoding="utf-8", newline="") as stream:
        stream.write(_row(["x", "y", "z", "dx", "dy", "dz", "domain", "code"]))
        for level, z in enumerate(zs):
            feedback.step(level / len(zs))
            for y, row in zip(ys, codes[level].tolist()):
                middle = f",{y},{z},"
                stream.write(
                    "".join([x + middle + endings[code] for x, code in zip(xs, row) if code])
                )
    # CSV has no place for a comment that every reader skips.
    path.with_name(path.name + ".txt").write_text(provenance.text() + "\n", encoding="utf-8")


def write_vtk(
    path: Path,
    grid: Grid,
    codes: Array,
    names: Sequence[str],
    provenance: Provenance,
    feedback: Feedback = LOGGING,
) -> None:
    """XML image data with the cell array `code`, and the names of codes 0, 1, ... as field data."""
    flat = np.ascontiguousarray(codes).ravel()
    blocks = []
    for part in chunks(len(flat), _VTK_BLOCK):
        feedback.step(part.start / len(flat))
        blocks.append(zlib.compress(flat[part].tobytes()))
    header = np.array(
        [len(blocks), _VTK_BLOCK, len(flat) % _VTK_BLOCK, *map(len, blocks)], dtype="<u8"
    )
    data = (base64.b64encode(header.tobytes()) + base64.b64encode(b"".join(blocks))).decode()
    extent = " ".join(f"0 {count}" for count in grid.shape)
    origin, spacing = (" ".join(map(repr, values)) for values in (grid.lower, grid.cell_size))
    path.write_text(
        f"""<?xml version="1.0"?>
<VTKFile type="ImageData" version="1.0" byte_order="LittleEndian" header_type="UInt64"
         compressor="vtkZLibDataCompressor">
  <ImageData WholeExtent="{extent}" Origin="{origin}" Spacing="{spacing}">
    <FieldData>
      {_strings("domain_names", ["", *names])}
      {_strings("provenance", provenance.text().splitlines())}
    </FieldData>
    <Piece Extent="{extent}">
      <CellData Scalars="code">
        <DataArray type="UInt8" Name="code" format="binary">{data}</DataArray>
      </CellData>
    </Piece>
  </ImageData>
</VTKFile>
""",
        encoding="ascii",
    )


def _strings(name: str, texts: Sequence[str]) -> str:
    characters = np.frombuffer(b"".join(text.encode() + b"\0" for text in texts), dtype=np.int8)
    return (
        f'<Array type="String" Name="{name}" NumberOfTuples="{len(texts)}" format="ascii">'
        f"{' '.join(map(str, characters))}</Array>"
    )


def _number(value: float) -> str:
    return f"{round(value, 9):.13g}"


def _row(values: Sequence[object]) -> str:
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerow(values)
    return text.getvalue()
