"""From the bytes of a text file to its text."""

from __future__ import annotations

import codecs
from contextlib import suppress

from ...core.errors import InputError
from ...core.feedback import Feedback
from ...core.translation import tr
from .code_pages import plausible_readings

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def decode(data: bytes, name: str, encoding: str | None, feedback: Feedback) -> str:
    """By the file's own mark, else `encoding`, else UTF-8, else the code page that is clearly likeliest."""
    encoding = next((marked for mark, marked in _MARKS if data.startswith(mark)), encoding)
    head = data[:4000]
    if encoding is None and head.count(0) > len(head) / 8:
        encoding = "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    try:
        text = data.decode(encoding or "utf-8")
    except LookupError:
        raise InputError(
            tr(
                "ENCODING '{encoding}' is not known. Use a name such as utf-8, windows-1252 or "
                "gbk.",
                encoding=encoding,
            )
        ) from None
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        if encoding:
            raise InputError(
                tr(
                    "Line {line:,} of {name} is not {encoding} text. Correct ENCODING, or save "
                    "the file as UTF-8.",
                    line=line,
                    name=name,
                    encoding=encoding,
                )
            ) from None
        text = _legacy_text(data, name, line, feedback)
    if "\0" in text.rstrip("\0"):
        raise InputError(tr("{name} is not a text table. Save it as CSV or .xlsx.", name=name))
    return text.rstrip("\0\x1a")


def _legacy_text(data: bytes, name: str, line: int, feedback: Feedback) -> str:
    readings = plausible_readings(data)
    texts = {}
    for reading in readings:
        with suppress(UnicodeDecodeError):
            texts[reading.encoding] = data.decode(reading.encoding)
    readings = [reading for reading in readings if reading.encoding in texts]
    if not readings:
        raise InputError(
            tr(
                "Line {line:,} of {name} is not UTF-8, and its encoding cannot be told. Set "
                "ENCODING, such as windows-1252 or gbk, or save the file as UTF-8.",
                line=line,
                name=name,
            )
        )
    # The word in which the readings differ most, and of those a long one.
    spellings = max(
        zip(*(reading.words for reading in readings)),
        key=lambda words: (len(set(words)), min(len(words[0]), 8)),
    )
    if len(readings) > 1:
        raise InputError(
            tr(
                "Line {line:,} of {name} is not UTF-8, and could be in several encodings: "
                "{readings}. Set ENCODING to the one that reads right, or save the file as UTF-8.",
                line=line,
                name=name,
                readings=", ".join(
                    f"{reading.encoding} ('{word[:30]}')"
                    for reading, word in zip(readings, spellings)
                ),
            )
        )
    feedback.warn(
        tr(
            "{name} is not UTF-8, and is read as {encoding}, as in '{example}'. If that is wrong, "
            "set ENCODING.",
            name=name,
            encoding=readings[0].encoding,
            example=spellings[0][:30],
        )
    )
    return texts[readings[0].encoding]
