"""Finds the interface's text in the source, without running it."""

import ast
import itertools
import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

# FreeCAD itself looks up properties' tooltips and the names of undo steps, in contexts of its own.
WINDOW, MESSAGES, PROPERTIES, UNDO = "DimChain", "DimChainMessages", "App::Property", "Command"
# Reports and the command line stay in English, and the examples' names are their documents' content.
_ENGLISH = re.compile(r"dimchain/(__\w+__\.py|examples/|exchange/(report/|terminal|summary|analysis|documents))")
_UNDO_CALLS = {"transaction", "share", "_store", "edit", "_resize"}
_NO_TEXT_CALLS = {"startswith", "endswith", "compile", "findall", "fullmatch", "match", "getattr", "ParamGet"}
_WORDS = re.compile(r"[A-Za-z]{2}[:,]? [\w{('±]|[\w}][:,]? [a-z]{2}|^[A-Z][a-z]+\.$")
_CODE = re.compile(r" \| |\w=[\"{]|</|<[a-z?!]|\\[sd]| \* |\w\||[а-я]|^IF\(")

Parts = list[str | ast.expr]


class Text(NamedTuple):
    context: str
    source: str
    hint: str = ""


def _wordings(node: ast.expr) -> list[Parts]:
    """Each way in which an expression can read: its literal pieces, and the expressions between them."""
    if isinstance(node, ast.Constant) and isinstance(node.value, str):
        return [[node.value]]
    if isinstance(node, ast.FormattedValue):
        return _wordings(node.value) if node.conversion < 0 and not node.format_spec else [[node.value]]
    if isinstance(node, ast.IfExp):
        return _wordings(node.body) + _wordings(node.orelse)
    if isinstance(node, ast.JoinedStr):
        pieces = node.values
    elif isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add):
        pieces = [node.left, node.right]
        if not any(isinstance(part, str) for each in pieces for parts in _wordings(each) for part in parts):
            return [[node]]
    else:
        return [[node]]
    return [list(itertools.chain(*each)) for each in itertools.product(*map(_wordings, pieces))]


def _template(parts: Parts, context: str) -> Text:
    source, slots = "", []
    for part in parts:
        if isinstance(part, str):
            source += part
        else:
            source += f"{{{len(slots)}}}"
            slots.append(f"{{{len(slots)}}} is {ast.unparse(part)[:40]}")
    if not slots:  # The literal of a str.format.
        places = itertools.count()
        source = re.sub(r"\{(:[^{}]*)?\}", lambda _: f"{{{next(places)}}}", source)
    return Text(context, source.strip(), "; ".join(slots))


def _is_literal(node: ast.AST) -> bool:
    return isinstance(node, ast.Constant) and isinstance(node.value, str)


def _texts(node: ast.AST, context: str | None) -> Iterator[Text]:
    """`context` is where a bare string belongs; None if it is no interface text."""
    if isinstance(node, ast.Expr) and _is_literal(node.value):
        return
    children = list(ast.iter_child_nodes(node))
    if isinstance(node, ast.Call):
        name, args = ast.unparse(node.func).rpartition(".")[2], node.args
        if name in ("translate", "QT_TRANSLATE_NOOP") and len(args) == 2 and all(map(_is_literal, args)):
            yield Text(args[0].value, args[1].value)
            return
        if name in _NO_TEXT_CALLS:
            return
        if name in ("Property", "addProperty") and len(args) > 3:
            yield from (
                _template(each, PROPERTIES) for each in _wordings(args[3]) if all(isinstance(p, str) for p in each)
            )
            return
        if name in _UNDO_CALLS and context:
            steps = [each for each in args if _is_literal(each) and re.fullmatch(r"[A-Z][a-z]+ [a-z -]+", each.value)]
            yield from (Text(UNDO, each.value) for each in steps)
            children = [each for each in children if each not in steps]
    elif (
        context
        and isinstance(node, ast.Constant | ast.JoinedStr | ast.BinOp)
        and (found := _wordings(node)) != [[node]]
    ):
        for text in (_template(each, context) for each in found):
            if _WORDS.search(text.source) and not _CODE.search(text.source):
                yield text
        children = [part for each in found for part in each if not isinstance(part, str)]
    for child in children:
        yield from _texts(child, context)


def extract(root: Path) -> list[Text]:
    """Every text once, in the order of the source."""
    found: dict[tuple[str, str], Text] = {}
    for path in sorted((root / "dimchain").rglob("*.py")):
        name = path.relative_to(root).as_posix()
        if not _ENGLISH.match(name):
            bare = None if name.startswith("dimchain/gui/") else MESSAGES
            for text in _texts(ast.parse(path.read_text("utf-8")), bare):
                hint = "; ".join(filter(None, [name.removeprefix("dimchain/"), text.hint]))
                found.setdefault(text[:2], text._replace(hint=hint))
    return [text for text in found.values() if text.source]
