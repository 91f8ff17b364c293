"""Running algorithms in QGIS, and reading what they write without the plugin's help."""

import json
import os
import shutil
import subprocess
from types import SimpleNamespace

import numpy as np
from osgeo import gdal, ogr
from qgis.core import (
    QgsApplication,
    QgsFeature,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
    QgsVectorLayer,
)
from shapely import wkb
from support import ROOT

EXAMPLES = ROOT / "examples"
OUTCROPS = {"INPUT": str(EXAMPLES / "outcrops.csv"), "CATEGORY_FIELD": "rock", "CRS": "EPSG:32632"}
DRILLHOLES = {
    **{name: EXAMPLES / f"{name.lower()}.csv" for name in ("COLLARS", "SURVEYS", "INTERVALS")},
    "CATEGORY_FIELD": "rock",
    "CRS": "EPSG:32632",
}
ROCKS = ["Alluvium", "Granite", "Limestone", "Sandstone", "Shale"]


class Recorder(QgsProcessingFeedback):
    def __init__(self, cancel_at=None):
        super().__init__()
        self.lines, self.warnings, self.percents = [], [], []
        self.progressChanged.connect(self.percents.append)
        if cancel_at is not None:
            self.progressChanged.connect(lambda percent: percent >= cancel_at and self.cancel())

    def pushInfo(self, text):
        self.lines.append(text)

    def pushWarning(self, text):
        self.lines.append(text)
        self.warnings.append(text)


class Results(dict):
    """An algorithm's outputs, with its `log`, `warnings` and `context`."""


def algorithm(name):
    return QgsApplication.processingRegistry().createAlgorithmById(f"implicitdomains:{name}")


def run(name, feedback=None, **parameters):
    parameters = {
        key: str(value) if isinstance(value, os.PathLike) else value
        for key, value in parameters.items()
    }
    context, feedback, instance = QgsProcessingContext(), feedback or Recorder(), algorithm(name)
    context.setProject(QgsProject.instance())
    unknown = set(parameters) - {
        definition.name() for definition in instance.parameterDefinitions()
    }
    assert not unknown
    accepted, reason = instance.checkParameterValues(parameters, context)
    assert accepted, reason
    results = Results(instance.run(parameters, context, feedback, {}, False)[0])
    results.log, results.warnings, results.context = (
        "\n".join(feedback.lines),
        feedback.warnings,
        context,
    )
    return results


class Command:
    """The real `qgis_process`, with a profile in `folder`."""

    def __init__(self, folder, **environment):
        (folder / "plugins").mkdir()
        (folder / "plugins" / "implicit_domains").symlink_to(ROOT)
        self.folder = folder
        self.program = (
            os.environ.get("QGIS_PROCESS") or shutil.which("qgis_process.bin") or "qgis_process"
        )
        self.environment = {
            **os.environ,
            "QGIS_PLUGINPATH": str(folder / "plugins"),
            "QGIS_CUSTOM_CONFIG_PATH": str(folder / "profile"),
            **environment,
        }
        self.call("plugins", "enable", "implicit_domains").check_returncode()

    def call(self, *arguments):
        return subprocess.run(
            [self.program, *arguments],
            env=self.environment,
            cwd=self.folder,
            capture_output=True,
            text=True,
            timeout=600,
        )

    def attempt(self, name, **parameters):
        name = name if name.endswith(".model3") else f"implicitdomains:{name}"
        return self.call(
            "--json", "run", name, "--", *(f"{key}={value}" for key, value in parameters.items())
        )

    def run(self, name, **parameters):
        finished = self.attempt(name, **parameters)
        assert finished.returncode == 0, finished.stderr
        return json.loads(finished.stdout)["results"]


def memory_layer(kind, fields, rows):
    """Such as ("Point?crs=EPSG:4326", "rock:string", [(WKT, value)])."""
    declared = "&".join(f"field={field}" for field in fields.split())
    layer = QgsVectorLayer(
        f"{kind}{'&' if '?' in kind else '?crs=&'}{declared}", "made up", "memory"
    )
    if "crs=" not in kind:
        layer.setCrs(type(layer.crs())())
    features = []
    for wkt, *values in rows:
        features.append(QgsFeature(layer.fields()))
        features[-1].setAttributes(values)
        if wkt:
            features[-1].setGeometry(QgsGeometry.fromWkt(wkt))
    assert layer.dataProvider().addFeatures(features)[0]
    QgsProject.instance().addMapLayer(layer)
    return layer


def point_layer(points, categories, crs="EPSG:32632"):
    kind = "PointZ" if len(points[0]) == 3 else "Point"
    rows = [
        (f"{kind} ({' '.join(str(float(value)) for value in point)})", str(category))
        for point, category in zip(points, categories)
    ]
    return memory_layer(kind + (f"?crs={crs}" if crs else ""), "rock:string", rows)


def read_features(source):
    """Each feature's attributes, with its Shapely geometry under "shape"."""
    path, _, name = str(source).partition("|layername=")
    dataset = ogr.Open(path)
    rows = []
    for feature in dataset.GetLayerByName(name) if name else dataset.GetLayer(0):
        geometry = feature.GetGeometryRef()
        rows.append(
            {**feature.items(), "shape": geometry and wkb.loads(bytes(geometry.ExportToWkb()))}
        )
    return rows


def read_raster(path):
    """Values are (band, row, column) as stored; `centres` follow a flattened band."""
    dataset = gdal.Open(str(path))
    left, width, _, top, _, height = dataset.GetGeoTransform()
    columns, rows = dataset.RasterXSize, dataset.RasterYSize
    values = np.frombuffer(dataset.ReadRaster(buf_type=gdal.GDT_Float64)).reshape(-1, rows, columns)
    x, y = np.meshgrid(
        left + (np.arange(columns) + 0.5) * width, top + (np.arange(rows) + 0.5) * height
    )
    bands = [dataset.GetRasterBand(index + 1) for index in range(dataset.RasterCount)]

    def at(points, band=0):
        column, row = (
            np.floor((np.asarray(points)[:, :2] - (left, top)) / (width, height)).astype(int).T
        )
        assert min(column.min(), row.min()) >= 0
        return values[band, row, column]

    return SimpleNamespace(
        dataset=dataset,
        values=values,
        at=at,
        centres=np.column_stack([x.ravel(), y.ravel()]),
        bounds=(left, top + rows * height, left + columns * width, top),
        cell=(width, -height),
        bands=[band.GetDescription() for band in bands],
        no_data=bands[0].GetNoDataValue(),
        names=json.loads(dataset.GetMetadataItem("CATEGORIES") or "[]"),
    )


def names_at(categories, points):
    return np.array(["", *categories.names])[categories.at(points).astype(int)]


def logs_of(results):
    """The TRACES of drillholesamples as text by hole, such as "clay 0-40 granite 40-100"."""
    logs = {}
    for row in read_features(results["TRACES"]):
        hole, top, base, _, category, *_ = row.values()
        logs[hole] = f"{logs.get(hole, '')} {category} {round(top, 3):g}-{round(base, 3):g}".strip()
    return logs


def drill(folder, **given):
    """drillholesamples on tables given as text, with rows between slashes or on lines."""
    for name in ("COLLARS", "SURVEYS", "INTERVALS", "GROUPS"):
        if isinstance(given.get(name), str):
            path = folder / f"{name.lower()}.csv"
            path.write_text(given[name].replace(" / ", "\n") + "\n", encoding="utf-8")
            given[name] = path
    outputs = {name: folder / f"{name}.gpkg" for name in ("OUTPUT", "PROBLEMS", "CODES", "TRACES")}
    results = run("drillholesamples", **{"CRS": "EPSG:32632", **outputs, **given})
    traces = read_features(results["TRACES"])
    results.ends = {row["hole"]: row["shape"].coords[-1] for row in traces}
    results.starts = {row["hole"]: row["shape"].coords[0] for row in traces[::-1]}
    return results


def write_dem(path, heights, corner=(499_900, 5_200_300), cell=50, crs="EPSG:32632", unit=""):
    heights = np.asarray(heights, dtype=np.float32)
    dataset = gdal.GetDriverByName("GTiff").Create(
        str(path), *heights.shape[::-1], 1, gdal.GDT_Float32
    )
    dataset.SetGeoTransform((corner[0], cell, 0, corner[1], 0, -cell))
    dataset.SetProjection(crs)
    dataset.GetRasterBand(1).SetUnitType(unit)
    dataset.GetRasterBand(1).WriteRaster(0, 0, *heights.shape[::-1], heights.tobytes())
    return path
