"""Finding a table's columns by the names that people give them."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ..core.errors import InputError, listing
from ..core.translation import tr

# For each role, patterns of simplified names, the most telling first.
USUAL_NAMES = {
    "x": (
        r"x",
        r"(collar|coord|point|utm|mid)?(x|east|easting)(collar|coord|m|ft)?",
        r"(x|east|easting)(mga|utm|amg|local|grid|mine)\w*|(mga|utm|amg)\d*(x|e|east|easting)|este|xc|xcent(re|er|roid)",
        r"lon|long|lng|longitude|longitud",
    ),
    "y": (
        r"y",
        r"(collar|coord|point|utm|mid)?(y|north|northing)(collar|coord|m|ft)?",
        r"(y|north|northing)(mga|utm|amg|local|grid|mine)\w*|(mga|utm|amg)\d*(y|n|north|northing)|norte|yc|ycent(re|er|roid)",
        r"lat|latitude|latitud",
    ),
    "z": (
        r"z",
        r"(collar|coord|point|mid)?(z|rl|elev|elevation)(collar|coord|m|ft)?",
        r"(z|rl|elev|elevation)(mga|utm|amg|ahd|local|grid|mine|masl|asl)\w*|altitude|height|cota|zc|zcent(re|er|roid)",
    ),
    "hole": (
        r"(hole|drillhole|borehole|bh|dh|ddh|well|collar)(id|name|no|nr|num|number|code)",
        r"hole|drillhole|borehole|ddh|well|sondaje|sondeo|taladro|pozo|钻孔号?|孔号",
        r"id|name",
    ),
    "depth": (
        r"at|depth|md|(survey|measured|downhole|station)depth|depth(m|ft)|distance|dist|profundidad",
        r"from|depthfrom",
    ),
    "azimuth": (
        r"az|azi|azim|azm|azimuth?|bearing|brg",
        r"(collar|grid|utm|mga)?(azimuth|azi|az)(grid|utm|mga|deg)?",
    ),
    "dip": (r"dip|(collar)?dip(deg|angle)?|buzamiento", r"inc|incl|inclination|inclinaci.n"),
    "from": (r"(depth|m|samp|geol|int)?from(depth|m|ft)?|desde", r"(depth)?(top|start)(depth)?"),
    "to": (r"(depth|m|samp|geol|int)?to(depth|m|ft)?|hasta", r"(depth)?(bottom|base|end)(depth)?"),
    "section": (r"section(id|name)?", r"name|line"),
    "drawn_on": (r"section(id|name)?",),
    "domain": (r"domains?",),
    "dip_direction": (r"dipdir(ection)?|dipaz(imuth)?|dd", r"azimuth|az"),
    "strike": (r"strike(rhr)?|rumbo",),
    "polarity": (r"polarity|younging|facing",),
    "trend": (r"trend", r"azimuth|az|bearing"),
    "plunge": (r"plunge", r"dip"),
    "left": (r"left|domain[a1]",),
    "right": (r"right|domain[b2]",),
}


def simplified(name: str) -> str:
    return re.sub(r"[\W_]+", "", name.casefold())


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
        found = [column for column in columns if re.fullmatch(pattern, simplified(column))]
        if len(found) > 1:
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
