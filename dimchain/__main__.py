"""The command line. It exits with 0 when every requirement holds, 1 when one does not, and 2 on bad input."""

import argparse
import io
import json
import os
import sys
import traceback
from collections.abc import Iterable, Sequence
from contextlib import redirect_stdout
from dataclasses import replace
from pathlib import Path
from typing import Any, TextIO

from .core.errors import DimChainError
from .core.names import listing
from .core.sizes import parse_value
from .exchange import read, write
from .exchange.analysis import Analysis
from .exchange.documents import read_document
from .exchange.files import as_path
from .exchange.formats import WRITTEN
from .exchange.report.writing import analyse_all, report_path, write_analyses
from .exchange.stack import WORST_CASE, Broken, Stack, unbroken
from .exchange.terminal import allocation_lines, analysis_data, analysis_lines, safe, verdict_line
from .solvers.allocation import METHODS, Impossible, allocate
from .solvers.verdict import SEED, STATISTICAL, TRIALS

HOLDS, FAILS, BAD_INPUT = 0, 1, 2
_ANALYSES = {"worst-case": WORST_CASE, "statistical": STATISTICAL}


def _parser() -> argparse.ArgumentParser:
    shared = argparse.ArgumentParser(add_help=False)
    add = shared.add_argument
    add("file", metavar="FILE", help="a CSV, XLSX, XML or JSON file of chains, or an .FCStd document")
    add("--json", action="store_true", help="print JSON instead of tables")
    add("--chain", action="append", metavar="NAME", help="only the chain of this name; may be repeated")
    add("--minimum", "--min", metavar="SIZE", help="the required minimum, instead of the file's")
    add("--maximum", "--max", metavar="SIZE", help="the required maximum, instead of the file's")
    add("--analysis", choices=_ANALYSES, help="what gives the verdict (default: as in the file, else worst-case)")
    add("--seed", type=int, default=SEED, help="of the random numbers (default: %(default)s)")
    add("--encoding", default="", metavar="NAME", help="of a text file, such as windows-1250 (default: detected)")
    add("--freecad", default="", metavar="PATH", help="FreeCAD's freecadcmd, for an .FCStd (default: searched for)")
    parser = argparse.ArgumentParser(
        prog="dimchain", description="Dimension chains.", epilog=__doc__.partition(". ")[2]
    )
    commands = parser.add_subparsers(required=True, metavar="COMMAND")

    def command(run: Any, name: str, text: str) -> Any:
        own = commands.add_parser(name, parents=[shared], help=text, description=text, epilog=parser.epilog)
        own.set_defaults(run=run)
        return own.add_argument

    add = command(_analyze, "analyze", "solve each chain and check its requirement")
    add("--trials", type=int, help="also simulate this many assemblies")
    add = command(_allocate, "allocate", "choose tolerances that meet the requirements")
    add("--method", choices=METHODS, default="optimal", help="(default: %(default)s)")
    add("--fixed", action="append", default=[], metavar="LINK", help="keep this link's tolerance; may be repeated")
    add("--link", help="the link that the methods deviations and nominal solve for")
    add("-o", "--output", metavar="FILE", help="save the new chains as .json, .csv, .xlsx or .xml")
    add = command(_report, "report", "write a report, or the chains in another format")
    add("-o", "--output", metavar="FILE", help=".html, .pdf, .xlsx, .csv, .xml or .json (default: FILE with .html)")
    add("--title", default="", help="(default: the file's name)")
    add("--trials", type=int, default=TRIALS, help="of the simulation (default: %(default)s)")
    return parser


def _load(options: argparse.Namespace) -> tuple[list[Stack | Broken], list[Stack | Broken]]:
    """The chains that were asked for, and the file's others."""
    path = as_path(options.file)
    entries: Sequence[Stack | Broken]
    if path.suffix.lower() == ".fcstd":
        entries = read_document(path, options.freecad)
    else:
        entries = read(path, encoding=options.encoding)
    names = [entry.name if isinstance(entry, Broken) else entry.chain.name for entry in entries]
    if unknown := [name for name in options.chain or () if name not in names]:
        raise DimChainError(f"{path.name} has no chain '{unknown[0]}'. It has: {listing(names, 20)}.")
    wanted = set(options.chain or names)
    chosen = [entry for entry, name in zip(entries, names, strict=True) if name in wanted]
    if len(chosen) > 1 and (options.minimum or options.maximum):
        raise DimChainError("A requirement is for one chain. Choose it with --chain.")
    others = [entry for entry, name in zip(entries, names, strict=True) if name not in wanted]
    return [entry if isinstance(entry, Broken) else _adjusted(entry, options) for entry in chosen], others


def _adjusted(stack: Stack, options: argparse.Namespace) -> Stack:
    unit = "deg" if stack.chain.unit == "deg" else "mm"
    typed = {side: getattr(options, side) for side in ("minimum", "maximum")}
    limits: dict[str, Any] = {side: parse_value(text, unit) for side, text in typed.items() if text is not None}
    chain = replace(stack.chain, **limits) if limits else stack.chain
    return replace(stack, chain=chain, method=_ANALYSES.get(options.analysis, stack.method))


def _output(options: argparse.Namespace, default: str = "") -> Path:
    path = as_path(options.output or Path(options.file).with_suffix(default))
    if path.exists() and path.samefile(options.file):
        raise DimChainError(f"{path} is the input. Give the output another name.")
    return path


def _show(options: argparse.Namespace, entries: Sequence[Analysis | Broken], lines: Iterable[str], **more: Any) -> int:
    if options.json:
        text = json.dumps({"chains": list(map(analysis_data, entries)), **more}, indent=1, allow_nan=False)
    else:
        text = "\n".join(map(safe, lines)).rstrip()
    try:
        print(text, file=options.answer, flush=True)
    except BrokenPipeError:  # The reader has seen enough, and the exit code still counts.
        os.dup2(os.open(os.devnull, os.O_WRONLY), options.answer.fileno())
    return FAILS if any(isinstance(entry, Broken) or entry.holds is False for entry in entries) else HOLDS


def _analyze(options: argparse.Namespace) -> int:
    entries = analyse_all(_load(options)[0], options.trials, options.seed)
    return _show(options, entries, (line for entry in entries for line in analysis_lines(entry)))


def _report(options: argparse.Namespace) -> int:
    stacks = _load(options)[0]
    path = _output(options, ".html")
    if path.suffix.lower() in WRITTEN:
        entries = analyse_all(stacks, None, options.seed)
        notes = write(unbroken(stacks), path)
    else:
        report_path(path)
        entries = analyse_all(stacks, options.trials, options.seed)
        notes = write_analyses(entries, path, options.title or Path(options.file).stem)
    lines = [*map(verdict_line, entries), *notes, f"Wrote {path}"]
    return _show(options, entries, lines, output=str(path), notes=notes)


def _allocate(options: argparse.Namespace) -> int:
    chosen, others = map(unbroken, _load(options))
    stacks = chosen + others
    names = [link.name for stack in stacks for link in stack.chain.links]
    if unknown := [name for name in options.fixed if name not in names]:
        raise DimChainError(f"There is no link '{unknown[0]}'. The links are: {listing(dict.fromkeys(names), 20)}.")
    chains = [
        replace(
            stack.chain,
            links=[
                replace(link, design=replace(link.design, fixed=True)) if link.name in options.fixed else link
                for link in stack.chain.links
            ],
        )
        for stack in stacks
    ]
    path = _output(options) if options.output else None
    analysis = ["worst_case" if stack.method == WORST_CASE else "statistical" for stack in stacks]
    given, rest = chains[: len(chosen)], chains[len(chosen) :]
    try:
        found = allocate(given, options.method, analysis=analysis, others=rest, link=options.link, seed=options.seed)
    except Impossible as error:
        _show(options, [], [str(error)], problem=str(error))
        return FAILS
    after = {id(check.before): check.after for check in found.checks}
    new = [
        replace(stack, chain=after.get(id(chain), chain), notes=()) for stack, chain in zip(stacks, chains, strict=True)
    ]
    notes = list(dict.fromkeys(note for stack in chosen for note in stack.notes))
    notes += [*write(new, path), f"Wrote {path}"] if path else []
    entries = analyse_all(
        [each for each, chain in zip(new, chains, strict=True) if id(chain) in after], None, options.seed
    )
    more = {"method": found.method, "error": found.error, "proven": found.proven, "notes": [*found.notes, *notes]}
    return _show(options, entries, allocation_lines(found, notes), **more)


def main(arguments: Sequence[str] | None = None, answer: TextIO | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    with redirect_stdout(answer or sys.stdout):  # For --help.
        options = _parser().parse_args(arguments, argparse.Namespace(answer=sys.stdout))
    try:
        return int(options.run(options))
    except DimChainError as error:
        print(f"dimchain: {safe(str(error))}", file=sys.stderr)
    except Exception:  # noqa: BLE001 (Python's own exit code would read as a failed requirement)
        traceback.print_exc()
    return BAD_INPUT


def program() -> None:
    """Runs as a process of its own, in which only our answer reaches standard output.

    scipy's HiGHS prints there from C, and C's buffer may be written as late as the exit, so this is never undone.
    """
    with open(os.dup(1), "w", encoding=sys.stdout.encoding, errors="backslashreplace") as answer:
        os.dup2(2, 1)
        status = main(answer=answer)
    sys.exit(status)


if __name__ == "__main__":
    program()
