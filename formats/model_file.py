"""The .idm file: a ZIP of one JSON document and a NumPy array for each type of number."""

from __future__ import annotations

import io
import json
import os
import zipfile
import zlib
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np

from ..core.arrays import Array
from ..core.errors import InputError
from ..core.feedback import Feedback
from ..core.memory import require_memory
from ..core.storage import DTYPES
from ..core.translation import tr

FORMAT, VERSION = "implicit-domains-model", 1
DOCUMENT = "model.json"
MOST_BYTES, MOST_DOCUMENT_BYTES = 8_000_000_000, 300_000_000  # unpacked


def write_model_file(
    path: Path, document: Mapping[str, Any], numbers: Mapping[str, Array], feedback: Feedback
) -> None:
    text = json.dumps(
        {"format": FORMAT, "version": VERSION, **document}, ensure_ascii=False
    ).encode()
    _require_within_limits(path, len(text), len(text) + sum(one.nbytes for one in numbers.values()))
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr(DOCUMENT, text)
        for dtype, values in numbers.items():
            feedback.check()
            with archive.open(f"{dtype}.npy", "w", force_zip64=True) as stream:
                np.save(stream, values, allow_pickle=False)


def read_model_file(path: str | os.PathLike[str]) -> tuple[dict[str, Any], dict[str, Array]]:
    try:
        with zipfile.ZipFile(path) as archive:
            # ZipFile gives no more bytes than a member declares, so these sizes can be trusted.
            sizes = {member.filename: member.file_size for member in archive.infolist()}
            _require_within_limits(path, sizes[DOCUMENT], sum(sizes.values()))
            require_memory(
                2.0 * sum(sizes.values()) + 20.0 * sizes[DOCUMENT],
                tr("Close other programs, or open the model on a larger computer."),
            )
            document = json.loads(archive.read(DOCUMENT))
            _require_known_format(path, document)
            return document, {
                dtype: _array(archive.read(f"{dtype}.npy"), dtype)
                for dtype in set(DTYPES.values())
                if f"{dtype}.npy" in sizes
            }
    except InputError:
        raise
    except (FileNotFoundError, PermissionError, IsADirectoryError) as error:
        raise InputError(
            tr(
                "{name} cannot be read: {reason}. Check the path.",
                name=Path(path).name,
                reason=error.strerror,
            )
        ) from None
    except (
        zipfile.BadZipFile,
        zlib.error,
        OSError,
        EOFError,
        LookupError,
        TypeError,
        ValueError,
        RuntimeError,
    ) as error:
        raise damaged(path) from error


def damaged(path: str | os.PathLike[str]) -> InputError:
    return InputError(
        tr(
            "{name} is damaged, or is not a saved model. Restore it from a copy, or fit the "
            "samples again.",
            name=Path(path).name,
        )
    )


def _require_within_limits(path: str | os.PathLike[str], document: int, total: int) -> None:
    if document > MOST_DOCUMENT_BYTES or total > MOST_BYTES:
        raise InputError(
            tr(
                "{name} unpacks to {size:,.1f} GB, more than a saved model may. Fit fewer samples, "
                "or work from the samples without saving.",
                name=Path(path).name,
                size=total / 1e9,
            )
        )


def _require_known_format(path: str | os.PathLike[str], document: Any) -> None:
    if document["format"] != FORMAT or document["version"] < 1:
        raise damaged(path)
    if document["version"] > VERSION:
        raise InputError(
            tr(
                "A newer release made {name} (format {version}). Update the plugin.",
                name=Path(path).name,
                version=document["version"],
            )
        )


def _array(data: bytes, dtype: str) -> Array:
    """Not np.load, which sets aside whatever memory the header asks for."""
    stream = io.BytesIO(data)
    np.lib.format.read_magic(stream)
    (count,), _, stored = np.lib.format.read_array_header_1_0(stream)
    if stored.name != dtype:
        raise ValueError(stored.name)
    return np.frombuffer(data, stored, count, stream.tell()).astype(dtype)
