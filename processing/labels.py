"""Messages name parameters as scripts do. A dialog's user needs the label too."""

from __future__ import annotations

import re
from typing import Any

from qgis.core import QgsApplication

from .parameters.subjects import plain_label

_NAME = re.compile(r"(?<![A-Za-z\d_'])[A-Z][A-Z\d_]{2,}(?![A-Za-z\d_'])(=\w+)?", re.ASCII)


class Labels:
    def __init__(self, algorithm: Any) -> None:
        labels = {one.name(): plain_label(one) for one in algorithm.parameterDefinitions()}
        # CRS is a plain word too, and most labels of one word only repeat the name.
        self._labels = {
            name: label for name, label in labels.items() if name not in (label.upper(), "CRS")
        }

    def in_window(self, message: str) -> str:
        return self.added(message) if QgsApplication.platform() == "desktop" else message

    def added(self, message: str) -> str:
        """In the window, each beside its name. Elsewhere at the end, as scripts may match the text."""
        names = (found[0].partition("=")[0] for found in _NAME.finditer(message))
        waiting = {name: self._labels[name] for name in names if name in self._labels}
        if QgsApplication.platform() != "desktop":
            listed = "; ".join(f"{name}: {label}" for name, label in waiting.items())
            return f"{message} [{listed}]" if listed else message

        def labelled(found: re.Match[str]) -> str:
            label = waiting.pop(found[0].partition("=")[0], None)
            return f"{found[0]} [{label}]" if label else found[0]

        return _NAME.sub(labelled, message)
