"""The names that users' scripts may hold, as lines of reference/released_names.txt."""

import inspect

import implicit_domains
from support import REFERENCE

FILE = REFERENCE / "released_names.txt"


def released(kind):
    return {line for line in FILE.read_text("utf-8").splitlines() if line.startswith(f"{kind} ")}


def assert_kept(kind, present):
    """The list only grows: add what is new, and never take a line out."""
    assert not released(kind) - set(present), "released names are gone"
    assert not set(present) - released(kind), f"add the new names to {FILE.name}"


def python_names():
    for name in implicit_domains.__all__:
        thing = getattr(implicit_domains, name)
        yield from _with_arguments(name, thing)
        if inspect.isclass(thing) and not issubclass(thing, Exception):
            for member in (one for one in dir(thing) if not one.startswith("_")):
                yield from _with_arguments(f"{name}.{member}", getattr(thing, member))


def _with_arguments(name, thing):
    yield f"python {name}"
    if callable(thing) and not (inspect.isclass(thing) and issubclass(thing, Exception)):
        parameters = [
            one for one in inspect.signature(thing).parameters.values() if one.name != "self"
        ]
        for place, one in enumerate(parameters):
            if one.kind == one.POSITIONAL_OR_KEYWORD:
                yield f"python {name} {one.name} at {place}"
            if one.kind != one.VAR_KEYWORD:
                yield f"python {name} {one.name}"


def processing_names(registry):
    for provider in ("implicitdomains", "implicitdomainsmodels"):
        for algorithm in registry.providerById(provider).algorithms():
            start = f"processing {algorithm.id()}"
            yield start
            if provider == "implicitdomains":
                yield from (f"{start} -> {one.name()}" for one in algorithm.outputDefinitions())
                for one in algorithm.parameterDefinitions():
                    yield f"{start} {one.name()} ({one.type()})"
                    for option in one.options() if one.type() == "enum" else ():
                        yield f"{start} {one.name()}={option}"
