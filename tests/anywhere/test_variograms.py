import json

import numpy as np
import pytest
from implicit_domains import (
    Anisotropy,
    DomainModel,
    Grid,
    InputError,
    Interpolator,
    read_variograms,
)
from implicit_domains.core.assessment.experimental_variogram import experimental_variogram
from implicit_domains.core.assessment.variogram_fit import fit_variogram
from scipy.spatial.distance import cdist
from support import REFERENCE

GOOD = {
    "version": 1,
    "categories": {"a": {"structures": [{"type": "spherical", "sill": 2, "range": 9}]}},
}


def simulate(points, anisotropy, reach, count):
    """Spherical fields with a sill of 1."""
    stretched = points @ anisotropy.transform(points.shape[1]).T
    h = np.minimum(cdist(stretched, stretched) / reach, 1)
    factor = np.linalg.cholesky(1 - 1.5 * h + 0.5 * h**3)
    return factor @ np.random.default_rng(1).normal(size=(len(points), count))


def test_experimental_variograms_match_gstools():
    gstools = pytest.importorskip("gstools", reason="installed only beside the newest packages")
    points = np.random.default_rng(0).random((900, 2)) * 100
    values = np.sin(points[:, :1] / 9) + points[:, 1:] / 50
    ours = experimental_variogram(points, values, lag=5, lags=8)
    _, theirs, pairs = gstools.vario_estimate(
        points.T,
        values[:, 0],
        np.arange(9) * 5,
        direction=ours.directions,
        angles_tol=np.pi / 8,
        return_counts=True,
    )
    assert (ours.pairs == pairs).all()
    np.testing.assert_allclose(ours.semivariances[0], theirs)


def test_the_variogram_of_a_slope_is_a_parabola_along_it():
    points = Grid((0, 0, 0), (9, 9, 9), (9, 9, 9)).centres()
    found = experimental_variogram(points, points[:, 2:], lag=0.5, lags=4)
    assert found.directions[4].tolist() == [0, 0, -1]
    assert found.semivariances[0, 4, [1, 3]] == pytest.approx([0.5, 2])
    assert found.pairs[4, 1] == 9 * 9 * 8
    assert found.semivariances[0, 0, 1] == 0


@pytest.mark.parametrize("azimuth", [30, 115])
def test_the_fit_recovers_range_and_direction(azimuth):
    points = np.random.default_rng(0).random((2000, 2)) * 300
    found = experimental_variogram(
        points, simulate(points, Anisotropy(azimuth, ratio_minor=0.4), 50, 3), lag=6
    )
    fits = [fit_variogram(found, field, 1).main for field in range(3)]
    assert np.median([fit.range for fit in fits]) == pytest.approx(50, rel=0.2)
    assert np.median([fit.anisotropy.azimuth for fit in fits]) == pytest.approx(azimuth, abs=7)
    assert np.median([fit.anisotropy.ratio_minor for fit in fits]) == pytest.approx(0.4, abs=0.08)
    assert np.median([fit.sill for fit in fits]) == pytest.approx(1, rel=0.2)


def test_the_fit_finds_flat_beds_between_vertical_holes():
    collars = np.random.default_rng(0).random((90, 2)) * 2000
    points = np.array([(x, y, z) for x, y in collars for z in range(0, 50, 2)])
    found = experimental_variogram(
        points, simulate(points, Anisotropy(ratio_vertical=0.02), 500, 1)
    )
    fit = fit_variogram(found, 0, 1).main
    assert fit.anisotropy.dip == pytest.approx(0, abs=1)
    assert fit.range * fit.anisotropy.ratio_vertical == pytest.approx(10, rel=0.35)
    assert fit.range * fit.anisotropy.ratio_minor**0.5 == pytest.approx(500, rel=0.35)


def test_two_scales_get_two_structures():
    points = np.random.default_rng(0).random((2500, 2)) * 300
    values = (
        simulate(points, Anisotropy(0, ratio_minor=0.3), 30, 2)[:, :1]
        + simulate(points, Anisotropy(90, ratio_minor=0.5), 200, 2)[:, 1:]
    )
    short, long = sorted(
        fit_variogram(experimental_variogram(points, values, 4, 25), 0).structures,
        key=lambda s: s.range,
    )
    assert short.range < 60 < long.range


def test_the_first_file_format_still_opens():
    path, points = REFERENCE / "variogram_format_1.json", [[0, 0], [10, 0], [0, 10]]
    models = read_variograms(path)
    assert (models["Ore"].nugget, models["Ore"].main.anisotropy.azimuth, models["*"].mean) == (
        5,
        30,
        12,
    )
    assert DomainModel(variogram=path).fit(points, ["Ore", "a", "b"]).distances([[900, 900]])[
        0, 1
    ] == pytest.approx(12)
    assert Interpolator(variogram=path).fit(points, [1, 2, 3]).predict(
        [[900, 900]]
    ) == pytest.approx([12])


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ('"range"', '"rnage"', "categories/a/structures/1 has the unknown or empty key 'rnage'"),
        (', "range": 9', "", "lacks the key 'range'"),
        ("9", '"9"', "at categories/a: range must be a finite number"),
        ("9", "-9", "range must be greater than 0"),
        ("9", "null", "empty key 'range'"),
        ("spherical", "sperical", "'sperical'.*spherical, exponential, gaussian"),
        ('"sill": 2,', '"sill": 2', "not valid JSON at line 1"),
        ('"sill": 2,', '"sill": 2, "sill": 3,', "'sill' is given twice"),
        ('"version": 1', '"version": 2', "version 2"),
        ('"a"', '"Basalt"', "VARIOGRAM names 'Basalt'.*a, b"),
    ],
)
def test_a_mistake_in_the_file_is_named(tmp_path, old, new, said):
    (tmp_path / "v.json").write_text(json.dumps(GOOD).replace(old, new))
    with pytest.raises(InputError, match=said):
        DomainModel(variogram=tmp_path / "v.json").fit([[0, 0], [1, 1]], "ab")
