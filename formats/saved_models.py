"""The public model, which also reads variogram files and can be saved."""

from __future__ import annotations

import os
from pathlib import Path
from typing import Any

import numpy as np

from ..core.domains import model as core
from ..core.domains.conflicts import Conflict
from ..core.domains.faults import FaultResult
from ..core.estimators.succession import Succession
from ..core.feedback import LOGGING, Feedback
from ..core.storage import flattened, restored
from .model_file import damaged, read_model_file, write_model_file
from .provenance import Provenance
from .staging import Stage
from .variograms import read_variograms

_STORED = (
    *("target", "ignore", "keep_case", "groups", "placeholders", "hierarchy", "tidying"),
    *(
        "settings",
        "georeference",
        "samples_",
        "structure_",
        "anisotropy_points_",
        "levels_",
        "fits_",
    ),
)
# Without them, a file has the defaults.
_OPTIONAL = ("ground", "keep_proportions", "sequence", "veins", "succession_", "network_")


class DomainModel(core.DomainModel):
    """Domains from points with a category, in 2D or 3D.

    A signed distance is interpolated for each category, and the lowest wins (Silva 2015). Each
    setting from `kernel` on is one value, or a dictionary by category with "*" for the others.

    Parameters
    ----------
    target : optional
        Model this category against the rest, which is named "not <target>".
    ignore : sequence
        Codes that mean "not logged".
    keep_case : bool
        Keep "Qa" and "QA" apart.
    groups : dict
        From codes to the categories that are modelled.
    nulls : sequence, optional
        Numbers that mean "no value" among the categories, besides -9999 and its like.
    hierarchy : sequence
        Categories, or lists of them, that cut the others; youngest first.
    sequence : sequence or "auto"
        Conformable units, youngest first.
    veins : sequence
        Categories that are each one thin sheet.
    min_size : float, optional
        On a grid, smaller bodies join their neighbours.
    merge_unsampled : bool
        So do bodies that hold no sample.
    keep_proportions : bool
        Move the contacts between the holes until each domain has its logged share.
    ground : {"auto", "none"}
        Without a DEM, whether a surface through the collars cuts sections, voxels and volumes.
    kernel, range, sill, nugget, drift, mean, solver, tolerance, neighbours, variogram
        As for `Interpolator`.
    anisotropy : {"auto", "fixed", "global", "local"}
    azimuth, dip, plunge, ratio_minor, ratio_vertical : float
        As for `Anisotropy`.
    local_start : {"inferred", "isotropic"}

    Attributes
    ----------
    categories_ : array
        Sorted. Numbers stay numbers.
    anisotropy_ : str
        The kind of signed distance that has the largest share.
    scores_ : list of CandidateScore
        How each kind did in cross-validation, and its share of the blend; empty where nothing was compared.
    sequence_ : list
        The order that was given or inferred.
    conflicts_ : list of Conflict
        The samples that contradict it, and odd intercepts of veins.
    faults_ : list of FaultResult
        The sense and the throw of each fault.
    georeference : Georeference
        The CRS and units, for a model from `fit_model` or a file.

    Examples
    --------
    >>> model = DomainModel().fit([(0, 0), (1, 0), (9, 0), (9, 2)], ["a", "a", "b", "b"])
    >>> model.predict([(2, 1), (8, 1)]).tolist()
    ['a', 'b']
    """

    @staticmethod
    def _variogram_data(variogram: Any) -> Any:
        return (
            read_variograms(variogram) if isinstance(variogram, (str, os.PathLike)) else variogram
        )

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write an .idm file, for `load_model` and for FITTED_MODEL in Processing."""
        stage = Stage(Path(path))
        try:
            write_model(stage.path, self, Provenance("save"), LOGGING)
            stage.commit()
        finally:
            stage.discard()


def write_model(path: Path, model: DomainModel, provenance: Provenance, feedback: Feedback) -> None:
    document = {
        "made_by": provenance.tags(),
        "dimensions": model.dimensions,
        "crs": model.georeference.crs,
        "unit": model.georeference.unit.symbol,
        "categories": model.categories_.tolist(),
        "anisotropy": model.anisotropy_,
        "conflicts": model.conflicts_,
        "faults": [fault._asdict() for fault in model.faults_],
        "scores": [score._asdict() for score in model.scores_],
    }
    state, numbers = flattened({name: getattr(model, name) for name in (*_STORED, *_OPTIONAL)})
    write_model_file(path, {**document, **state}, numbers, feedback)


def load_model(path: str | os.PathLike[str]) -> DomainModel:
    """Open a saved model. Nothing is solved again, and no code is run from the file.

    Parameters
    ----------
    path : path
        An .idm file, from `DomainModel.save` or from Processing.

    Returns
    -------
    DomainModel

    Examples
    --------
    >>> DomainModel().fit([(0, 0), (9, 0)], ["a", "b"]).save("pair.idm")
    >>> load_model("pair.idm").predict([(2, 1)]).tolist()
    ['a']
    """
    document, numbers = read_model_file(path)
    try:
        model, state = DomainModel(), restored(document, numbers)
        vars(model).update(
            {name: state[name] for name in _STORED}, succession_=Succession(), network_=None
        )
        model.faults_ = [FaultResult(**one) for one in document.get("faults", ())]
        model.conflicts_ = [Conflict(*one) for one in document.get("conflicts", ())]
        vars(model).update({name: state[name] for name in _OPTIONAL if name in state})
        model.categories_ = np.array(document["categories"])
        model.scores_ = [core.CandidateScore(**score) for score in document["scores"]]
        trial = model.distances(model.samples_.points[:2])
    # Parts that do not fit together fail in as many ways as there are.
    except Exception as error:
        raise damaged(path) from error
    if trial.shape != (2, len(model.categories_)) or not np.isfinite(trial).all():
        raise damaged(path)
    return model
