import numpy as np
import pytest
from implicit_domains import DomainModel, Grid, Orientations, load_model
from implicit_domains.benchmarks import cases
from implicit_domains.core.estimators.blend import Blend
from implicit_domains.core.estimators.remoteness import Among
from implicit_domains.core.estimators.signed_distance import ISOTROPIC
from implicit_domains.core.estimators.tipping import Indicators
from implicit_domains.core.feedback import LOGGING
from implicit_domains.core.interpolation.anisotropy import Anisotropy
from implicit_domains.core.selection.search import Search
from implicit_domains.core.selection.trials import LeftOut
from implicit_domains.core.selection.weights import blend_weights
from support import Log

DOWN = np.array([0, 0, -1])


def shares(fields, labels, groups, tipping=()):
    left_out = LeftOut(np.arange(len(labels)), labels, np.ones(len(labels)), groups)
    both = {kind: np.array([field, -field]) for kind, field in fields.items()}
    return {kind: part.share for kind, part in blend_weights(both, tipping, left_out).items()}


def test_shares_follow_the_evidence_and_the_prior_rules_where_it_is_weak():
    random = np.random.default_rng(0)
    signal, first, second, noise = random.normal(size=(4, 4000))
    labels = (signal > 0).astype(int)
    equal = {"plain": signal + first, "other": 50 * (signal + second), "useless": noise}
    assert shares(equal, labels, 500) == pytest.approx({"plain": 0.5, "other": 0.5}, abs=0.05)
    better = {"plain": signal + first, "other": signal + 0.6 * second}
    assert shares(better, labels, 500)["other"] > 0.65
    assert shares(better, labels, 2)["plain"] > 0.5


def test_distances_keep_a_fifth_however_good_the_indicators():
    signal, noise = np.random.default_rng(0).normal(size=(2, 1000))
    found = shares({"plain": noise, "votes": signal}, (signal > 0).astype(int), 500, ["votes"])
    assert found == pytest.approx({"plain": 0.2, "votes": 0.8})


@pytest.mark.parametrize("count", [3, 4])
def test_a_few_holes_that_agree_give_flat_beds(count):
    collars = np.c_[50.0 * np.arange(count), np.zeros(count), np.full(count, 15)]
    points = cases.holes_from(collars, DOWN, 15, 0.5)
    places = Grid((0, -20, 0), (50 * count, 20, 15), (20, 3, 30)).centres()
    model = DomainModel().fit(points, np.digitize(points[:, 2], [7, 9, 13]))
    assert (model.predict(places) == np.digitize(places[:, 2], [7, 9, 13])).mean() > 0.99


def test_soils_follow_the_ground_and_the_blend_is_saved_whole(tmp_path):
    case, log = cases.mixed_depths(0), Log()
    model = DomainModel().fit(case.points, case.categories, log, holes=case.holes)
    used = {score.candidate: score.share for score in model.scores_ if score.chosen}
    accuracies = {score.candidate: score.accuracy for score in model.scores_}
    assert accuracies["depth"] > accuracies["global"]
    assert not {"isotropic", "global"} & set(used)
    assert sum(used.values()) == pytest.approx(1, abs=0.01)
    assert any("leaving out 98 whole holes" in message for message in log.infos)
    assert (model.predict(case.points) == case.categories).all()
    level = DomainModel(ratio_vertical=0.02).fit(case.points, case.categories)
    assert case.score(model.predict(case.targets)) > case.score(level.predict(case.targets)) + 0.02
    model.save(tmp_path / "soils.idm")
    places = case.targets[:200] * [3, 3, 1]
    np.testing.assert_allclose(
        load_model(tmp_path / "soils.idm").distances(places), model.distances(places)
    )


def test_a_fold_is_scored_with_an_anisotropy_that_its_own_errors_did_not_pick():
    points = np.random.default_rng(0).random((120, 2))
    labels = np.random.default_rng(1).integers(2, size=120)
    observations = DomainModel(anisotropy="fixed").fit(points, labels).fits_[0].observations
    evidence = Search(observations, None, True, LOGGING)._evidence
    honest = evidence.best(blind=0)
    lucky = next(
        log
        for log in evidence.contenders
        if log.any() and evidence.cost(honest, blind=0) < evidence.cost(log, blind=0) < np.inf
    )
    evidence._tried[lucky.tobytes(), 0][0] -= 1e3  # as if it had done very well in the first fold
    assert evidence.best(blind=1) is lucky
    assert evidence.best(blind=0) is honest


def test_indicators_disturb_neither_samples_nor_orientations():
    random = np.random.default_rng(0)
    points, site = random.random((60, 2)) * 100, np.array([[50.0, 50.0]])
    model = DomainModel(anisotropy="fixed", kernel="cubic").fit(
        points, random.integers(3, size=60), orientations=Orientations(site, [[0.6, 0.8]])
    )
    blend = Blend([(1, ISOTROPIC)], [(5, Indicators(Anisotropy()))])
    tipped = model.with_fits([blend.fit(model.fits_[0].observations, model.settings, LOGGING)])
    np.testing.assert_allclose(tipped.distances(points), model.distances(points), atol=1e-6)
    ahead, behind = tipped.distances(site + np.outer([1, -1], [0.8e-3, -0.6e-3]))
    assert np.abs(ahead - behind).max() / 2e-3 < 0.02
    places = random.random((200, 2)) * 100
    assert (tipped.predict(places) != model.predict(places)).mean() > 0.05


def test_a_minor_unit_at_the_edge_gives_way_to_its_host():
    collars = np.c_[cases.jittered(np.random.default_rng(0), 4, 200, 2), np.full(16, 200)]
    points = cases.holes_from(collars, DOWN, 200, 10)
    rocks = np.where(np.hypot(points[:, 0] - 300, points[:, 1] - 100) < 165, "stock", "host")
    model, far = DomainModel().fit(points, rocks), [(4000, 100, 100)]
    assert model.with_fits([model.fits_[0].lead]).predict(far)[0] == "stock"
    assert model.predict(far)[0] == "host"


@pytest.mark.parametrize("target", [None, "body"])
def test_keeping_proportions_gives_patchy_ore_its_true_size(target):
    case, sizes = cases.stringers(0), []
    for keep in (False, True):
        model = DomainModel(
            ratio_vertical=0.2, azimuth=90, dip=-11, target=target, keep_proportions=keep
        ).fit(case.points, case.categories)
        sizes.append((model.predict(case.targets) == "body").sum() / (case.truth == "body").sum())
    assert sizes[0] < 0.75
    assert sizes[1] == pytest.approx(1, abs=0.15)
    assert ((model.predict(case.points) == "body") == (case.categories == "body")).all()


def test_the_offsets_that_keep_proportions_act_only_among_the_holes():
    points = np.array([(x, 0, z) for x in (0, 100, 200) for z in range(0, 50, 5)], dtype=float)
    model = DomainModel(anisotropy="fixed").fit(points, points[:, 2] > 20, holes=points[:, 0])
    factor = Among.of(model.fits_[0].observations, np.eye(3), LOGGING)
    places = np.array([(0, y, 10) for y in (0, 50, 200, 300, 400)], dtype=float)
    assert factor(places, LOGGING) / factor.length == pytest.approx([0, 1, 1, 0.5, 0])
