"""The models in plugin/models. `scripts/regenerate` writes them."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
)
from qgis.PyQt.QtCore import QPointF

from ..processing.compat import LINES, TABLES
from ..processing.parameters import kinds

given = QgsProcessingModelChildParameterSource.fromModelParameter
result = QgsProcessingModelChildParameterSource.fromChildOutput


class Builder:
    def __init__(self, name: str, purpose: str, *inputs: Any) -> None:
        self.model = QgsProcessingModelAlgorithm(name)
        self.model.setHelpContent({"ALG_DESC": purpose})
        for index, definition in enumerate(inputs):
            box = QgsProcessingModelParameter(definition.name())
            box.setPosition(QPointF(130 + 230 * index, 50))
            self.model.addModelParameter(definition, box)
        self.model.setParameterOrder([definition.name() for definition in inputs])

    def step(
        self, name: str, place: tuple[int, int], outputs: dict[str, str], **sources: Any
    ) -> None:
        child = QgsProcessingModelChildAlgorithm(f"implicitdomains:{name}")
        child.setChildId(name)
        child.setDescription(child.algorithm().displayName())
        child.setPosition(QPointF(*place))
        for parameter, source in sources.items():
            child.addParameterSources(parameter, [source])
        boxes = {}
        for index, (output, label) in enumerate(outputs.items()):
            boxes[label] = QgsProcessingModelOutput(label, label)
            boxes[label].setChildId(name)
            boxes[label].setChildOutputName(output)
            boxes[label].setPosition(QPointF(place[0] + 150, place[1] + 90 + 45 * index))
        child.setModelOutputs(boxes)
        self.model.addChildAlgorithm(child)
        self.model.updateDestinationParameters()


def four_steps() -> Builder:
    steps = Builder(
        "map_in_four_steps",
        "Signed distances, interpolation, classification and boundaries, as separate steps.",
        kinds.source("samples", "Samples", "Points with a category.", TABLES),
        kinds.field(
            "category",
            "Category field",
            "The rock type or other category.",
            "samples",
            optional=False,
        ),
    )
    flat = QgsProcessingModelChildParameterSource.fromStaticValue(False)
    steps.step(
        "signeddistance",
        (240, 170),
        {},
        INPUT=given("samples"),
        CATEGORY_FIELD=given("category"),
        USE_Z=flat,
    )
    steps.step(
        "interpolate", (240, 290), {"OUTPUT": "Distances"}, INPUT=result("signeddistance", "OUTPUT")
    )
    steps.step(
        "classify", (130, 470), {"OUTPUT": "Categories"}, INPUT=result("interpolate", "OUTPUT")
    )
    steps.step(
        "boundary",
        (540, 470),
        {"OUTPUT": "Domains", "CONTACTS": "Contacts"},
        INPUT=result("interpolate", "OUTPUT"),
    )
    return steps


def drillholes() -> Builder:
    tables = ("collars", "surveys", "intervals")
    steps = Builder(
        "drillholes_to_sections_and_voxels",
        "From collar, survey and interval tables to sections and a voxel model.",
        *(
            kinds.source(
                name, name.capitalize(), f"The table of {name}.", TABLES, optional=name == "surveys"
            )
            for name in tables
        ),
        kinds.field(
            "category",
            "Category field",
            "The rock type or other category.",
            "intervals",
            optional=False,
        ),
        kinds.source("lines", "Section lines", "A section for each line.", LINES),
        kinds.raster("topography", "Topography", "A DEM.", optional=True),
        kinds.number("cell_size", "Voxel size", "When unset, chosen from the data."),
    )
    steps.step(
        "drillholesamples",
        (360, 170),
        {"PROBLEMS": "Problems"},
        CATEGORY_FIELD=given("category"),
        **{name.upper(): given(name) for name in tables},
    )
    samples = result("drillholesamples", "OUTPUT")
    steps.step("fitmodel", (480, 330), {}, INPUT=samples, CATEGORY_FIELD=given("category"))
    fitted = result("fitmodel", "OUTPUT")
    steps.step(
        "modelvoxels",
        (240, 470),
        {"CATEGORIES": "Voxels", "VOLUMES": "Volumes"},
        FITTED_MODEL=fitted,
        TOPOGRAPHY=given("topography"),
        CELL_SIZE=given("cell_size"),
    )
    steps.step(
        "modelsections",
        (780, 470),
        {"DOMAINS": "Sections"},
        FITTED_MODEL=fitted,
        TOPOGRAPHY=given("topography"),
        SECTIONS=given("lines"),
    )
    return steps


def write_models(folder: Path) -> None:
    for steps in (four_steps(), drillholes()):
        if not steps.model.toFile(str(folder / f"{steps.model.name()}.model3")):
            raise OSError(f"Cannot write in {folder}")
