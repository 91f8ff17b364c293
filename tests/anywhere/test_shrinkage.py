import numpy as np
import pytest
from implicit_domains import DomainModel
from implicit_domains.benchmarks import cases
from implicit_domains.core.domains.honouring import report_shrunk
from implicit_domains.core.warps.depth import ground_through
from support import Log


def size_over_truth(model, case):
    return (model.predict(case.targets) == "body").sum() / (case.truth == "body").sum()


def test_ore_that_has_lost_most_of_its_volume_is_named():
    case, log = cases.stringers(0), Log()
    model = DomainModel(anisotropy="fixed").fit(case.points, case.categories)
    assert size_over_truth(model, case) < 0.4
    report_shrunk(model, log)
    assert [warning[:17] for warning in log.warnings] == ["'body' has shrunk"]


@pytest.mark.parametrize("make", [cases.round_bodies, cases.folded_map])
def test_a_sound_model_gets_no_warning(make):
    case = make(0)
    assert not report_shrunk(
        DomainModel(anisotropy="fixed").fit(case.points, case.categories), Log()
    )


def test_thin_cover_on_rough_ground_does_not_take_its_share_in_the_air():
    random, depths = np.random.default_rng(0), np.arange(0.125, 15, 0.25)
    collars = random.uniform((0, 0, 0), (600, 600, 6), (60, 3))
    points = (collars[:, None] - np.outer(depths, [0, 0, 1])).reshape(-1, 3)
    names = np.where(random.random((60, 10)) < 0.25, "sand", "clay").repeat(6, axis=1)
    names[:, depths < 0.5] = "soil"
    model = DomainModel(keep_proportions=True)
    model.fit(points, names.ravel(), holes=np.arange(60).repeat(len(depths)))
    places = random.uniform(100, 500, (200, 2))
    ground = np.c_[places, ground_through(collars).predict(places)]
    below = (ground[:, None] - np.outer(np.arange(0.025, 3, 0.05), [0, 0, 1])).reshape(-1, 3)
    assert 0.5 / 2 < 3 * np.mean(model.predict(below) == "soil") < 0.5 * 2
