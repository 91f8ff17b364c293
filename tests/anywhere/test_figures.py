"""Figures, read back as SVG and PDF."""

import itertools
import re
from xml.etree import ElementTree

import numpy as np
import pytest
from implicit_domains import InputError, example_file, model_drillholes, model_plan
from implicit_domains.formats.figures.page import Text
from implicit_domains.workflows.outputs import figures
from shapely.geometry import LineString
from support import Log

pytest.importorskip("matplotlib")
pytest.importorskip("geopandas")

LINE = LineString([(-20, 0), (420, 0)])


def site(count, rocks=("clay", "chalk"), seed=0, **settings):
    """Vertical holes near a line, with a level contact at elevation 70."""
    random, names = np.random.RandomState(seed), [f"DH-{number:03}" for number in range(count)]
    x = np.r_[0, random.uniform(0, 400, count - 2), 400]
    collars = {"hole": names, "x": x, "y": random.uniform(-15, 15, count), "z": [100] * count}
    ends = np.round(random.uniform(50, 120, count))
    intervals = {
        "hole": np.repeat(names, 2),
        "from": [0, 30] * count,
        "to": np.c_[np.full(count, 30), ends].ravel(),
        "rock": list(rocks) * count,
    }
    settings = {"sections": LINE, "ratio_vertical": 0.05, "cell_size": 20, **settings}
    return model_drillholes(collars, intervals, "rock", **settings), names, ends


def svg(path):
    root = ElementTree.parse(path).getroot()
    return root, {one.text: one for one in root.iter() if one.tag.endswith("text")}


@pytest.fixture
def pages(monkeypatch):
    """Those that are written, which it lets through."""
    seen, write = [], figures.write_pages
    monkeypatch.setattr(
        figures, "write_pages", lambda path, own, *more: (seen.extend(own), write(path, own, *more))
    )
    return seen


def assert_no_collision(page):
    texts = [mark for mark in page.marks if isinstance(mark, Text) and mark.text.strip()]
    boxes = [page.box(text).shrunk(0.15 * text.size) for text in texts]
    for box in boxes:
        assert 0 < box.left < box.right < page.width and 0 < box.top < box.bottom < page.height
    for (one, a), (other, b) in itertools.combinations(zip(texts, boxes), 2):
        apart = a.right <= b.left or b.right <= a.left or a.bottom <= b.top or b.bottom <= a.top
        assert apart, (one.text, other.text)


@pytest.mark.parametrize(("count", "paper"), [(5, "A4"), (40, "A4"), (100, "A3")])
def test_every_hole_is_named_and_no_labels_collide(tmp_path, pages, count, paper):
    log = Log()
    _, names, _ = site(count, figure=tmp_path / "f.svg", paper=paper, feedback=log)
    written = " ".join(svg(tmp_path / "f.svg")[1])
    assert [name for name in names if name not in written] == []
    assert "no room" not in log.text
    assert_no_collision(*pages)


def test_the_axes_measure_what_the_stated_scale_says(tmp_path):
    _, _, ends = site(5, figure=tmp_path / "f.svg", scale=2000, exaggeration=2, title="Quarry")
    root, texts = svg(tmp_path / "f.svg")
    assert (root.get("width"), root.get("height")) == ("420mm", "297mm")
    assert {"Quarry", "Elevation (m)", f"{ends[0]:g}"} <= set(texts)
    assert re.search(r"1:2\D?000.*Vertical exaggeration × 2", " ".join(texts))
    ticks = [one for one in root.iter() if one.get("text-anchor") == "end" and one.text.isdigit()]
    levels, heights = np.array([(float(one.text), float(one.get("y"))) for one in ticks]).T
    assert len(levels) > 2
    assert np.diff(heights) / np.diff(levels) == pytest.approx(-2 * 1000 / 2000, abs=0.01)


def test_a_scale_that_cannot_fit_is_refused(tmp_path):
    with pytest.raises(InputError, match="SCALE"):
        site(5, figure=tmp_path / "f.pdf", scale=100)
    assert not list(tmp_path.iterdir())


def test_names_stay_text_and_take_the_given_colours(tmp_path):
    rocks = ("<b>砂岩 & co", "известняк")
    site(5, rocks, figure=tmp_path / "f.svg", colours={rocks[0]: "#123456", rocks[1]: "1,2,3"})
    root, texts = svg(tmp_path / "f.svg")
    assert set(rocks) <= set(texts)
    assert {"#123456", "#010203"} <= {one.get("fill") for one in root.iter()}


def test_a_pdf_has_a_page_for_each_section_and_bends_are_marked(tmp_path, pages):
    chosen = [["DH-000", "DH-002", "DH-004"], ["DH-001", "DH-003"]]
    site(5, sections=None, section_holes=chosen, figure=tmp_path / "f.pdf")
    assert len(re.findall(rb"/Type /Page\b", (tmp_path / "f.pdf").read_bytes())) == 2
    texts = [mark.text for mark in pages[0].marks if isinstance(mark, Text)]
    assert "Bend, with the new azimuth" in texts
    for page in pages:
        assert_no_collision(page)


def test_traces_hold_the_logs_where_they_were_drilled():
    result, names, ends = site(5)
    first = result.sections.traces.set_index("hole").loc[names[0]]
    assert first["domain"].tolist() == ["clay", "chalk"]
    assert first.total_bounds == pytest.approx([20, 100 - ends[0], 20, 100])
    clay = result.sections.domains.query("domain == 'clay'")
    assert clay.total_bounds[[1, 3]] == pytest.approx([70, 100], abs=1)


def test_a_map_has_its_figure(tmp_path, pages):
    settings = {"crs": 32632, "anisotropy": "fixed", "cell_size": 20}
    model_plan(example_file("outcrops.csv"), "rock", figure=tmp_path / "m.svg", **settings)
    assert {"Geological map", "Granite", "Shale", "N"} <= set(svg(tmp_path / "m.svg")[1])
    assert_no_collision(*pages)
