"""Starts real QGIS, without a window and with a profile of its own, and loads the plugin."""

import gc
import os

import implicit_domains
import pytest
from qgis.core import QgsApplication, QgsProject

_KEPT_UNTIL_EXIT = []


@pytest.fixture(scope="session", autouse=True)
def plugin(tmp_path_factory):
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    os.environ["QGIS_CUSTOM_CONFIG_PATH"] = str(tmp_path_factory.mktemp("profile"))
    application = QgsApplication([], False)
    application.initQgis()
    _KEPT_UNTIL_EXIT.append(application)
    loaded = implicit_domains.classFactory(None)
    loaded.initGui()
    yield loaded
    loaded.unload()
    gc.collect()  # a layer that outlives QGIS crashes the interpreter
    application.exitQgis()


@pytest.fixture(autouse=True)
def project(plugin):
    yield QgsProject.instance()
    QgsProject.instance().clear()
