import pytest
from implicit_domains import DomainModel
from implicit_domains.benchmarks import cases
from implicit_domains.core.domains.honouring import report_shrunk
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
