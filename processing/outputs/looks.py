"""From the look that a workflow names to a style."""

from __future__ import annotations

from typing import Any

from ...workflows.results import Look
from . import section_styles, solid_styles, styles
from .styles import Style


def style_of(look: Look | None) -> Style | None:
    """A function that takes no arguments but the layer is a style as it stands."""
    if look is None:
        return None
    function: Any = {**vars(styles), **vars(section_styles), **vars(solid_styles)}[look.style]
    arguments = [style_of(one) if isinstance(one, Look) else one for one in look.arguments]
    return function(*arguments) if arguments else function
