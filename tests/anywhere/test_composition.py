"""Warps and estimators work with each other, and with all that the geologist knows."""

from dataclasses import dataclass

import numpy as np
import pytest
from implicit_domains import (
    Anisotropy,
    Contacts,
    DomainModel,
    Grid,
    Orientations,
    Tangents,
    Uncertainty,
    load_model,
)
from implicit_domains.core.assessment.validation import assign_folds, validate_by_folds
from implicit_domains.core.estimators.signed_distance import SignedDistance
from implicit_domains.core.estimators.warped import Warped
from implicit_domains.core.selection import candidates
from implicit_domains.core.storage import storable
from implicit_domains.core.warps.warp import Warp
from support import bed_height, folded_bed, folded_holes, leading

GRID = Grid((0, 0), (1000, 200), (100, 50))
BENDING = {
    "unfolded": {},
    "local": {"anisotropy": "local", "local_start": "isotropic"},
    "local after unfolding": {"anisotropy": "local"},
}
# Midway between holes: on the bed's top, and well away from any contact.
SITES = np.array([(269.0, bed_height(269) + 12), (731.0, 130)])
TURNED = np.radians([10, -35])  # from the level, which the beds there are not
ALONG, ACROSS = np.c_[np.cos(TURNED), np.sin(TURNED)], np.c_[-np.sin(TURNED), np.cos(TURNED)]


def fit(settings, **more):
    points, holes = folded_holes()
    return DomainModel(**settings).fit(points, folded_bed(points), holes=holes, **more)


def slope(model, directions):
    ahead, behind = (
        model.distances(SITES + step * directions, exactly=True) for step in (1e-3, -1e-3)
    )
    return (ahead - behind) / 2e-3


@pytest.mark.parametrize("name", BENDING)
@pytest.mark.parametrize(
    "constraint",
    [{"orientations": Orientations(SITES, ACROSS)}, {"tangents": Tangents(SITES, ALONG)}],
)
def test_boundaries_follow_measured_directions(name, constraint):
    settings = {"kernel": "cubic", **BENDING[name]}
    model = fit(settings, **constraint)
    assert model.anisotropy_ == name.split()[0]
    assert isinstance(leading(model.fits_[0]), Warped) == (name != "local")
    assert np.abs(slope(model, ALONG)).max() < 0.02 * np.abs(slope(fit(settings), ALONG)).max()
    assert (model.predict(GRID.centres()) == folded_bed(GRID.centres())).mean() > 0.9


@pytest.mark.parametrize("name", BENDING)
def test_polarity_contacts_and_a_hierarchy(name):
    place = SITES[:1] + np.array([0, 6])
    model = fit(
        {"kernel": "cubic", "hierarchy": ["above"], **BENDING[name]},
        contacts=Contacts(place, ("above", "bed")),
        orientations=Orientations(place, ACROSS[:1], ("bed", "above"), polarity=1),
    )
    assert model.anisotropy_.startswith(name.split()[0])
    steps = 1e-4 * np.array([[0, 0], ACROSS[0], ALONG[0]])
    here, across, along = model.distances(place + steps, exactly=True)[:, 0]  # those of "above"
    assert abs(here) < 1e-6
    assert across - here < -10 * abs(along - here)


@pytest.mark.parametrize("name", BENDING)
def test_a_category_keeps_its_own_settings(name):
    model, points = fit({"sill": {"bed": 4}, **BENDING[name]}), folded_holes()[0]
    assert model.anisotropy_ == name.split()[0]
    assert (model.predict(points) == folded_bed(points)).all()
    above, bed, below = model.variance(SITES).T
    np.testing.assert_allclose([bed, below], [4 * above, above])


def test_a_category_keeps_its_own_kernel_and_mean_under_local_anisotropy():
    own = {"kernel": "spherical", "range": 300, "drift": "none", "mean": 77}
    model = fit({**{key: {"bed": value} for key, value in own.items()}, **BENDING["local"]})
    above, bed, _ = model.distances([(500, 90_000)])[0]
    assert bed == pytest.approx(77)
    assert above != pytest.approx(77, rel=0.1)


def test_a_category_keeps_its_own_ratios_under_local_anisotropy():
    points = Grid((0, 0), (100, 100), (11, 11)).centres()
    rocks = np.where(points[:, 1] > 80, "cover", "host")
    rocks[60] = "dyke"  # in the middle, at (50, 50)
    model = DomainModel(anisotropy="local", azimuth={"dyke": 45}, ratio_minor={"dyke": 0.2}).fit(
        points, rocks
    )
    along, across = model.distances([(63, 63), (63, 37)])[:, 1]
    assert across > 3 * along > 0


def test_each_level_is_uncertain_in_its_own_anisotropy():
    """Cover with a flat base, over upright beds: its base moves as a whole, not bed by bed."""
    points = np.random.default_rng(0).random((300, 2)) * 100
    rocks = np.where(points[:, 1] > 70, "cover", np.where(points[:, 0] // 25 % 2, "a", "b"))
    model = DomainModel(hierarchy=["cover"], azimuth={"cover": 90}, ratio_minor=0.05)
    result = Uncertainty(
        model.fit(points, rocks), Grid((0, 50), (100, 90), (100, 200)), 30, band=20
    )
    bases = np.array([(codes == 3).sum(axis=0) for codes in result.realizations()], dtype=float)
    bases -= bases.mean(axis=0)
    assert np.corrcoef(bases[:, :-3].ravel(), bases[:, 3:].ravel())[0, 1] > 0.8


@storable("test_known_fold")
@dataclass(frozen=True)
class KnownFold(Warp):
    def forward(self, points, allowed=0.0, feedback=None):
        return points - np.outer(bed_height(points[:, 0]), [0, 1])

    def backward(self, points):
        return points + np.outer(bed_height(points[:, 0]), [0, 1])


def test_a_new_warp_is_a_class_and_a_line(monkeypatch, tmp_path):
    flat = SignedDistance("global", Anisotropy(90, ratio_minor=0.01))
    monkeypatch.setattr(
        candidates,
        "CANDIDATES",
        [*candidates.CANDIDATES[:2], lambda *_: Warped(KnownFold(), flat, "known")],
    )
    points, holes = folded_holes(9)
    model = DomainModel(hierarchy=["above"]).fit(points, folded_bed(points), holes=holes)
    assert model.anisotropy_ == "known, known"
    model.save(tmp_path / "m.idm")
    model = load_model(tmp_path / "m.idm")
    assert (model.predict(GRID.centres()) == folded_bed(GRID.centres())).mean() > 0.98
    low, _, high = Uncertainty(model, GRID, 30).percentiles()[:, 1]
    assert 0.7 * 24_000 < low < 24_000 < high < 1.3 * 24_000
    assert validate_by_folds(model, model.samples_, assign_folds(model.samples_)).accuracy > 0.97
