"""What leaves for other programs, read back by those programs' own libraries."""

import json
import os
import re
import shutil
import subprocess
from html import unescape

import numpy as np
import pytest
import trimesh
from implicit_domains import DomainModel, Grid, InputError, model_sections, model_voxels
from shapely.geometry import LineString
from support import read_csv, stack

rasterio, omf, ezdxf = map(pytest.importorskip, ("rasterio", "omf", "ezdxf"))
CORNER = np.array([500_000, 5_200_000, -100])
# A box in one corner, of a different size along each axis: no flip or swap leaves it in place.
SIZE, BOX = np.array([120, 100, 80]), np.array([40, 60, 20])
BODY = "Grès/花岗 5% </script><img src=x onerror=document.title=1>"
LIMITS = {
    "extent": (*CORNER[:2], *(CORNER + SIZE)[:2]),
    "z_min": -100,
    "z_max": -20,
    "ground": "none",
}
COLOURS = {BODY: "#ff0000", "host": "#0000ff"}


def is_body(points):
    return (points - CORNER < BOX).all(axis=1)


def is_clear(points):
    """Away from the body's rounded edges."""
    return np.abs((points - CORNER - BOX).max(axis=1)) > 4


@pytest.fixture(scope="module")
def model():
    points = Grid(CORNER, CORNER + SIZE, (12, 10, 16)).centres()
    holes = np.tile([f"H{number}" for number in range(120)], 16)
    return DomainModel(anisotropy="fixed").fit(
        points, np.where(is_body(points), BODY, "host"), holes=holes
    )


@pytest.fixture(scope="module", params=[0, 30])
def made(model, request, tmp_path_factory):
    folder = tmp_path_factory.mktemp("exports")
    names = {
        "blocks": "b.csv",
        "categories": "c.tif",
        "surfaces_dxf": "s.dxf",
        "omf": "m.omf",
    }
    files = {key: folder / name for key, name in names.items()}
    settings = {"cell_size": 10, "cell_height": 5, "rotation": request.param, "block_shares": True}
    return model_voxels(model, **LIMITS, **settings, colours=COLOURS, **files), files, request.param


def test_blocks_lie_along_the_rotation_and_their_shares_add_up(made):
    voxels, files, rotation = made
    table = read_csv(files["blocks"])
    places, shares = stack(table, *"xyz"), stack(table, f"share_{BODY}", "share_host")
    named = (table["domain"] != "") & is_clear(places)
    assert ((table["domain"] == BODY) == is_body(places))[named].all()
    steps = np.diff(places[:, :2], axis=0)
    along = np.median(steps, axis=0)
    assert np.degrees(np.arctan2(*along)) == pytest.approx(90 + rotation)
    np.testing.assert_allclose(shares.sum(axis=0) * 500, voxels.volumes.volume, rtol=0.01)
    np.testing.assert_allclose(voxels.volumes.volume.sum(), SIZE.prod(), rtol=0.01)
    assert (shares[is_body(places) & named & (shares.sum(axis=1) > 0.99), 0] > 0.5).all()


def test_turned_slices_are_in_place(made):
    with rasterio.open(made[1]["categories"]) as raster:
        codes = raster.read(1)
        rows, columns = np.nonzero(codes)
        places = np.c_[np.transpose(raster.xy(rows, columns)), np.full(len(rows), -97.5)]
    assert ((codes[rows, columns] == 1) == is_body(places))[
        np.abs(places[:, :2] - CORNER[:2] - BOX[:2]).min(axis=1) > 4
    ].all()
    assert len(rows) == pytest.approx(120, abs=3)


def layer_name(entity):
    return ezdxf.decode_dxf_unicode(entity.dxf.layer)


def test_dxf_has_a_closed_solid_on_a_layer_for_each_domain(made):
    drawing = ezdxf.readfile(made[1]["surfaces_dxf"])
    assert not drawing.audit().errors
    faces = [
        one
        for one in drawing.modelspace().query("3DFACE")
        if layer_name(one).startswith("Grès_花岗 5%")
    ]
    corners = np.array([[one.dxf.vtx0, one.dxf.vtx1, one.dxf.vtx2] for one in faces]) - CORNER
    solid = trimesh.Trimesh(**trimesh.triangles.to_kwargs(corners))
    assert solid.is_volume
    np.testing.assert_allclose(solid.bounds, [[0, 0, 0], BOX], atol=1.5)
    assert solid.volume == pytest.approx(made[0].volumes.volume[0], rel=0.01)
    assert ezdxf.colors.aci2rgb(drawing.layers.get("host").color) == (0, 0, 255)


def test_sections_as_dxf_are_in_their_true_position(model, tmp_path):
    line = LineString(CORNER[:2] + np.array([(0, 25), (120, 25)]))
    model_sections(
        model, line, z_min=-100, z_max=-20, ground="none", sections_dxf=tmp_path / "s.dxf"
    )
    rings = ezdxf.readfile(tmp_path / "s.dxf").modelspace().query("POLYLINE")
    (body,) = [one for one in rings if layer_name(one) != "host"]
    assert body.is_closed and body.is_3d_polyline
    points = np.array(list(body.points())) - CORNER
    np.testing.assert_allclose(
        [points.min(axis=0), points.max(axis=0)], [(0, 25, 0), (40, 25, 20)], atol=1
    )


def test_omf_has_the_solids_the_blocks_and_the_holes(made):
    project = omf.OMFReader(str(made[1]["omf"])).get_project()
    assert project.validate()
    body, _, blocks, holes = project.elements
    assert (body.name, tuple(body.color)) == (BODY, (255, 0, 0))
    solid = trimesh.Trimesh(
        np.array(body.geometry.vertices.array) - CORNER, body.geometry.triangles.array
    )
    assert solid.is_volume
    np.testing.assert_allclose(solid.bounds, [[0, 0, 0], BOX], atol=1.5)

    grid, domains = blocks.geometry, blocks.data[0]
    along = [np.cumsum(one) - one / 2 for one in (grid.tensor_u, grid.tensor_v, grid.tensor_w)]
    offsets = np.stack(np.meshgrid(*along, indexing="ij"), axis=-1).reshape(-1, 3)
    places = np.array(grid.origin) + offsets @ np.array([grid.axis_u, grid.axis_v, grid.axis_w])
    indices = np.array(domains.array.array)
    assert domains.legends[0].values.array[0] == BODY
    assert ((indices == 0) == is_body(places))[(indices >= 0) & is_clear(places)].all()
    assert (np.array(blocks.data[1].array.array)[indices == 0] > 0.1).all()

    ends = np.array(holes.geometry.vertices.array)[holes.geometry.segments.array]
    logged = np.array(holes.data[0].legends[0].values.array)[holes.data[0].array.array]
    assert ((logged == BODY) == is_body(ends.mean(axis=1))).all()
    assert len(set(holes.data[1].array.array)) == 120


# Looks at the page as a user would: it only sends events, and reads the picture.
VISIT = """<script>
const seen = {}, stage = document.querySelector("main"), picture = document.getElementById("scene");
function look(name) {
  const copy = Object.assign(document.createElement("canvas"), {width: 300, height: 300}).getContext("2d");
  copy.drawImage(picture, 0, 0, 300, 300);
  const data = copy.getImageData(0, 0, 300, 300).data, red = [];
  for (let at = 0; at < 90000; at++) if (data[4 * at] > 100 && data[4 * at + 2] < 20) red.push(at);
  const mean = (part) => red.reduce((sum, at) => sum + part(at), 0) / red.length;
  seen[name] = [red.length, mean((at) => at % 300), mean((at) => at / 300)];
}
function set(id, value) {
  document.getElementById(id).value = value;
  document.getElementById(id).dispatchEvent(new Event("input", {bubbles: true}));
}
const drag = (x, y) =>
  stage.dispatchEvent(new PointerEvent("pointermove", {buttons: 1, movementX: x, movementY: y}));
const boxes = [...document.querySelectorAll("#legend label")];
const tick = (text) => boxes.find((one) => one.textContent.trim() == text).firstChild.click();
tick("Holes"); set("cut", "none"); drag(68, 999); look("from above");
tick("host"); look("without the host");
drag(0, -236); look("from the south");
tick("host"); set("cut", "eastWest"); look("cut through it");
set("position", 0.5); look("cut past it");
seen.names = boxes.map((one) => one.textContent.trim());
seen.images = document.images.length;
document.body.textContent = "SEEN" + JSON.stringify(seen) + "SEEN";
</script>"""


@pytest.mark.skipif(not shutil.which("chromium"), reason="Chromium is not installed")
def test_the_viewer_rotates_hides_and_cuts_in_a_real_browser(model, tmp_path):
    model_voxels(model, **LIMITS, cell_size=10, colours=COLOURS, viewer=tmp_path / "v.html")
    page = (tmp_path / "v.html").read_text("utf-8")
    assert not re.search(r"https?:", page)
    (tmp_path / "visit.html").write_text(page + VISIT, "utf-8")
    offline = "disable-quic no-first-run disable-background-networking disable-component-update disable-sync"
    flags = [
        *offline.split(),
        "headless",
        "use-angle=swiftshader",
        "enable-unsafe-swiftshader",
        "dump-dom",
    ]
    flags += [
        "window-size=1000,800",
        f"user-data-dir={tmp_path / 'profile'}",
        *["no-sandbox"] * (os.geteuid() == 0),
    ]
    command = ["chromium", *(f"--{flag}" for flag in flags), (tmp_path / "visit.html").as_uri()]
    shown = subprocess.run(command, capture_output=True, text=True, timeout=120).stdout
    seen = json.loads(unescape(shown.split("SEEN")[1]))
    assert BODY in seen["names"] and seen["images"] == 0
    assert seen["from above"][0] < 20 and seen["cut past it"][0] == 0
    count, right, down = seen["without the host"]
    assert count > 1000 and right < 100 and down > 165  # in the south-west
    for view in ("from the south", "cut through it"):
        count, right, down = seen[view]
        assert count > 500 and right < 100 and down > 185  # low in the west


def test_a_wrong_ending_is_refused_before_the_work(model, tmp_path):
    with pytest.raises(InputError, match=r"OMF cannot be a '\.dxf' file"):
        model_voxels(model, omf=tmp_path / "m.dxf")
    with pytest.raises(InputError, match="SURFACE_TOLERANCE cannot be negative"):
        model_voxels(model, surfaces=True, surface_tolerance=-1)
