import numpy as np
import pytest
from implicit_domains import DomainModel, Grid
from implicit_domains.benchmarks import cases
from implicit_domains.core.domains.honouring import report_shrunk
from implicit_domains.core.selection import choice, search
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


@pytest.fixture
def weak_evidence(monkeypatch):
    """No lead in cross-validation is enough, as on noisy logs."""
    for name, value in (("LEAD", np.inf), ("CLEAR", 0), ("SLIGHT", 0)):
        monkeypatch.setattr(choice, name, value)
    monkeypatch.setattr(search, "UNFOLDING_HELPS", 0)


@pytest.mark.usefixtures("weak_evidence")
@pytest.mark.parametrize(("restored", "kind"), [(choice.RESTORED, "local"), (1, "isotropic")])
def test_local_anisotropy_takes_over_only_if_it_restores_the_ground(monkeypatch, restored, kind):
    monkeypatch.setattr(choice, "RESTORED", restored)
    points = cases.holes_from(
        np.c_[np.arange(9) * 120.0, np.full(9, 300)], np.array([0, -1]), 300, 6
    )

    def bed(p):
        return np.abs(p[:, 1] - 150 - 50 * np.sin(p[:, 0] / 200)) < 15

    log, places = Log(), Grid((0, 0), (960, 300), (96, 60)).centres()
    model = DomainModel().fit(points, bed(points), log)
    assert any("Chosen: isotropic" in message for message in log.infos)
    assert model.anisotropy_ == kind
    assert (model.predict(places).sum() > 0.8 * bed(places).sum()) == (kind == "local")
    assert log.fractions == sorted(log.fractions)
