"""Which colour each category has in this run."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence

from ...core.errors import listing
from ...core.samples.categories import matching, rest_name
from ...core.translation import tr
from ...formats.code_tables import colours_in
from ...formats.colours import REST, Colours, colours_of
from ...formats.input_table import InputTable
from ..job import Job


def settle(
    job: Job,
    categories: Sequence[str],
    target: str | None = None,
    earlier: Iterable[tuple[str, str]] = (),
) -> None:
    """COLOURS goes before the input layer's own, and those before a fitted model's `earlier` ones."""
    table = _read_table(job)
    chosen = {name: colour for name, colour in earlier if name in categories}
    names = [*categories, *([rest_name(target)] if target else [])]
    for given in (job.layer_colours(), table):
        chosen.update(
            {names[at]: tint for one, tint in given.items() for at in matching(names, one)}
        )
    lacking = [name for name in categories if not matching(list(table), name)]
    if job.given("COLOURS") and lacking:
        job.feedback.warn(
            tr(
                "COLOURS has no colour for: {names}. They get the usual ones.",
                names=listing(lacking),
            )
        )
    rest = dict.fromkeys(names[len(categories) :], REST)
    job.provenance.colours = colours_of(names, {**rest, **chosen})


def _read_table(job: Job) -> Colours:
    given = job.raw("COLOURS")
    if given is None:
        return {}
    if isinstance(given, Mapping):
        columns = {"category": list(given), "colour": list(given.values())}
        return colours_in(InputTable("COLOURS", columns), None)
    source = job.source("COLOURS")
    return colours_in(source.table(source.names)[0], job.category_field)
