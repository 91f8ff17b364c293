"""The whole job, from three tables."""

from __future__ import annotations

import inspect
from dataclasses import dataclass
from typing import Any

from ..core.feedback import LOGGING, Feedback
from ..formats.saved_models import DomainModel
from ..workflows import model_drillholes as drillholes_workflow
from .fitting import fit_model
from .outputs import FilePath, run
from .samples import drillhole_samples
from .sections import SECTION_LAYERS, Sections, model_sections
from .solids import model_voxels

_STEPS = (drillhole_samples, fit_model, model_sections, model_voxels)
# What those take that has no place in one run.
_STEP_ONLY = {
    *("fitted_model", "use_z", "method", "slices"),
    *("rasters", "categories", "distances", "variance", "nearest", "blocks_vtk"),
}


@dataclass(frozen=True)
class SiteModel:
    """A drilled site, modelled.

    Attributes
    ----------
    model : DomainModel
    sections : Sections
    volumes, problems, codes : DataFrame
    traces : GeoDataFrame
        The logged runs, in 3D.
    surfaces : GeoDataFrame or None
    """

    model: DomainModel
    sections: Sections
    volumes: Any
    traces: Any
    problems: Any
    codes: Any
    surfaces: Any


def model_drillholes(
    collars: Any,
    intervals: Any,
    category_field: str | None = None,
    *,
    surveys: Any = None,
    crs: Any = None,
    topography: FilePath | None = None,
    sections: Any = None,
    densities: Any = None,
    surfaces: bool = False,
    figure: FilePath | None = None,
    saved_model: FilePath | None = None,
    feedback: Feedback = LOGGING,
    **settings: Any,
) -> SiteModel:
    """From collars, surveys and intervals to a model, its sections, their figure, and volumes.

    Parameters
    ----------
    collars, intervals, surveys : DataFrame, GeoDataFrame or path
    sections : GeoDataFrame, LineString or path, optional
        Without them, lines are laid out from the holes.
    surfaces : bool
        Also make closed meshes, which needs scikit-image.
    figure, saved_model : path, optional
        A PDF, SVG or PNG, which needs matplotlib; and an .idm file.
    **settings
        The other parameters of `modeldrillholes`, in lower case. They are the keywords of
        `drillhole_samples`, `fit_model`, `model_sections` and `model_voxels`.

    Returns
    -------
    SiteModel

    Examples
    --------
    >>> collars = {"hole": ["A", "B", "C"], "x": [0, 50, 100], "y": [0, 0, 0], "z": [40, 40, 40]}
    >>> log = {"hole": list("AABBCC"), "from": [0, 10] * 3, "to": [10, 40] * 3}
    >>> site = model_drillholes(collars, {**log, "rock": ["clay", "chalk"] * 3}, cell_size=10)
    >>> site.sections.lines.section.tolist(), site.volumes.domain.tolist()
    (['A'], ['chalk', 'clay'])
    """
    given = {name: value for name, value in locals().items() if name != "settings"}
    defaults = {
        name: one.default
        for step in _STEPS
        for name, one in inspect.signature(step).parameters.items()
        if one.kind == one.KEYWORD_ONLY and name not in _STEP_ONLY
    }
    for name in settings.keys() - defaults.keys():
        raise TypeError(f"model_drillholes() got an unexpected keyword argument '{name}'")
    tables = ("VOLUMES", "TRACES_3D", "PROBLEMS", "CODES")
    found = run(
        drillholes_workflow.run,
        model_drillholes,
        {**defaults, **given, **settings},
        (*SECTION_LAYERS, *tables, *["SURFACES"] * surfaces),
        ("FIGURE", "SAVED_MODEL", "BLOCKS", "SURFACES_OBJ"),
        defaults=defaults,
    )
    cut = Sections(*(found[name] for name in SECTION_LAYERS))
    volumes, traces, problems, codes = (found[name] for name in tables)
    return SiteModel(found["model"], cut, volumes, traces, problems, codes, found.get("SURFACES"))
