"""Writes a report."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from pathlib import Path

from ...core.chain import Chain
from ...core.errors import DimChainError
from ...core.packages import optional
from ...solvers.verdict import SEED, TRIALS
from ..analysis import Analysis, analyse
from ..files import PathLike, as_path, write_whole
from ..stack import Broken, Stack, as_stacks
from .content import report_blocks
from .html_page import to_html

REPORTS = (".html", ".htm", ".pdf")


def report_path(path: PathLike) -> Path:
    """Refuses what cannot be written, before any work is done."""
    file = as_path(path)
    if file.suffix.lower() not in REPORTS:
        raise DimChainError(f"Cannot tell the format of {file.name}. End a report's name in .html or .pdf.")
    if file.suffix.lower() == ".pdf":
        optional("matplotlib", "PDF reports", "print the HTML report")
    return file


def analyse_all(
    entries: Sequence[Stack | Broken], trials: int | None, seed: int, progress: Callable[[float], object] | None = None
) -> list[Analysis | Broken]:
    found: list[Analysis | Broken] = []

    def tick(done: float) -> None:
        if progress:
            progress((len(found) + done) / len(entries))

    for entry in entries:
        found.append(entry if isinstance(entry, Broken) else analyse(entry, trials, seed, tick))
    return found


def write_analyses(
    entries: Sequence[Analysis | Broken], file: Path, title: str, pictures: Mapping[int, bytes] | None = None
) -> list[str]:
    blocks = report_blocks(entries, title, pictures or {})
    if file.suffix.lower() == ".pdf":
        from .pdf_pages import to_pdf

        data, notes = to_pdf(blocks, title)
    else:
        data, notes = to_html(blocks, title), []
    write_whole(file, data)
    return notes


def write_report(
    chains: Chain | Stack | Iterable[Chain | Stack],
    path: PathLike,
    *,
    title: str = "",
    trials: int = TRIALS,
    seed: int = SEED,
) -> list[str]:
    """Writes an .html or .pdf report, whole or not at all. Returns notes on what it could not show."""
    file = report_path(path)
    return write_analyses(analyse_all(as_stacks(chains), trials, seed), file, str(title) or file.stem)
