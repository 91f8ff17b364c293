"""Translation of user-facing text, without a dependency on Qt."""

from __future__ import annotations

from collections.abc import Callable

_translate: Callable[[str], str] = str


def use_translator(translate: Callable[[str], str]) -> None:
    """Send every later message through `translate`."""
    global _translate
    _translate = translate


def tr(text: str, /, **values: object) -> str:
    """Translate `text`, which must be a literal, then fill in its {placeholders}."""
    translated = _translate(text)
    return translated.format(**values) if values else translated
