"""Brings the files in i18n/ in step with the source: adds new strings and drops stale ones."""

from __future__ import annotations

import ast
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
SOURCES = ("api", "core", "formats", "workflows", "processing", "plugin")
LANGUAGES = ("es", "zh_CN")
NOTICE = "Model-translated. No native speaker has reviewed this file."


def source_strings() -> list[str]:
    """The first argument of every tr(), in the order of the files."""
    found = {}
    for path in (path for folder in SOURCES for path in sorted((ROOT / folder).rglob("*.py"))):
        calls = (
            node
            for node in ast.walk(ast.parse(path.read_text("utf-8")))
            if isinstance(node, ast.Call)
        )
        for call in sorted(calls, key=lambda call: call.lineno):
            if getattr(call.func, "id", "") == "tr":
                found[ast.literal_eval(call.args[0])] = True
    return list(found)


def file_of(language: str) -> Path:
    return ROOT / "i18n" / f"implicit_domains_{language}.ts"


def read(language: str) -> dict[str, str]:
    messages = (
        ElementTree.parse(file_of(language)).iter("message") if file_of(language).exists() else ()
    )
    return {
        message.findtext("source", ""): message.findtext("translation", "") for message in messages
    }


def write(language: str, translations: dict[str, str]) -> None:
    root = ElementTree.Element("TS", version="2.1", language=language, sourcelanguage="en")
    root.append(ElementTree.Comment(f" {NOTICE} "))
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = "ImplicitDomains"
    for source in source_strings():
        message, text = ElementTree.SubElement(context, "message"), translations.get(source, "")
        ElementTree.SubElement(message, "source").text = source
        ElementTree.SubElement(
            message, "translation", {} if text else {"type": "unfinished"}
        ).text = text
    ElementTree.indent(root)
    file_of(language).write_bytes(ElementTree.tostring(root, "utf-8", xml_declaration=True) + b"\n")


if __name__ == "__main__":
    for code in LANGUAGES:
        write(code, read(code))
