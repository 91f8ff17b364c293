"""Finding a table's columns by the names that people give them."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from typing import Any

from ..core.errors import InputError, listing
from ..core.feedback import Feedback
from ..core.lengths import FOOT, METRE, UNITS, LengthUnit
from ..core.translation import tr

INCLINATION = r"(inc|incl|inclination|inclinaci.n|zenith|deviation|devi|drift)(deg|angle)?"
_LEVEL = r"(z|rl|elev|elevation|level|alt|altitude|tvdss)"
_UNIT_WORDS = {
    **dict.fromkeys(("m", "metre", "metres", "meter", "meters", "metros"), METRE),
    **dict.fromkeys(("masl", "mamsl", "maod", "mod", "mahd", "mrl", "mbgl", "mbgs", "mkb"), METRE),
    **dict.fromkeys(
        (
            "ft",
            "feet",
            "foot",
            "ftus",
            "usft",
            "pies",
            "ftbgs",
            "fbgs",
            "ftbgl",
            "ftbls",
            "ftkb",
            "ftamsl",
        ),
        FOOT,
    ),
    "cm": UNITS["centimetres"],
    "km": UNITS["kilometres"],
}
_SEA_LEVEL = re.compile(r"(m|ft)?(asl|amsl|aod|od|ahd|msl|rl)|(navd|ngvd)\d*|tvdss|subsea")
_DATUM_WORDS = re.compile(rf"{_SEA_LEVEL.pattern}|bgl|bgs|bls|us|in")

# For each role, patterns of simplified names, the most telling first.
USUAL_NAMES = {
    "x": (
        r"x",
        r"(collar|coord|point|utm|mid)?(x|east|easting)(collar|coord|m|ft)?",
        r"(x|east|easting)(mga|utm|amg|local|grid|mine)\w*|(mga|utm|amg)\d*(x|e|east|easting)|este|xc|xcent(re|er|roid)",
        r"(loca|hole)nate",
        r"(loca|hole)locx",
        r"lon|long|lng|longitude|longitud",
    ),
    "y": (
        r"y",
        r"(collar|coord|point|utm|mid)?(y|north|northing)(collar|coord|m|ft)?",
        r"(y|north|northing)(mga|utm|amg|local|grid|mine)\w*|(mga|utm|amg)\d*(y|n|north|northing)|norte|yc|ycent(re|er|roid)",
        r"(loca|hole)natn",
        r"(loca|hole)locy",
        r"lat|latitude|latitud",
    ),
    "z": (
        r"z",
        r"(collar|coord|point|mid)?(z|rl|elev|elevation)(collar|coord|m|ft)?",
        r"(z|rl|elev|elevation)(mga|utm|amg|ahd|local|grid|mine|masl|asl)\w*|altitude|height|cota|zc|zcent(re|er|roid)",
    ),
    "ground": (
        r"(loca|hole)gl|gl|(ground|surface|collar)(level|elev|elevation|height|rl|alt|altitude)|alt",
        r"kb|kbelev(ation)?|datum(elev(ation)?)?|(loca|hole)locz",
    ),
    "hole": (
        r"(hole|drillhole|borehole|bore|bh|dh|ddh|well|collar|loca)(id|name|no|nr|num|number|code)",
        r"hole|drillhole|borehole|ddh|well|uwi|sondaje|sondeo|taladro|pozo|钻孔号?|孔号",
    ),
    "identifier": (r"id|name",),
    "parent": (r"parent(hole|well)?(id|name)?|mother(hole)?(id)?|wedge(d)?from",),
    "hole_length": (
        r"(max|total|final|end|hole|eoh)(depth|length)|td|eoh|(loca|hole)fdep",
        r"depth|length",
    ),
    "depth": (
        r"at|depth|md|(survey|measured|downhole|station)depth|depth(m|ft)|distance|dist|profundidad",
        r"from|depthfrom|horntop",
    ),
    "azimuth": (
        r"az|azi|azim|azm|azimuth?|bearing|brg",
        r"(collar|grid|utm|mga|true|mag)?(azimuth|azi|az)(grid|utm|mga|true|mag|magnetic)?(deg|gon)?|(loca|hole|horn)ornt",
    ),
    "dip": (
        r"dip|(collar)?dip(deg|angle)?|buzamiento|(loca|hole|horn)incl",
        INCLINATION,
        r"plunge",
    ),
    "from": (
        r"(depth|m|samp|geol|int)?from(depth|m|ft)?|desde",
        r"(depth|md|geol)?(to)?(top|start)(depth|md)?",
    ),
    "to": (
        r"(depth|m|samp|geol|int)?to(depth|m|ft)?|hasta",
        r"(depth|md|geol)?(to)?(bottom|bot|base|end)(depth|md)?",
    ),
    "top_elevation": (rf"(top|from|upper|roof){_LEVEL}|{_LEVEL}(of)?(top|from|roof)",),
    "base_elevation": (
        rf"(base|bottom|bot|to|lower|floor){_LEVEL}|{_LEVEL}(of)?(base|bottom|bot|to|floor)",
    ),
    "interval_length": (r"length|len|interval|thickness|thick",),
    "length_unit": (r"(depth|length)?(units|uom)|depthunit",),
    "thickness": (r"thickness|thick|espesor",),
    "category": (
        r"geolgeol",
        r"lith|litho|lithology|lithcode|rock|rocktype|rockcode|unit|formation|domain|litolog.a",
        r"category|class|facies|soil(type|class)?|geology|strat(igraphy)?|岩性",
    ),
    "colour": (r"colou?r(hex|rgb|code)?|(hex|rgb|fill)(colou?r)?|颜色",),
    "red": (r"r|red",),
    "green": (r"g|green",),
    "blue": (r"b|blue",),
    "section": (r"section(id|name)?", r"name|line"),
    "drawn_on": (r"section(id|name)?",),
    "domain": (r"domains?",),
    "dip_direction": (r"dipdir(ection)?|dipaz(imuth)?|dd", r"azimuth|az"),
    "strike": (r"strike(rhr)?|rumbo",),
    "fault": (r"name|fault(name|id)?|falla|断层(名称?)?",),
    "throw": (r"throw|salto",),
    "sealed_by": (r"sealedby",),
    "polarity": (r"polarity|younging|facing",),
    "trend": (r"trend", r"azimuth|az|bearing"),
    "plunge": (r"plunge", r"dip"),
    "left": (r"left|domain[a1]",),
    "right": (r"right|domain[b2]",),
}


def simplified(name: str) -> str:
    return re.sub(r"[\W_]+", "", name.casefold())


def words_of(name: str) -> list[str]:
    return re.findall(r"[^\W_]+", re.sub(r"(?<=[a-z])(?=[A-Z][a-z])", " ", name).casefold())


def counts_from_sea_level(name: str) -> bool:
    """Such as "Top (mAOD)"."""
    return any(map(_SEA_LEVEL.fullmatch, words_of(name)))


def split_unit(name: str) -> tuple[str, LengthUnit | None]:
    """The simplified name without its unit of length, as in "From (ft)" or "mFrom", and that unit."""
    words = words_of(re.sub(r"\(['’]\)|['’]$", " ft", name))
    units = [_UNIT_WORDS[word] for word in words if word in _UNIT_WORDS]
    if units:
        first, *others = [word for word in words if word not in _UNIT_WORDS] or [""]
        return first + "".join(
            word for word in others if not _DATUM_WORDS.fullmatch(word) or word in ("rl", "tvdss")
        ), units[-1]
    # Without a separator only a known word can end in a unit: "bottom" does not.
    stem = r"x|y|z|east|north|easting|northing|rl|elev|elevation|depth|from|to|top|base"
    glued = re.fullmatch(rf"({stem})(m|ft|feet)|(m|ft)(from|to)", simplified(name))
    if glued:
        return glued[1] or glued[4], _UNIT_WORDS[glued[2] or glued[3]]
    return simplified(name), None


def is_usual(column: str, *patterns: str) -> bool:
    spellings = simplified(column), split_unit(column)[0]
    return any(re.fullmatch(pattern, one) for pattern in patterns for one in spellings)


def usual_columns(columns: Sequence[str], *roles: str) -> list[str]:
    """Every column whose name is usual for one of the roles, the most telling first."""
    patterns = [pattern for role in roles for pattern in USUAL_NAMES[role]]
    return list(dict.fromkeys(c for pattern in patterns for c in columns if is_usual(c, pattern)))


def named_column(columns: Sequence[str], name: str, parameter: str) -> str:
    """The column that the user named, forgiving case, spaces and punctuation."""
    for spelling in (str, lambda text: text.strip().casefold(), simplified):
        found = [column for column in columns if spelling(column) == spelling(name)]
        if len(found) == 1:
            return found[0]
    raise InputError(
        tr(
            "{parameter} names the field '{name}', which the table lacks. Use one of: {columns}.",
            parameter=parameter,
            name=name,
            columns=listing(columns, 30),
        )
    )


def usual_column(columns: Sequence[str], role: str, parameter: str) -> str | None:
    """The column whose name is usual for the role, if there is one."""
    for pattern in USUAL_NAMES[role]:
        found = [column for column in columns if is_usual(column, pattern)]
        # A name as it stands goes before one that is usual only without its unit.
        found = [one for one in found if re.fullmatch(pattern, simplified(one))] or found
        if len({split_unit(one)[0] for one in found}) > 1 or (
            len({split_unit(one)[1] for one in found}) < len(found)
        ):
            raise InputError(
                tr(
                    "Several fields could be meant: {columns}. Set {parameter} to one.",
                    columns=listing(found),
                    parameter=parameter,
                )
            )
        if found:
            return found[0]
    return None


def usual_hole_column(
    candidates: Mapping[str, Any], feedback: Feedback, fewest: int = 2
) -> str | None:
    """The first whose names repeat. Points that each have their own are better judged by place."""
    for name, values in candidates.items():
        named = [value for value in values if value not in (None, "") and value == value]
        if fewest <= len(set(named)) < len(named):
            feedback.info(tr("{parameter} is '{name}'.", parameter="HOLE_FIELD", name=name))
            return name
    return None


def require_categories(column: str, roles: Sequence[str], columns: Sequence[str]) -> None:
    """Refuse a category field that is the table's most telling one for another role."""
    taken = [name for role in roles for name in usual_columns(columns, role)[:1]]
    if column in taken:
        raise not_categories(column, [name for name in columns if name not in taken])


def not_categories(column: str, others: Sequence[str]) -> InputError:
    return InputError(
        tr(
            "CATEGORY_FIELD is '{name}', which holds hole names or positions. Pick the field of rock "
            "types or other categories, among: {columns}.",
            name=column,
            columns=listing(others, 30),
        )
    )
