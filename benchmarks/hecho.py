"""A section through folded turbidites, from some of its horizons and dips."""

from __future__ import annotations

from typing import Any

import numpy as np
import pandas as pd
import shapely

from .. import Contacts, DomainModel, Fault, Grid, Orientations
from ..core.arrays import Array
from ..core.classification import against_rest
from ..core.domains.polygons import trace_boundaries
from ..core.neighbours import nearest_distance, search_tree
from .checkout import data_file, table

HORIZONS = (1, 2, 4, 5, 7, 9)  # youngest first
GRID = Grid((0, -0.5), (16, 5), (800, 275))


def hecho() -> str:
    """How far the points of the full horizons that the sparse ones lack lie from the model's."""
    picks, dips = [_read(f"Sparse/H{number}") for number in HORIZONS], _read("Sparse/Dips")
    dips, faults = dips[dips[:, 2] > -2], [Fault(_read(f"F{one}Line")) for one in (1, 2, 3)]
    rows = []
    for label, horizons in (
        ("without faults", _ours(picks, dips, [])),
        ("with faults", _ours(picks, dips, faults)),
        ("LoopStructural, without faults", _loop_structural(picks, dips)),
    ):
        misfits = []
        for number, own, horizon in zip(HORIZONS, picks, horizons):
            full = _read(f"Full/H{number}")
            unseen = full[nearest_distance(search_tree(own), full) > 1e-6]
            misfits += shapely.distance(shapely.points(unseen), horizon).tolist()
        rows.append([label, f"{np.median(misfits):.2f}", f"{np.mean(misfits):.2f}"])
    return table(["Hecho: misfit of the horizons, in a section 16 wide", "median", "mean"], rows)


def _read(name: str) -> Array:
    columns = [0, 2, 3, 4] if "Dips" in name else [0, 2]
    return np.asarray(pd.read_csv(data_file(f"hecho/{name}.csv"), sep=";"))[:, columns]


def _ours(picks: list[Array], dips: Array, faults: list[Fault]) -> list[Any]:
    beds = [f"bed {index}" for index in range(len(picks) + 1)]
    pairs = [pair for own, pair in zip(picks, zip(beds, beds[1:])) for _ in own]
    # A model needs a sample of every unit. These lie just off the gentle outer end of each horizon.
    ends = np.array([own[np.abs(own[:, 0] - 8).argmax()] for own in picks])
    model = DomainModel(sequence=beds).fit(
        np.r_[np.add(ends, (0, 0.03)), ends[-1:] - (0, 0.03)],
        beds,
        contacts=Contacts(np.concatenate(picks), pairs),
        orientations=Orientations(dips[:, :2], dips[:, 2:], polarity=1),
        faults=faults,
    )
    traced = model.distance_map(GRID).boundaries().contacts
    return [
        shapely.MultiLineString([one.line for one in traced if one.left <= index < one.right])
        for index in range(1, len(beds))
    ]


def _loop_structural(picks: list[Array], dips: Array) -> list[Any]:
    """In 3D, with the section repeated across it. It is not told the beds' thicknesses either."""
    from LoopStructural import GeologicalModel

    tables = [pd.DataFrame(dips, columns=["X", "Z", "nx", "nz"]).assign(ny=0.0)]
    tables += [
        pd.DataFrame(own, columns=["X", "Z"]).assign(interface=at) for at, own in enumerate(picks)
    ]
    tables[1]["val"] = 0.0
    model = GeologicalModel(np.array([0, -0.5, -0.5]), np.array([16, 0.5, 5]))
    model.data = pd.concat(
        [one.assign(Y=y, feature_name="beds") for one in tables for y in (-0.3, 0.3)]
    )
    model.create_and_add_foliation("beds", interpolatortype="FDI", nelements=20_000)

    def heights(points: Array) -> Array:
        return model.evaluate_feature_value("beds", np.insert(points, 1, 0, axis=1))

    field, lines = heights(GRID.centres()).reshape(GRID.array_shape), []
    for own in picks:
        traced = trace_boundaries(GRID, against_rest(field, float(np.median(heights(own)))))
        lines.append(shapely.MultiLineString([one.line for one in traced.contacts]))
    return lines
