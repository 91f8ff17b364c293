"""From the bytes of a text file to its text."""

from __future__ import annotations

import codecs
import re

from ...core.errors import InputError
from ...core.feedback import Feedback
from ...core.translation import tr

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Letters and signs of Western European text, as Windows-1252 has them.
_WESTERN = re.compile(
    r"[\x00-\x7f\u00a0°µ±²³ºª·–—‘’“”…€œŒ\u00c0-\u00cf\u00d1-\u00dd\u00df-\u00ef\u00f1-\u00fd]*"
)


def decode(data: bytes, name: str, encoding: str | None, feedback: Feedback) -> str:
    """By the file's own mark, else `encoding`, else UTF-8, else whichever code page alone makes sense."""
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
    readings = {}
    for encoding, plausible in (("windows-1252", _is_western), ("gbk", _is_chinese)):
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if plausible(text):
            readings[encoding] = text
    if len(readings) != 1:
        raise InputError(
            tr(
                "Line {line:,} of {name} is not UTF-8, and its encoding cannot be told. Set "
                "ENCODING, such as windows-1252 or gbk, or save the file as UTF-8.",
                line=line,
                name=name,
            )
        )
    ((encoding, text),) = readings.items()
    feedback.warn(
        tr(
            "{name} is not UTF-8, and is read as {encoding}, as in '{example}'. If that is wrong, "
            "set ENCODING.",
            name=name,
            encoding=encoding,
            example=re.findall(r"\w{0,9}[^\x00-\x7f]\w{0,9}", text[: text.index(max(text)) + 9])[0],
        )
    )
    return text


def _is_western(text: str) -> bool:
    """Accents come singly or in pairs, and most stand beside a plain letter or digit."""
    runs = re.findall(r"(\w?)([^\x00-\x7f]+)(?=(\w?))", text[:200_000], re.ASCII)
    lone = sum(
        (len(run) > 1 and not (before or after)) or len(run) > 3 for before, run, after in runs
    )
    return bool(_WESTERN.fullmatch(text)) and lone <= len(runs) / 10


def _is_chinese(text: str) -> bool:
    """Nearly all of it is in GB 2312, the common characters, which a misread accent seldom gives."""
    wide = "".join(re.findall(r"[^\x00-\x7f]", text))[:50_000]
    within_words = len(re.findall(r"[a-z][^\x00-\x7f][a-z]", text))
    return len(wide.encode("gb2312", "ignore")) >= 1.8 * len(wide) and within_words <= len(wide) / 2
