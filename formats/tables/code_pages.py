"""Which code page a text is in: that in which its words cost fewest bits, in any one language."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from itertools import islice

from .languages import Language, languages

DOUBT = 3.0  # bits; a reading is believed when it is eight times as likely as the next
_ASCII, _USUAL_SIGN, _SIGN, _FULL_WIDTH, _UNKNOWN = (
    4.5,
    5.5,
    7.0,
    11.0,
    22.0,
)  # the cost of a character
_ODD = 6.0
_ANY_BYTE, _UNLISTED = 7.5, 4.0  # the costs in a code page that is not among ours
_BROKEN_UTF8 = 6.0
_SIGNS = set("\u00a0°µ±²³ºª·–—‘’“”„«»…€№×‰½¼¾§´′″℃−\u3000、。，：；（）～〜－／％・･①②③ⅠⅡⅢⅣⅤ")
_VOWELS = set("aeiouyæøœıаеиоуыэюяіє")
_MOST_BYTES = 3000


@dataclass(frozen=True)
class Reading:
    encoding: str
    bits: float
    words: list[str]


def plausible_readings(data: bytes) -> list[Reading]:
    """Those that the best does not clearly beat, best first. None if no language fits."""
    words = _words(data)
    readings = []
    for encoding in dict.fromkeys(page for one in languages() for page in one.code_pages):
        spoken = [
            (one, one.code_pages[encoding]) for one in languages() if encoding in one.code_pages
        ]
        readings.append(_reading(words, encoding, spoken))
    # UTF-8 with a few stray bytes must not pass for a code page.
    readings.append(_reading(words, "utf-8", [(one, _BROKEN_UTF8) for one in languages()]))
    readings.sort(key=lambda reading: reading.bits)
    unlisted = _UNLISTED + sum(_ASCII if byte < 128 else _ANY_BYTE for byte in b"".join(words))
    close: list[Reading] = []
    for reading in readings:
        near = reading.bits < readings[0].bits + DOUBT
        if near and all(reading.words != other.words for other in close):
            close.append(reading)
    # Windows-1252 is the usual case, and need only not be nonsense.
    allowed = unlisted + _ODD * (close[0].encoding == "windows-1252")
    return close if close[0].bits < allowed else []


def _words(data: bytes) -> list[bytes]:
    """Distinct words beyond ASCII, as a repeat is no new evidence.

    No byte below @ is part of a two-byte character, so these are whole in every code page.
    """
    words: dict[bytes, None] = {}
    size = 0
    for match in islice(re.finditer(rb"[\x80-\xff][@-\xff]*", data), 200_000):
        before = data[max(match.start() - 12, 0) : match.start()]
        word = (re.split(rb"[^A-Za-z]", before)[-1] + match[0])[:_MOST_BYTES]
        size += 0 if word in words else len(word)
        words[word] = None
        if size >= _MOST_BYTES:
            break
    return list(words)


def _reading(data: list[bytes], encoding: str, spoken: Iterable[tuple[Language, float]]) -> Reading:
    words = [word.decode(encoding, "replace") for word in data]
    text = "".join(words)
    counts = Counter(character if character == "İ" else character.lower() for character in text)
    lines = "\n".join(words).lower()

    def bits(language: Language) -> float:
        return _ODD * len(re.findall(language.odd, lines, re.MULTILINE)) + sum(
            count * language.costs.get(character, _cost_anywhere(character))
            for character, count in counts.items()
        )

    pairs = Counter(pair for word in words for pair in zip(word, word[1:]))
    joins = sum(count * _join_cost(*pair) for pair, count in pairs.items())
    joins += _ODD * sum(list(filter(None, map(_script, word))) == ["alphabet"] for word in words)
    return Reading(encoding, joins + min(prior + bits(one) for one, prior in spoken), words)


def _cost_anywhere(character: str) -> float:
    if character.isascii():
        return _ASCII
    if character in _SIGNS:
        return _USUAL_SIGN if character in "\u00a0°º²³µ" else _SIGN
    return _FULL_WIDTH if "\uff01" <= character <= "\uff5e" else _UNKNOWN


@lru_cache(maxsize=4096)
def _script(character: str) -> str:
    if character in _SIGNS or unicodedata.category(character)[0] not in "LM":
        return ""
    return "latin" if character < "\u0250" else "alphabet" if character < "\u2e80" else "asian"


def _is_vowel(letter: str) -> bool:
    return letter not in "йЙ" and unicodedata.normalize("NFD", letter.lower())[0] in _VOWELS


def _join_cost(first: str, second: str) -> float:
    """How much less likely two characters are side by side than apart, in any language."""
    scripts = _script(first), _script(second)
    if first.isascii() and second.isascii():
        return 0.0
    if not all(scripts):
        # These signs end a word or stand alone.
        inside = (first in "°±²³ºª€№×‰½¼¾§´»" and second.islower()) or (
            second in "±€№‰½¼¾§«µ" and first.islower()
        )
        return _ODD * inside
    if scripts[0] != scripts[1]:
        coded = "asian" in scripts and (first.isupper() or second.isupper())  # as in ZK孔
        return 4.0 if coded else 8.0
    if scripts[0] == "asian":
        return 0.0
    cost = 8.0 * (first.islower() and second.isupper()) + 0.25 * second.isupper()
    if scripts[0] == "latin" and not (first.isascii() or second.isascii()):
        cost += 2.0
    if max(first, second) < "\u0250" or "\u0400" <= first < "\u0500":
        cost += 0.8 if _is_vowel(first) == _is_vowel(second) else -0.5
    return cost
