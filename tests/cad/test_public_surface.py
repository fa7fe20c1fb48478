"""Programs written against a release keep working.

`tests/data/public.txt` has each released name with its parameters. Add a line for a new name; change a line only to
add a parameter that has a default.
"""

import importlib
import inspect
from pathlib import Path

PACKAGES = ("dimchain", "dimchain.api", "dimchain.exchange", "dimchain.models")


def surface():
    for package in map(importlib.import_module, PACKAGES):
        for name in sorted(package.__all__):
            value = getattr(package, name)
            if not callable(value) or (inspect.isclass(value) and issubclass(value, Exception)):
                yield f"{package.__name__}.{name}"
                continue
            signature = inspect.signature(value)
            parameters = [
                each.replace(annotation=each.empty, default=each.default if each.default is each.empty else 0)
                for each in signature.parameters.values()
            ]
            text = str(signature.replace(parameters=parameters, return_annotation=signature.empty))
            yield f"{package.__name__}.{name}{text.replace('=0', '=')}"


def test_the_public_names_and_their_parameters_are_those_on_record():
    assert list(surface()) == (Path(__file__).parents[1] / "data" / "public.txt").read_text("utf-8").splitlines()
