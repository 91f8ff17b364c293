"""Fit once, and use the saved model in every algorithm."""

import inspect

import implicit_domains
import numpy as np
import pytest
from implicit_domains import load_model
from implicit_domains.core.interpolation.global_solver import KrigingSystem
from qgis.core import QgsApplication, QgsProcessingException
from qgis_support import DRILLHOLES, EXAMPLES, OUTCROPS, algorithm, read_features, run
from released_names import assert_kept, processing_names
from support import write_csv

IN_2D = {"ANISOTROPY": "global", "TARGET": "Granite"}
IN_3D = {"CATEGORY_FIELD": "rock", "RATIO_VERTICAL": 0.3, "HIERARCHY": "Gravel"}
LINES = {"SECTIONS": EXAMPLES / "section_lines.csv", "TOPOGRAPHY": EXAMPLES / "ground.asc"}


@pytest.fixture(scope="module")
def fits(tmp_path_factory):
    """By dimensions: the parameters of a fit, and the model that `fitmodel` saves of them."""
    folder = tmp_path_factory.mktemp("fits")
    samples = run(
        "drillholesamples", **DRILLHOLES, SPACING=10, MAX_SPACING=40, OUTPUT=folder / "s.gpkg"
    )
    given = {2: {**OUTCROPS, **IN_2D}, 3: {"INPUT": samples["OUTPUT"], **IN_3D}}
    return {
        n: (one, run("fitmodel", **one, OUTPUT=folder / f"{n}.idm")["OUTPUT"])
        for n, one in given.items()
    }


@pytest.mark.parametrize(
    ("name", "dimensions", "more", "output", "solves"),
    [
        ("modelplan", 2, {"CELL_SIZE": 20}, "DOMAINS", False),
        ("assigndomains", 2, {"TARGETS": OUTCROPS["INPUT"]}, "OUTPUT", False),
        ("modelsections", 3, LINES, "DOMAINS", False),
        ("modelsections", 3, {**LINES, "METHOD": "project"}, "DOMAINS", True),
        ("modelvoxels", 3, {"CELL_SIZE": 20, "DENSITIES": "2.7"}, "VOLUMES", False),
        ("uncertainty", 2, {"CELL_SIZE": 50}, "VOLUMES", True),
        ("indicatormodel", 2, {"CELL_SIZE": 50}, "DOMAINS", True),
    ],
)
def test_a_saved_model_gives_what_a_fresh_fit_gives(
    tmp_path, monkeypatch, fits, name, dimensions, more, output, solves
):
    given, saved = fits[dimensions]
    fresh = read_features(run(name, **given, **more, **{output: tmp_path / "fresh.gpkg"})[output])
    if not solves:
        solve = KrigingSystem.solve

        def only_the_ground(system, *arguments):
            assert system._centres.shape[1] < dimensions, "solved again"
            return solve(system, *arguments)

        monkeypatch.setattr(KrigingSystem, "solve", only_the_ground)
    results = run(name, FITTED_MODEL=saved, **more, **{output: tmp_path / "saved.gpkg"})
    again = read_features(results[output])
    assert len(again) == len(fresh) > 1
    for first, second in zip(fresh, again):
        shapes = first.pop("shape"), second.pop("shape")
        assert second == {
            key: pytest.approx(one, rel=1e-5) if isinstance(one, float) else one
            for key, one in first.items()
        }
        assert shapes[0] is None or shapes[0].hausdorff_distance(shapes[1]) < 0.01
    assert "no effect" not in results.log


def test_validation_and_section_samples_come_from_the_models_own_samples(tmp_path, fits):
    given, saved = fits[3]
    fresh = run("validate", **given, FOLDS=2, SAVED_MODEL=tmp_path / "m.idm")
    again = run("validate", FITTED_MODEL=fresh["SAVED_MODEL"], FOLDS=2, OUTPUT=tmp_path / "v.gpkg")
    assert again["ACCURACY"] == fresh["ACCURACY"]
    shown = run("modelsections", FITTED_MODEL=saved, **LINES, SAMPLES=tmp_path / "s.gpkg")[
        "SAMPLES"
    ]
    logged = {
        (row["hole"], row["rock"], round(row["shape"].z, 3))
        for row in read_features(given["INPUT"])
    }
    assert {
        (row["hole"], row["rock"], round(row["shape"].z, 3))
        for row in read_features(again["OUTPUT"])
    } == logged
    assert (
        set()
        < {(row["hole"], row["domain"], round(row["elevation"], 3)) for row in read_features(shown)}
        < logged
    )


def test_new_holes_and_control_refit_a_saved_model(tmp_path, fits):
    old = load_model(fits[3][1])
    x, y, z = old.samples_.points.mean(axis=0).round()
    hole = write_csv(
        tmp_path / "h.csv",
        ["hole", "x", "y", "z", "rock"],
        [("N", x, y, z - d, "Dyke") for d in (0, 9)],
    )
    control = write_csv(tmp_path / "c.csv", ["x", "y", "z", "rock"], [(x + 50, y, z, "Dyke")])
    results = run(
        "fitmodel",
        FITTED_MODEL=fits[3][1],
        INPUT=hole,
        CONTROL=control,
        KERNEL="cubic",
        OUTPUT=tmp_path / "new.idm",
    )
    new = load_model(results["OUTPUT"])
    assert new.predict([(x, y, z - 4), (x + 50, y, z)]).tolist() == ["Dyke", "Dyke"]
    assert (len(new.samples_.points), new.georeference.crs) == (
        len(old.samples_.points) + 3,
        old.georeference.crs,
    )
    assert set(old.georeference.colours) < set(new.georeference.colours)
    assert any("no effect: KERNEL." in warning for warning in results.warnings)


def test_a_model_of_degrees_keeps_its_frame_for_other_layers(tmp_path):
    rows = [(9 + step, 47, "ab"[int(step > 0.015)]) for step in np.arange(4) / 100]
    table = write_csv(tmp_path / "t.csv", ["x", "y", "rock"], rows)
    run("fitmodel", INPUT=table, CATEGORY_FIELD="rock", CRS="EPSG:4326", OUTPUT=tmp_path / "m.idm")
    tagged = run(
        "assigndomains", FITTED_MODEL=tmp_path / "m.idm", TARGETS=table, OUTPUT=tmp_path / "o.gpkg"
    )
    assert [row["domain"] for row in read_features(tagged["OUTPUT"])] == list("aabb")


def test_mistakes_are_explained(tmp_path, fits):
    (tmp_path / "bad.idm").write_text("text")
    unnamed = write_csv(tmp_path / "u.csv", ["x", "y", "z", "p", "q"], [(0, 0, 0, "a", "b")])
    for given, said in (
        ({}, "Give samples as INPUT, or a saved model"),
        ({"FITTED_MODEL": fits[2][1]}, "is 2D, and this needs a 3D model"),
        ({"FITTED_MODEL": tmp_path / "bad.idm"}, "damaged, or is not a saved model"),
        ({"FITTED_MODEL": fits[3][1], "SAVED_MODEL": fits[3][1]}, "would overwrite"),
        ({"INPUT": unnamed}, "CATEGORY_FIELD. Set it to one of"),
    ):
        with pytest.raises(QgsProcessingException, match=said):
            run("modelvoxels", **given, VOLUMES=tmp_path / "v.gpkg")


def test_released_algorithms_parameters_choices_and_outputs_stay():
    assert_kept("processing", list(processing_names(QgsApplication.processingRegistry())))


FUNCTIONS = {
    "assigndomains": "assign_domains",
    "boundary": "boundary",
    "classify": "classify",
    "drillholesamples": "drillhole_samples",
    "fitmodel": "fit_model",
    "indicatormodel": "indicator_model",
    "interpolate": "interpolate",
    "modeldrillholes": "model_drillholes",
    "modelplan": "model_plan",
    "modelsections": "model_sections",
    "modelvoxels": "model_voxels",
    "modellevel": "model_level",
    "unitsurfaces": "unit_surfaces",
    "sectionlines": "section_lines",
    "sectionsamples": "section_samples",
    "signeddistance": "signed_distance",
    "uncertainty": "assess_uncertainty",
    "validate": "validate",
    "variogram": "fit_variograms",
}


def test_every_parameter_has_its_python_keyword():
    provider = QgsApplication.processingRegistry().providerById("implicitdomains")
    assert {one.name() for one in provider.algorithms()} == set(FUNCTIONS)
    for name, function in FUNCTIONS.items():
        keywords = set(inspect.signature(getattr(implicit_domains, function)).parameters)
        if "fitted_model" in keywords:
            keywords |= set(inspect.signature(implicit_domains.fit_model).parameters)
        # In Python: the first argument, dictionaries by category, and `model.save`.
        keywords |= {"input", "category_settings", "saved_model", "output"}
        if name in ("sectionsamples", "signeddistance"):
            keywords.add("colours")  # they only style the layer
        instance = algorithm(name)
        wanted = {
            one.name().lower() for one in instance.parameterDefinitions() if one.type() != "sink"
        }
        assert wanted <= keywords, name
