"""The layers of one run in the project: their group, and which section they show."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass
from typing import Any

from qgis.core import QgsExpression, QgsFeatureRequest, QgsLayerTreeGroup, QgsRectangle

from ..core.translation import tr
from ..processing.outputs.runs import OUTPUT, RUN, Run
from ..processing.outputs.section_styles import NAMES, show_section, shown_section
from ..processing.outputs.solid_styles import SOLID

GROUP = "implicit_domains/group"  # a custom property of groups: the run's id, and the part
# From the top of the legend down. Other layers go between the lines and the polygons.
_ORDER = (
    *(
        "DRAWN_CONTACTS",
        "DRAWN_CONTROL",
        "DRAWN_FAULTS",
        "SAMPLES",
        "TRACES",
        "FRAME",
        "SECTION_LINES",
        "TRACES_3D",
    ),
    *(
        "CONTOURS",
        "CONTACTS",
        "THICKNESS",
        "",
        "DOMAINS",
        "DOMAINS_3D",
        "SURFACES",
        "CATEGORIES",
        "DISTANCES",
    ),
    *("VOLUMES", "PROBLEMS", "CODES"),
)


@dataclass
class Result:
    """`run` is None for sections that were opened from files."""

    project: Any
    run: Run | None
    layers: list[Any]

    @property
    def id(self) -> str:
        return self.run.id if self.run else ""

    @property
    def title(self) -> str:
        group = self.group()
        return str(group.name()) if group is not None else tr("Sections")

    @property
    def on_sections(self) -> list[Any]:
        return [layer for layer in self.layers if layer.customProperty(NAMES)]

    @property
    def on_map(self) -> list[Any]:
        return [one for one in self.layers if one.isSpatial() and not one.customProperty(NAMES)]

    @property
    def sections(self) -> list[str]:
        names = (name for layer in self.on_sections for name in layer.customProperty(NAMES))
        return list(dict.fromkeys(names))

    @property
    def shown(self) -> str:
        return next(map(shown_section, self.on_sections), "")

    @property
    def busiest(self) -> str:
        """The section that has most of the logs."""
        traces = self.layer("TRACES")
        counts = Counter(one["section"] for one in (() if traces is None else traces.getFeatures()))
        return max(self.sections, key=counts.__getitem__)

    @property
    def is_emptied(self) -> bool:
        """Temporary layers lose their features when the project is closed."""
        domains = self.layer("DOMAINS")
        return (
            domains is not None
            and domains.providerType() == "memory"
            and not domains.featureCount()
        )

    @property
    def top(self) -> float:
        """About the highest elevation in its 3D layers."""
        solids = [layer for layer in self.layers if layer.customProperty(SOLID)]
        firsts = (one.geometry().vertexAt(0).z() for layer in solids for one in layer.getFeatures())
        return max(firsts, default=0.0)

    def layer(self, output: str) -> Any:
        return next((one for one in self.layers if one.customProperty(OUTPUT) == output), None)

    def group(self, part: str = "") -> Any:
        groups = self.project.layerTreeRoot().findGroups(True)
        return next((one for one in groups if one.customProperty(GROUP) == self.id + part), None)

    def show(self, section: str) -> None:
        for layer in (*self.on_sections, self.layer("SECTION_LINES")):
            if layer is not None:
                show_section(layer, section)

    def tick(self, part: str) -> None:
        """Sections have coordinates of their own, which may fall on the map or on other sections."""
        for group in self.project.layerTreeRoot().findGroups(True):
            key = str(group.customProperty(GROUP) or "")
            if key == self.id + part:
                group.setItemVisibilityCheckedParentRecursive(True)
            elif key.endswith("/sections") or (key.endswith("/map") and part == "/sections"):
                group.setItemVisibilityChecked(False)

    def section_extent(self) -> QgsRectangle:
        test = QgsExpression.createFieldEqualityExpression("section", self.shown)
        extent = QgsRectangle()
        extent.setMinimal()
        for layer in self.on_sections:
            for feature in layer.getFeatures(QgsFeatureRequest().setFilterExpression(test)):
                extent.combineExtentWith(feature.geometry().boundingBox())
        return extent

    def place(self, layer: Any) -> None:
        """Move a layer that has just been loaded into the run's group."""
        part = ""
        if self.sections and layer.isSpatial():
            part = "/sections" if layer.customProperty(NAMES) else "/map"
        group, old = self._made_group(part), self.project.layerTreeRoot().findLayer(layer)
        above = [
            node
            for node in group.children()
            if isinstance(node, QgsLayerTreeGroup) or _rank(node.layer()) <= _rank(layer)
        ]
        node = group.insertLayer(len(above), layer)
        if old is not None:
            old.parent().removeChildNode(old)
        output = layer.customProperty(OUTPUT)
        node.setExpanded(output in ("DOMAINS", "SURFACES", "OUTPUT", "ENVELOPES"))
        node.setItemVisibilityChecked(not self._is_redundant(output))

    def _is_redundant(self, output: str) -> bool:
        """Whether it would only hide or blur another layer of the run."""
        better = {"SAMPLES": "TRACES", "CATEGORIES": "DOMAINS", "DISTANCES": "DOMAINS"}
        other = self.layer(better[output]) if output in better else None
        return other is not None and other.featureCount() > 0

    def _made_group(self, part: str) -> Any:
        if self.group(part) is not None:
            return self.group(part)
        if part:
            name = tr("Sections") if part == "/sections" else tr("Map and 3D")
            group = self._made_group("").insertGroup(
                0 if part == "/sections" or self.group("/sections") is None else 1, name
            )
        else:
            parent, row = self._below_samples()
            group = parent.insertGroup(row, self._new_title())
        group.setCustomProperty(GROUP, self.id + part)
        return group

    def _below_samples(self) -> tuple[Any, int]:
        root, given = self.project.layerTreeRoot(), self.run.parameters if self.run else {}
        node = root.findLayer(str(given.get("INPUT") or given.get("COLLARS")))
        if node is None or not node.layer().isSpatial() or hasattr(node.layer(), "bandCount"):
            return root, 0
        while node.parent() is not root:
            node = node.parent()
        return root, root.children().index(node) + 1

    def _new_title(self) -> str:
        title = self.run.title if self.run else ""
        taken = [group.name() for group in self.project.layerTreeRoot().findGroups(True)]
        numbered = (f"{title} {number}" for number in range(2, len(taken) + 2))
        return next(one for one in (title, *numbered) if one not in taken)


def results_in(project: Any) -> list[Result]:
    found: dict[str, Result] = {}
    for layer in project.mapLayers().values():
        run = Run.of(layer)
        if layer.isValid() and (run or layer.customProperty(NAMES)):
            found.setdefault(run.id if run else "", Result(project, run, [])).layers.append(layer)
    return list(found.values())


def forget_overwritten(result: Result) -> None:
    """An earlier run whose files this one has replaced must not be updated over them."""
    sources = {layer.source() for layer in result.layers}
    for other in results_in(result.project):
        if other.id != result.id and any(layer.source() in sources for layer in other.layers):
            for layer in other.layers:
                layer.removeCustomProperty(RUN)


def _rank(layer: Any) -> int:
    output = layer.customProperty(OUTPUT) if layer else ""
    return _ORDER.index(output if output in _ORDER else "")
