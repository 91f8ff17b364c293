"""Run inside the QGIS window by test_window.py. It does what a new user would, and notes what it sees."""

import json
import os
import sys
import time
import traceback
from pathlib import Path

from qgis import processing, utils
from qgis._3d import QgsRuleBased3DRenderer
from qgis.core import (
    QgsApplication,
    QgsFeature,
    QgsGeometry,
    QgsLayoutExporter,
    QgsMapRendererSequentialJob,
    QgsMarkerSymbol,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsVectorLayerUtils,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QSize, QTimer, QUrl
from rendering import sections_drawn

FOLDER, iface, project, seen = (
    Path(os.environ["SESSION_FOLDER"]),
    utils.iface,
    QgsProject.instance(),
    {},
)


def until(condition, seconds=400):
    end = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < end, "waited in vain"
        yield


def picture(name, widget=None):
    yield
    yield from until(lambda: not iface.mapCanvas().isDrawing())
    yield
    (widget or iface.mainWindow()).grab().save(str(FOLDER / f"{name}.png"))


def menu(text):
    (ours,) = (
        one.menu() for one in iface.pluginMenu().actions() if one.text() == "Implicit Domains"
    )
    next(one for one in ours.actions() if one.text() == text).trigger()


def plugin():
    return utils.plugins["implicit_domains"]


def colour_at(x, y):
    settings = iface.mapCanvas().mapSettings()
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    pixel = settings.mapToPixel().transform(x, y)
    return job.renderedImage().pixelColor(int(pixel.x()), int(pixel.y())).name()


def domain_at(layer, x, y, section=None):
    point = QgsGeometry.fromWkt(f"Point ({x} {y})")
    found = (one for one in layer.getFeatures() if section is None or one["section"] == section)
    return next(one["domain"] for one in found if one.geometry().contains(point))


def tree(node):
    return [node.name(), node.itemVisibilityChecked(), [tree(child) for child in node.children()]]


def run_dialog(name, **changes):
    dialog = processing.createAlgorithmDialog(f"implicitdomains:{name}")
    dialog.resize(QSize(900, 900))
    dialog.show()
    given = dialog.createProcessingParameters()
    seen[f"{name} picked"] = {
        key: project.mapLayer(given[key]).name() if project.mapLayer(given[key]) else given[key]
        for key in ("INPUT", "COLLARS", "SURVEYS", "INTERVALS", "CATEGORY_FIELD")
        if given.get(key)
    }
    box = dialog.mainWidget().wrappers["MAP_UNIT"].wrappedWidget()
    seen["choice"] = [box.currentText(), given["MAP_UNIT"]]
    seen["help"] = QUrl(dialog.algorithm().helpUrl()).toLocalFile()
    seen["help text"] = Path(seen["help"]).read_text("utf-8")
    dialog.setParameters(changes)
    yield from picture(f"{name}_dialog", dialog)
    count = plugin().panel.runs.count()
    dialog.runButton().click()
    yield from until(lambda: plugin().panel.runs.count() > count and dialog.runButton().isEnabled())
    yield
    dialog.close()


def draw(button, shape, **values):
    plugin().panel.buttons[button].click()
    layer = iface.activeLayer()
    assert layer.isEditable() and iface.actionAddFeature().isChecked()
    given = {layer.fields().indexOf(name): value for name, value in values.items()}
    context = layer.createExpressionContext()
    layer.addFeature(
        QgsFeature(
            QgsVectorLayerUtils.createFeature(layer, QgsGeometry.fromWkt(shape), given, context)
        )
    )
    return layer


def update():
    button = plugin().panel.buttons["update"]
    button.click()
    yield from until(button.isEnabled)
    seen.setdefault("messages", []).extend(one.text() for one in iface.messageBar().items())
    iface.messageBar().clearWidgets()


def session():
    iface.mainWindow().resize(1500, 950)
    yield from until(lambda: "implicit_domains" in utils.plugins)
    menu("Load example data")
    panel = plugin().panel
    yield from run_dialog("modeldrillholes", CELL_SIZE=os.environ.get("SESSION_CELLS"))
    result = panel.result()
    seen["tree"] = tree(result.group())
    extent = iface.mapCanvas().extent()
    seen["in view"] = extent.contains(result.section_extent()) and extent.width() < 2000
    seen["shown"] = [[sections_drawn(layer) for layer in result.on_sections]]
    for _ in range(3):  # from the last, which has most holes, round to the third
        panel.buttons["next"].click()
    seen["shown"].append([sections_drawn(layer) for layer in result.on_sections])
    yield from picture("section")

    domains, volumes = result.layer("DOMAINS"), result.layer("VOLUMES")
    figure = Path(result.run.files["FIGURE"])

    def state():
        ore = next(one["volume"] for one in volumes.getFeatures() if one["domain"] == "Ore")
        return [
            domain_at(domains, 740, 150, "C"),
            colour_at(742, 143),
            ore,
            figure.stat().st_mtime_ns,
        ]

    seen["states"], seen["totals"] = (
        [state()],
        [sum(one["voxels"] for one in volumes.getFeatures())],
    )
    control = draw(
        "control", "Polygon ((700 125, 765 125, 765 175, 700 175, 700 125))", domain="Ore"
    )
    draw("contact", "LineString (5 315, 70 310)", left="Shale", right="Limestone")
    yield from update()
    yield from picture("updated")
    project.layerTreeRoot().findLayer(control).setItemVisibilityChecked(False)
    seen["states"].append(state())
    seen["totals"].append(sum(one["voxels"] for one in volumes.getFeatures()))
    seen["about the contact"] = [domain_at(domains, 45, z, "C") for z in (330, 316, 308)]
    seen["shown"].append([sections_drawn(layer) for layer in (domains, result.layer("TRACES"))])

    surfaces = result.layer("SURFACES")

    def in_3d():
        assert surfaces.renderer3D().type() == "rulebased"
        # QGIS 3.44 hands it back as its base class.
        renderer = sip.cast(surfaces.renderer3D(), QgsRuleBased3DRenderer)
        return [rule.description() for rule in renderer.rootRule().children()]

    seen["in 3D"] = [in_3d()]
    node = project.layerTreeRoot().findLayer(surfaces)
    legend = iface.layerTreeView().layerTreeModel().layerLegendNodes(node)
    next(one for one in legend if one.data(0) == "Gravel").setData(0, 10)  # untick it
    seen["in 3D"].append(in_3d())

    panel.buttons["layout"].click()
    (layout,) = project.layoutManager().layouts()
    settings = QgsLayoutExporter.PdfExportSettings()
    settings.textRenderFormat = type(settings.textRenderFormat)(1)  # as text
    QgsLayoutExporter.exportToPdf(layout.atlas(), str(FOLDER / "atlas.pdf"), settings)
    for designer in iface.openLayoutDesigners():
        designer.close()

    outcrops = project.mapLayersByName("Outcrops")[0]
    outcrops.renderer().updateCategorySymbol(1, QgsMarkerSymbol.createSimple({"color": "#c0507a"}))
    yield from run_dialog("modelplan", ANISOTROPY="fixed", DOMAINS=output_file("map.gpkg"))
    result = panel.result()
    order = [node.layer() for node in project.layerTreeRoot().findLayers()]
    seen["samples on top"] = all(order.index(outcrops) < order.index(one) for one in result.layers)
    categories = result.layer("DOMAINS").renderer().categories()
    seen["granite"] = categories[1].symbol().color().name()
    seen["map"] = [domain_at(result.layer("DOMAINS"), 499_850, 5_199_850)]
    draw(
        "control",
        "Polygon ((499750 5199750, 499950 5199750, 499950 5199950, 499750 5199950, 499750 5199750))",
        domain="Granite",
    )
    yield from update()
    seen["map"].append(domain_at(result.layer("DOMAINS"), 499_850, 5_199_850))
    yield from picture("map")
    draw("fault", "LineString (501400 5199700, 501500 5202300)")
    yield from update()
    contacts = result.layer("CONTACTS")
    seen["faulted contacts"] = ["fault" in contacts.fields().names(), contacts.featureCount() > 0]
    project.clear()
    yield
    utils.unloadPlugin("implicit_domains")
    seen["providers left"] = [
        one.id()
        for one in QgsApplication.processingRegistry().providers()
        if "implicit" in one.id()
    ]


def output_file(name):
    return QgsProcessingOutputLayerDefinition(str(FOLDER / name), project)


def advance():
    try:
        next(steps)
        QTimer.singleShot(100, advance)
        return
    except StopIteration:
        pass
    except Exception:
        note_error()
    (FOLDER / "seen.json").write_text(json.dumps(seen), "utf-8")
    os._exit(0)


def note_error(*error):
    seen.setdefault("errors", []).append(
        "".join(traceback.format_exception(*error)) if error else traceback.format_exc()
    )


sys.excepthook = note_error
steps = session()
QTimer.singleShot(500, advance)
