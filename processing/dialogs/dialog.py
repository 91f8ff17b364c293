"""QGIS's own dialog, with its choices in the user's words and its layers picked."""

from __future__ import annotations

from importlib import import_module
from typing import Any

from qgis.core import QgsProject
from qgis.PyQt.QtWidgets import QComboBox

from ...core.translation import tr
from .guesses import guesses


def dialog_for(algorithm: Any, parent: Any) -> Any:
    """None, for QGIS to make the plain one, where it keeps that dialog elsewhere."""
    try:
        make = import_module("processing.gui.AlgorithmDialog").AlgorithmDialog
    except (ImportError, AttributeError):
        return None
    iface = import_module("qgis.utils").iface
    dialog = make(algorithm.create(), False, iface.mainWindow() if iface else parent)
    words = _words()
    for name, wrapper in dialog.mainWidget().wrappers.items():
        box = (
            wrapper.wrappedWidget()
            if algorithm.parameterDefinition(name).type() == "enum"
            else None
        )
        if isinstance(box, QComboBox):
            for row in range(box.count()):
                box.setItemText(row, words.get(box.itemData(row), box.itemText(row)))
    layers = QgsProject.instance().layerTreeRoot().findLayers()
    active = iface.activeLayer() if iface else None
    dialog.setParameters(guesses(algorithm, [active, *(node.layer() for node in layers)]))
    return dialog


def _words() -> dict[str, str]:
    """For the options, which scripts give by name."""
    return {
        "auto": tr("Automatic"),
        "none": tr("None"),
        "metres": tr("Metres"),
        "feet": tr("Feet"),
        "centimetres": tr("Centimetres"),
        "kilometres": tr("Kilometres"),
        "point": tr("Decimal point"),
        "comma": tr("Decimal comma"),
        "down_positive": tr("Positive is down"),
        "down_negative": tr("Negative is down"),
        "from_vertical": tr("From the vertical"),
        "grid": tr("Grid north"),
        "true": tr("True north"),
        "depths": tr("Depths"),
        "elevations": tr("Elevations"),
        "overlaid": tr("Overlaid"),
        "stacked": tr("One below another"),
        "side_by_side": tr("Side by side"),
        "slice": tr("Slice one 3D model"),
        "project": tr("Project, and model in 2D"),
        "plan": tr("Plan levels"),
        "east_west": tr("East–west sections"),
        "north_south": tr("North–south sections"),
        "letter": tr("US Letter"),
        "tabloid": tr("Tabloid (11 × 17 in)"),
        "fixed": tr("Fixed"),
        "global": tr("Global"),
        "local": tr("Local"),
        "partitioned": tr("Partitioned"),
        "inferred": tr("Inferred"),
        "isotropic": tr("No direction"),
        "constant": tr("Constant"),
        "linear": tr("Linear"),
        "quadratic": tr("Quadratic"),
        "cubic": tr("Cubic"),
        "gaussian": tr("Gaussian"),
        "spherical": tr("Spherical"),
        "exponential": tr("Exponential"),
        "multiquadric": tr("Multiquadric"),
        "inverse_multiquadric": tr("Inverse multiquadric"),
        "thin_plate": tr("Thin plate"),
        "sample": tr("By sample"),
        "hole": tr("By hole"),
        "block": tr("By block"),
        "signed_distance": tr("Signed distance"),
        "indicator": tr("Indicator"),
    }
