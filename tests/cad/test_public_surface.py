"""Programs written against a release keep working.

`tests/data/public.txt` has each released name with its parameters, the public members of classes, and the command
line's options. Add a line for a new name; change a line only to add to it.
"""

import argparse
import importlib
import inspect
import re
import typing
from pathlib import Path

from dimchain.__main__ import _parser

ROOT = Path(__file__).parents[2]
PACKAGES = ("dimchain", "dimchain.api", "dimchain.exchange", "dimchain.models")
# The manual has these words in other senses.
INTERNAL = {"Constraint.size", "Measure.rate", "Measure.value", "Mechanism.value", "Part.path"}


def parameters(function):
    signature = inspect.signature(function)
    plain = [
        each.replace(annotation=each.empty, default=each.default if each.default is each.empty else 0)
        for each in signature.parameters.values()
        if each.name != "self" and not each.name.startswith("_")
    ]
    return str(signature.replace(parameters=plain, return_annotation=signature.empty)).replace("=0", "=")


def our_classes(hint):
    if inspect.isclass(hint) and hint.__module__.startswith("dimchain"):
        yield hint
    for each in typing.get_args(hint):
        yield from our_classes(each)


def members(classes, exported):
    """Of these classes, and of those that they hold or give. All fields of a result are public."""
    manual = "".join(page.read_text("utf-8") for page in (ROOT / "docs").glob("*.md") if page.stem != "architecture")
    named = set(re.findall(r"\w+", " ".join(re.findall(r"```.*?```|`[^`]+`", manual, re.DOTALL))))
    for kind in classes:
        hints, found = typing.get_type_hints(kind), []
        own = hints if kind not in exported else ()
        for name in sorted({*own, *(named & {*hints, *dir(kind)})}):
            if name.startswith("_") or f"{kind.__name__}.{name}" in INTERNAL:
                continue
            value = getattr(kind, name, None)
            function = getattr(value, "fget", value)
            is_code = inspect.isfunction(function) or inspect.ismethod(function)
            hint = typing.get_type_hints(function).get("return") if is_code else hints.get(name)
            classes += [each for each in dict.fromkeys(our_classes(hint)) if each not in classes]
            found.append(name + (parameters(value) if is_code and function is value else ""))
        yield f"{kind.__name__}: {' '.join(found)}"


def commands():
    (choices,) = (each.choices for each in _parser()._actions if isinstance(each, argparse._SubParsersAction))
    for name, parser in choices.items():
        yield f"dimchain {name} {' '.join(flag for each in parser._actions for flag in each.option_strings)}"


def surface():
    classes, exported = {}, []
    for package in map(importlib.import_module, PACKAGES):
        for name in sorted(package.__all__):
            value = getattr(package, name)
            if not callable(value) or (inspect.isclass(value) and issubclass(value, Exception)):
                yield f"{package.__name__}.{name}"
                continue
            yield f"{package.__name__}.{name}{parameters(value)}"
            exported.append(value)
            given = value if inspect.isclass(value) else typing.get_type_hints(value).get("return")
            classes.update(dict.fromkeys(our_classes(given)))
    yield from sorted(members(list(classes), exported))
    yield from commands()


def test_the_public_names_and_their_parameters_are_those_on_record():
    assert list(surface()) == (ROOT / "tests/data/public.txt").read_text("utf-8").splitlines()
