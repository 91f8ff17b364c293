import json
import zipfile

import numpy as np
import pytest
from implicit_domains import (
    Contacts,
    DomainModel,
    Grid,
    InputError,
    Kernel,
    Orientations,
    Structure,
    Uncertainty,
    Variogram,
    fit_model,
    load_model,
)
from implicit_domains.core.interpolation.global_solver import KrigingSystem
from implicit_domains.core.selection.trials import Trials
from implicit_domains.formats import model_file
from support import REFERENCE, Log, folded_bed, folded_holes, leading

GRID = Grid((0, 0), (1000, 200), (50, 40))
STRUCTURE = {
    "orientations": Orientations([(300, 90)], [(0, 1)]),
    "contacts": Contacts([(510, 20)], ("below", "bed")),
    "control": ([(990, 5)], ["bed"]),
}
SETTINGS = {
    "auto": ({}, {}),
    "local": ({"anisotropy": "local", "local_start": "isotropic"}, {}),
    "unfolded and local": ({"anisotropy": "local"}, {}),
    "partitioned": ({"anisotropy": "fixed", "solver": "partitioned", "drift": "linear"}, {}),
    "moving": ({"anisotropy": "fixed", "solver": "local", "neighbours": 12}, {}),
    "hierarchy": ({"hierarchy": ["above"], "min_size": 900}, {}),
    "target": ({"target": "bed", "kernel": {"bed": "exponential"}, "anisotropy": "global"}, {}),
    "variogram": (
        {
            "variogram": Variogram(
                (Structure("spherical", 2, 300), Structure("gaussian", 1, 90)), 0.1, 5
            )
        },
        {},
    ),
    "structure": ({"kernel": "cubic", "anisotropy": "local", "ratio_minor": 1}, STRUCTURE),
}


def fitted(name="auto"):
    points, holes = folded_holes()
    settings, more = SETTINGS[name]
    return DomainModel(**settings).fit(points, folded_bed(points), holes=holes, **more)


@pytest.fixture(scope="module")
def saved(tmp_path_factory):
    path = tmp_path_factory.mktemp("models") / "m.idm"
    fitted().save(path)
    return path


def forbid(monkeypatch, owner, method):
    monkeypatch.setattr(owner, method, lambda *_, **__: pytest.fail(f"{method} was called"))


@pytest.mark.parametrize("name", SETTINGS)
def test_a_saved_model_gives_the_same_without_solving(tmp_path, monkeypatch, name):
    model = fitted(name)
    model.save(tmp_path / "m.idm")
    with monkeypatch.context() as patch:
        forbid(patch, KrigingSystem, "solve")
        again = load_model(tmp_path / "m.idm")
        np.testing.assert_allclose(again.evaluate(GRID), model.evaluate(GRID), atol=1e-4)
        assert (again.predict(GRID.centres()) == model.predict(GRID.centres())).all()
    assert (again.scores_, again.anisotropy_) == (model.scores_, model.anisotropy_)
    places = GRID.centres()[::50]
    np.testing.assert_allclose(again.variance(places), model.variance(places), rtol=1e-6)


def test_uncertainty_is_the_same_from_a_saved_model(saved):
    first, second = (
        Uncertainty(model, GRID, 10).volumes for model in (fitted(), load_model(saved))
    )
    np.testing.assert_allclose(first, second, rtol=1e-3)


@pytest.mark.parametrize("name", ["unfolded", "local", "partitioned"])
def test_models_of_format_1_still_open_and_refit(name):
    model = load_model(REFERENCE / f"model_format_1_{name}.idm")
    expected = json.loads((REFERENCE / "model_format_1.json").read_text())
    np.testing.assert_allclose(model.distances(expected["points"]), expected[name], atol=1e-4)
    assert model.refit([(500, 190)], ["bed"]).predict([(500, 190)]).tolist() == ["bed"]


def test_scores_are_kept_for_each_candidate(saved):
    scores = load_model(saved).scores_
    assert [score.candidate for score in scores if score.chosen] == ["unfolded", "sequence"]
    assert max(scores, key=lambda score: score.accuracy).chosen
    assert {"isotropic", "global"} < {score.candidate for score in scores}


def rewritten(saved, path, change=None, **members):
    with zipfile.ZipFile(saved) as old, zipfile.ZipFile(path, "w") as new:
        document = json.loads(old.read("model.json"))
        if change:
            change(document)
        contents = {name: old.read(name) for name in old.namelist()}
        contents.update(
            {
                "model.json": json.dumps(document),
                **{f"{key}.npy": one for key, one in members.items()},
            }
        )
        for name, content in contents.items():
            new.writestr(name, content)
    return path


@pytest.mark.parametrize(
    ("change", "said"),
    [
        (lambda document: document.update(version=2), "newer release.*Update"),
        (lambda document: document.update(format="other"), "damaged"),
        (lambda document: document["objects"][0].update({"class": "os.system"}), "damaged"),
        (lambda document: document["objects"].pop(), "damaged"),
        (lambda document: document.update(categories=["a"]), "damaged"),
    ],
)
def test_a_newer_or_altered_file_is_refused(saved, tmp_path, change, said):
    with pytest.raises(InputError, match=said):
        load_model(rewritten(saved, tmp_path / "m.idm", change))


def test_pickles_and_oversized_files_are_refused(saved, tmp_path, monkeypatch):
    np.save(tmp_path / "objects.npy", np.array([{}], dtype=object), allow_pickle=True)
    with pytest.raises(InputError, match="damaged"):
        load_model(
            rewritten(saved, tmp_path / "m.idm", float64=(tmp_path / "objects.npy").read_bytes())
        )
    with pytest.raises(InputError, match="Check the path"):
        load_model(tmp_path / "absent.idm")
    monkeypatch.setattr(model_file, "MOST_BYTES", 1000)
    with pytest.raises(InputError, match="more than a saved model may"):
        load_model(saved)


@pytest.mark.parametrize("seed", range(30))
def test_a_damaged_file_is_refused_or_still_right(saved, tmp_path, seed):
    random, data = np.random.default_rng(seed), bytearray(saved.read_bytes())
    at = random.integers(len(data) - 300 if seed % 3 == 2 else 0, len(data))
    data[at:] = data[at + 1 :] if seed % 3 == 0 else bytes([data[at] ^ 0x55]) + data[at + 1 :]
    (tmp_path / "m.idm").write_bytes(data)
    try:
        model = load_model(tmp_path / "m.idm")
    except InputError as error:
        assert "m.idm" in str(error) or "memory" in str(error)
    else:
        assert (model.evaluate(GRID) == load_model(saved).evaluate(GRID)).all()


def test_a_kernel_of_ones_own_is_not_saved(tmp_path):
    class Own(Kernel):
        def shape(self, squared):
            return np.exp(-np.sqrt(squared))

    with pytest.raises(InputError, match="class Own"):
        DomainModel(kernel=Own).fit([(0, 0), (1, 1)], "ab").save(tmp_path / "m.idm")
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("name", ["auto", "local", "unfolded and local", "hierarchy", "target"])
def test_a_refit_takes_new_holes_and_chooses_nothing(monkeypatch, name):
    model = fitted(name)
    forbid(monkeypatch, Trials, "__init__")
    places, before = GRID.centres(), model.evaluate(GRID)
    assert (model.refit().predict(places) == model.predict(places)).mean() > 0.995

    hole = np.column_stack([np.full(50, 500.0), np.arange(2, 200, 4.0)])
    logged = folded_bed(hole - [0, 4])
    again = model.refit(hole, logged, holes=["new"] * 50, control=([(980, 10)], ["bed"]))
    assert ((again.predict(hole) == "bed") == (logged == "bed")).all()
    assert again.predict([(980, 10)]).tolist() == ["bed"]
    assert (again.anisotropy_, again.scores_) == (model.anisotropy_, model.scores_)
    assert (model.evaluate(GRID) == before).all()
    if name == "unfolded and local":
        assert 500 in leading(again.fits_[0]).warp.horizon.picks[:, 0]


def test_a_hole_given_again_replaces_the_old_one_and_control_stays():
    model, log = fitted("structure"), Log()
    points, holes = folded_holes()
    relogged = points[holes == holes[0]][::2] + np.array([0, 1])
    again = model.refit(relogged, ["basalt"] * len(relogged), log, holes=[holes[0]] * len(relogged))
    assert "replace 50 of them" in log.text
    assert again.predict([(0, 10), (0, 190), (990, 5)]).tolist() == ["basalt", "basalt", "bed"]
    assert again.structure_.given().keys() == {"orientations", "contacts"}


def test_one_corrected_hole_replaces_its_old_self_and_slips_are_named():
    pytest.importorskip("geopandas", reason="installed beside the newest packages")

    def table(holes, east=0, top="clay"):
        rows = [(hole, 50 * hole + east, 7 * hole**2, z) for hole in holes for z in range(6)]
        columns = dict(zip(("hole", "x", "y", "z"), map(list, zip(*rows))))
        return {**columns, "rock": [top if z > 2 else "sand" for z in columns["z"]]}

    model, log = fit_model(table(range(3)), "rock", anisotropy="fixed"), Log()
    moved = fit_model(table([1], east=10), fitted_model=model, feedback=log)
    assert sorted(set(moved.samples_.points[:, 0])) == [0, 60, 100]
    assert not log.warnings
    fit_model(table([3], east=1e6, top="cley"), fitted_model=model, feedback=log)
    assert "did not have these categories: cley" in log.warnings[0]
    assert "6 point(s) of INPUT lie up to" in log.warnings[1]
