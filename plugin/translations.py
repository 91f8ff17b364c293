"""Translations, read straight from Qt Linguist files so that nothing has to be compiled."""

from __future__ import annotations

from pathlib import Path

from qgis.PyQt.QtXml import QDomDocument

FOLDER = Path(__file__).resolve().parent.parent / "i18n"


def catalogue(locale: str) -> dict[str, str]:
    """From English to the locale's language; empty where there is no translation."""
    language, *variants = locale.replace("-", "_").casefold().split("_")
    if language == "zh" and not {"tw", "hk", "mo", "hant"} & set(variants):
        language = "zh_CN"
    path = FOLDER / f"implicit_domains_{language}.ts"
    if not path.is_file():
        return {}
    document = QDomDocument()
    document.setContent(path.read_text(encoding="utf-8"))
    messages = document.elementsByTagName("message")
    pairs = (
        [messages.at(index).firstChildElement(tag).text() for tag in ("source", "translation")]
        for index in range(messages.count())
    )
    return {source: translation for source, translation in pairs if translation}
