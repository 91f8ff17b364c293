"""The record of what made an output."""

from __future__ import annotations

import json
from dataclasses import dataclass, field

from ..core.version import VERSION

COLOURS_TAG = "IMPLICIT_DOMAINS_COLOURS"


@dataclass
class Provenance:
    algorithm: str
    settings: dict[str, object] = field(default_factory=dict)
    colours: dict[str, str] = field(default_factory=dict)  # by category, as far as settled

    def tags(self) -> dict[str, str]:
        return {
            "IMPLICIT_DOMAINS_VERSION": VERSION,
            "IMPLICIT_DOMAINS_ALGORITHM": self.algorithm,
            "IMPLICIT_DOMAINS_SETTINGS": json.dumps(self.settings, sort_keys=True, default=str),
            **({COLOURS_TAG: json.dumps(self.colours)} if self.colours else {}),
        }

    def text(self) -> str:
        return "\n".join(f"{key}={value}" for key, value in self.tags().items())
