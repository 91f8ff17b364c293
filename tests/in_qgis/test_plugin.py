"""The plugin as a whole: its life cycle, help, models, languages and manual."""

import os
import re
import subprocess

import pytest
from implicit_domains.plugin import lifecycle
from implicit_domains.plugin.example_data import load_examples
from implicit_domains.plugin.translations import catalogue
from implicit_domains.scripts.reference import reference
from qgis.core import QgsApplication, QgsProcessingException, QgsProcessingModelAlgorithm
from qgis_support import (
    DRILLHOLES,
    EXAMPLES,
    OUTCROPS,
    ROCKS,
    Command,
    Recorder,
    algorithm,
    read_features,
    read_raster,
    run,
)
from support import REFERENCE, ROOT

MODELS = ROOT / "plugin" / "models"


@pytest.fixture(scope="module")
def command(tmp_path_factory):
    return Command(tmp_path_factory.mktemp("command"))


def ours():
    return [
        one
        for one in QgsApplication.processingRegistry().algorithms()
        if one.id().startswith("implicitdomains")
    ]


def test_it_unloads_and_reloads(plugin):
    before = sorted(one.id() for one in ours())
    plugin.unload()
    assert not ours()
    plugin.initGui()
    assert sorted(one.id() for one in ours()) == before
    assert "implicitdomainsmodels:map_in_four_steps" in before


def test_everything_has_help():
    for one in QgsApplication.processingRegistry().providerById("implicitdomains").algorithms():
        assert one.shortHelpString()
        assert "geology" in one.tags()
        assert [
            parameter.name() for parameter in one.parameterDefinitions() if not parameter.help()
        ] == []


def test_the_reference_is_current():
    assert (ROOT / "docs" / "algorithms.md").read_text("utf-8") == reference(), (
        "run scripts/regenerate"
    )


def test_the_example_layers_run_as_they_load(project, tmp_path):
    outcrops = load_examples(project)
    layers = {layer.name(): layer for layer in project.mapLayers().values()}
    assert all(layer.isValid() for layer in layers.values())
    assert [entry.label() for entry in outcrops.renderer().categories()] == ROCKS
    tables = {name.upper(): layers[name].id() for name in ("Collars", "Surveys", "Intervals")}
    samples = run("drillholesamples", **tables, CATEGORY_FIELD="rock", OUTPUT=tmp_path / "s.gpkg")[
        "OUTPUT"
    ]
    run(
        "modelsections",
        INPUT=samples,
        CATEGORY_FIELD="rock",
        SECTIONS=layers["Section lines"],
        CELL_SIZE=10,
        TOPOGRAPHY=layers["Topography"],
        ANISOTROPY="fixed",
        DOMAINS=tmp_path / "d.gpkg",
    )
    assert {body["section"] for body in read_features(tmp_path / "d.gpkg")} == {
        "100N",
        "200N",
        "300N",
    }


def output_of(model, label):
    """QGIS 3.22 names a model's outputs after their step; later versions after their label."""
    (name,) = (
        one.name() for one in model.destinationParameterDefinitions() if one.description() == label
    )
    return name


def run_model(command, name, inputs, outputs):
    model = QgsApplication.processingRegistry().algorithmById(f"implicitdomainsmodels:{name}")
    command.run(
        str(MODELS / f"{name}.model3"),
        **inputs,
        **{output_of(model, label): path for label, path in outputs.items()},
    )


def test_the_model_of_four_steps(command, tmp_path):
    files = {"Distances": "d.tif", "Categories": "c.tif", "Domains": "p.gpkg", "Contacts": "l.gpkg"}
    run_model(
        command,
        "map_in_four_steps",
        {"samples": OUTCROPS["INPUT"], "category": "rock"},
        {k: tmp_path / v for k, v in files.items()},
    )
    run("modelplan", **OUTCROPS, ANISOTROPY="fixed", CATEGORIES=tmp_path / "whole.tif")
    chained, whole = (read_raster(tmp_path / name).values for name in ("c.tif", "whole.tif"))
    assert (chained != whole).mean() < 2e-5  # rounding may settle a near tie differently
    assert {body["domain"] for body in read_features(tmp_path / "p.gpkg")} == set(ROCKS)


def test_the_model_from_drillholes(command, tmp_path):
    inputs = {name.lower(): DRILLHOLES[name] for name in ("COLLARS", "SURVEYS", "INTERVALS")}
    files = {"Problems": "p.csv", "Voxels": "v.tif", "Volumes": "v.gpkg", "Sections": "s.gpkg"}
    run_model(
        command,
        "drillholes_to_sections_and_voxels",
        {**inputs, "category": "rock", "lines": EXAMPLES / "section_lines.csv"},
        {k: tmp_path / v for k, v in files.items()},
    )
    (ore,) = (row["volume"] for row in read_features(tmp_path / "v.gpkg") if row["domain"] == "Ore")
    assert ore == pytest.approx(4 / 3 * 3.1416 * 210 * 170 * 32, rel=0.2)
    assert {body["section"] for body in read_features(tmp_path / "s.gpkg")} == {
        "100N",
        "200N",
        "300N",
    }


def test_a_temporary_output_feeds_one_of_qgiss_own_algorithms():
    from qgis.analysis import QgsNativeAlgorithms

    made = run(
        "modelplan", **OUTCROPS, ANISOTROPY="fixed", CELL_SIZE=50, DOMAINS="TEMPORARY_OUTPUT"
    )
    native = QgsNativeAlgorithms()
    native.refreshAlgorithms()
    parameters = {"INPUT": made["DOMAINS"], "FIELD": ["domain"], "OUTPUT": "memory:"}
    results, _ = native.algorithm("dissolve").create().run(parameters, made.context, Recorder())
    assert made.context.getMapLayer(results["OUTPUT"]).featureCount() == len(ROCKS)


@pytest.mark.parametrize(
    ("locale", "word"), [("es_CL", "categor"), ("zh-Hans", "类别"), ("zh", "类别")]
)
def test_the_locale_picks_the_language_of_labels_and_core_errors(plugin, monkeypatch, locale, word):
    english = algorithm("modelplan")
    names = [parameter.name() for parameter in english.parameterDefinitions()]
    monkeypatch.setattr(lifecycle, "catalogue", lambda _: catalogue(locale))
    try:
        plugin.unload()
        plugin.initGui()
        translated = algorithm("modelplan")
        assert word in translated.parameterDefinition("CATEGORY_FIELD").description()
        assert translated.parameterDefinition("KERNEL").options()[:2] == ["linear", "gaussian"]
        assert [parameter.name() for parameter in translated.parameterDefinitions()] == names
        with pytest.raises(QgsProcessingException, match=word) as raised:
            run("modelplan", **OUTCROPS, TARGET="Basalt")
        assert "is not among" not in str(raised.value)
    finally:
        monkeypatch.undo()
        plugin.unload()
        plugin.initGui()


def test_other_locales_stay_in_english():
    assert catalogue("zh_TW") == catalogue("de") == {}


def test_the_commands_of_the_tutorials_run(command, tmp_path):
    (tmp_path / "examples").symlink_to(EXAMPLES)
    names = (
        "tutorial_map",
        "tutorial_sections",
        "tutorial_3d",
        "tutorial_map_sections",
        "structure",
    )
    pages = [ROOT / "docs" / f"{name}.md" for name in names]
    blocks = [
        code
        for page in pages
        for code in re.findall(r"```sh\n(.*?)```", page.read_text("utf-8"), re.DOTALL)
    ]
    script = "\n".join(
        ["set -e", f'qgis_process() {{ command "{command.program}" "$@"; }}', *blocks]
    )
    finished = subprocess.run(
        ["bash", "-c", script],
        cwd=tmp_path,
        env={**command.environment, "PWD": os.fspath(tmp_path)},
        capture_output=True,
        text=True,
    )
    assert finished.returncode == 0, finished.stderr
    for written in re.findall(r'=("\$PWD"/)?([\w.]+\.(?:gpkg|tif|csv|html|obj|vti))', script):
        assert (tmp_path / written[1]).exists(), written[1]


@pytest.mark.parametrize(
    "path",
    [*MODELS.glob("*.model3"), REFERENCE / "drillholes_release_1.model3"],
    ids=lambda p: p.stem,
)
def test_the_designer_accepts_models_that_leave_choices_unset(path):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(path))
    assert model.validate() == (True, [])
