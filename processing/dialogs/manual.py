"""The manual as web pages, since few computers have a program for Markdown."""

from __future__ import annotations

import re
from html import escape
from pathlib import Path

from qgis.core import QgsApplication, QgsProcessingUtils
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QTextDocument

ROOT = Path(__file__).resolve().parents[2]
_STYLE = """
body { font: 15px/1.45 sans-serif; color: #222; max-width: 62em; margin: 2em auto; padding: 0 1em }
table { border-collapse: collapse; margin: 1em 0 } td { padding: 0 .6em; border: 1px solid #ddd }
td p { margin: .3em 0 } pre { margin: 0; background: #f4f4f4 } img { max-width: 100% }
"""


def page_url(page: str, anchor: str = "") -> str:
    """`page` is a file of docs/, without its suffix."""
    if QgsApplication.platform() != "desktop":
        return str(QUrl.fromLocalFile(str(ROOT / "docs" / f"{page}.md")).toString())
    path = Path(QgsProcessingUtils.tempFolder()) / "implicit_domains_manual" / f"{page}.html"
    if not path.exists():
        path.parent.mkdir(exist_ok=True)
        for source in (ROOT / "docs").glob("*.md"):
            path.with_name(f"{source.stem}.html").write_text(web_page(source), encoding="utf-8")
    return str(QUrl.fromLocalFile(str(path)).toString()) + f"#{anchor}" * bool(anchor)


def web_page(source: Path) -> str:
    document = QTextDocument()
    document.setMarkdown(re.sub(r"<!--.*?-->", "", source.read_text("utf-8")))
    body = re.split(r"<body[^>]*>|</body>", document.toHtml())[1]
    body = re.sub(r'<span style="([^"]*)">', _plain_span, body)
    body = re.sub(r'(<(?!span)\w+[^>]*?) style="[^"]*"', r"\1", body)
    body = re.sub(r'href="(\w+)\.md', r'href="\1.html', body)
    body = body.replace('src="images/', f'src="{(source.parent / "images").as_uri()}/')
    body = re.sub(r"<(h\d)>(.*?)</\1>", _with_anchor, body)
    head = f'<!DOCTYPE html><meta charset="utf-8"><title>{escape(source.stem)}</title>'
    return f"{head}<style>{_STYLE}</style>{body}\n"


def _plain_span(found: re.Match[str]) -> str:
    """Of Qt's styles, only those that carry meaning."""
    kept = re.findall(r"font-(?:weight|style):[^;]+", found[1])
    return (
        f'<span style="{";".join(kept + ["font-family:monospace"] * ("font-family" in found[1]))}">'
    )


def _with_anchor(found: re.Match[str]) -> str:
    """As the manual's links spell it; an algorithm's heading goes by its id."""
    words = re.sub(r"<[^>]+>", "", found[2]).partition(":")[0].casefold()
    anchor = re.sub(r"[^\w\- ]", "", words).replace(" ", "-")
    return f'<{found[1]} id="{anchor}">{found[2]}</{found[1]}>'
