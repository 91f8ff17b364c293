"""Block models: CSV with a row a block, and VTK image data for ParaView."""

from __future__ import annotations

import base64
import csv
import io
import zlib
from collections.abc import Sequence
from dataclasses import dataclass
from html import escape
from pathlib import Path

import numpy as np

from ..core.arrays import Array, chunks, lattice_points
from ..core.feedback import LOGGING, Feedback
from ..core.grid import Grid
from ..core.translation import tr
from ..core.turn import Turn
from .names import spreadsheet_text
from .provenance import Provenance

SHARE_STEPS = 10_000  # in a CSV
_VTK_BLOCK = 1 << 22


@dataclass(frozen=True)
class BlockModel:
    grid: Grid
    turn: Turn
    codes: Array  # (z, y, x)
    names: Sequence[str]
    shares: Array | None = None  # (domain, z, y, x)

    @property
    def origin(self) -> list[float]:
        return self.turn.to_map(np.array(self.grid.lower)).tolist()

    def share_columns(self) -> dict[str, Array]:
        every = () if self.shares is None else self.shares
        return {f"share_{name}": own for name, own in zip(self.names, every)}


def write_csv(
    path: Path, blocks: BlockModel, provenance: Provenance, feedback: Feedback = LOGGING
) -> None:
    """Block centres, sizes and domains. Blocks that hold no domain are left out."""
    grid, names, shares = blocks.grid, blocks.names, blocks.shares
    if any(spreadsheet_text(name) != name for name in names):
        feedback.warn(tr("In CSV, text that starts like a formula gets a leading apostrophe."))
    plan = blocks.turn.to_map(lattice_points(grid.axes[:2])).tolist()
    places = [f"{_number(x)},{_number(y)}," for x, y in plan]
    sizes = [_number(size) for size in grid.cell_size]
    turned = [_number(blocks.turn.degrees)] * bool(blocks.turn)
    endings = [
        _row([*sizes, spreadsheet_text(name), code, *turned])
        for code, name in enumerate(["", *names])
    ]
    header = ["x", "y", "z", "dx", "dy", "dz", "domain", "code", *["rotation"] * len(turned)]
    with path.open("w", encoding="utf-8", newline="") as stream:
        stream.write(_row([*header, *blocks.share_columns()]) + "\n")
        for level, z in enumerate(grid.axes[2]):
            feedback.step(level / grid.shape[2])
            codes, middles = blocks.codes[level].ravel(), [f"{_number(z)},{one}" for one in endings]
            parts = np.empty((0, len(codes))) if shares is None else shares[:, level]
            parts = np.round(parts.reshape(len(parts), len(codes)) * SHARE_STEPS).astype(int)
            rows = np.flatnonzero(codes | parts.any(axis=0))
            texts = _share_texts(parts[:, rows])
            stream.writelines(
                [
                    places[row] + middles[code] + text
                    for row, code, text in zip(rows.tolist(), codes[rows].tolist(), texts)
                ]
            )
    # CSV has no place for a comment that every reader skips.
    path.with_name(path.name + ".txt").write_text(provenance.text() + "\n", encoding="utf-8")


def _share_texts(parts: Array) -> list[str]:
    """The end of each row."""
    if not len(parts):
        return ["\n"] * parts.shape[1]
    words = np.array([f",{step / SHARE_STEPS:g}" for step in range(SHARE_STEPS + 1)], dtype=object)
    return ["".join(row) + "\n" for row in words[parts.T].tolist()]


def write_vtk(
    path: Path, blocks: BlockModel, provenance: Provenance, feedback: Feedback = LOGGING
) -> None:
    """XML image data with the cell array `code`, and the names of codes 0, 1, ... as field data."""
    arrays = {"code": blocks.codes, **blocks.share_columns()}
    cells = "\n        ".join(_cell_array(name, own, feedback) for name, own in arrays.items())
    extent = " ".join(f"0 {count}" for count in blocks.grid.shape)
    origin, spacing, direction = (
        " ".join(map(repr, values))
        for values in (blocks.origin, blocks.grid.cell_size, blocks.turn.axes.T.ravel().tolist())
    )
    path.write_text(
        f"""<?xml version="1.0"?>
<VTKFile type="ImageData" version="1.0" byte_order="LittleEndian" header_type="UInt64"
         compressor="vtkZLibDataCompressor">
  <ImageData WholeExtent="{extent}" Origin="{origin}" Spacing="{spacing}" Direction="{direction}">
    <FieldData>
      {_strings("domain_names", ["", *blocks.names])}
      {_strings("provenance", provenance.text().splitlines())}
    </FieldData>
    <Piece Extent="{extent}">
      <CellData Scalars="code">
        {cells}
      </CellData>
    </Piece>
  </ImageData>
</VTKFile>
""",
        encoding="utf-8",
    )


def _cell_array(name: str, values: Array, feedback: Feedback) -> str:
    flat, blocks = np.ascontiguousarray(values).ravel().view(np.uint8), []
    for part in chunks(len(flat), _VTK_BLOCK):
        feedback.check()
        blocks.append(zlib.compress(flat[part].tobytes()))
    header = np.array(
        [len(blocks), _VTK_BLOCK, len(flat) % _VTK_BLOCK, *map(len, blocks)], dtype="<u8"
    )
    data = (base64.b64encode(header.tobytes()) + base64.b64encode(b"".join(blocks))).decode()
    kind = "UInt8" if values.dtype == np.uint8 else "Float32"
    return f'<DataArray type="{kind}" Name="{escape(name)}" format="binary">{data}</DataArray>'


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
    return text.getvalue()[:-1]
