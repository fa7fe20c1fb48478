"""The limits on what is read, and writing that leaves no half file."""

import os
import secrets
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ..core.errors import DimChainError

PathLike = str | os.PathLike[str]

MOST_BYTES = 20 * 2**20
MOST_UNPACKED = 50 * 2**20
MOST_ROWS = 50_000
MOST_COLUMNS = 100
MOST_LINKS = 10_000
MOST_CHAINS = 1_000
MOST_DEPTH = 64


def as_path(path: PathLike) -> Path:
    if not isinstance(path, str | os.PathLike) or not os.fspath(path) or "\0" in os.fspath(path):
        raise DimChainError(f"{path!r} is not the name of a file.")
    return Path(path)


def read_bytes(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            return file.read(MOST_BYTES + 1)
    except OSError as error:
        raise DimChainError(f"Cannot read {path}: {error.strerror}.") from None


def check_size(size: int) -> None:
    if size > MOST_BYTES:
        raise DimChainError(f"It is larger than {MOST_BYTES >> 20} MB. Save the chains alone, or split them.")


def check_count(count: int, most: int, what: str) -> None:
    if count > most:
        raise DimChainError(f"There are more than {most:,} {what}, which is the limit.")


def write_whole(path: Path, data: bytes) -> None:
    """Replaces the file in one step, so that a failure leaves the old one."""
    target = Path(os.path.realpath(path))
    draft = target.parent / f".dimchain-{secrets.token_hex(6)}.tmp"
    try:
        if target.exists() and not (target.is_file() and os.access(target, os.W_OK)):
            raise DimChainError(f"Cannot write {path}: it is read-only, or not a file. Choose another name.")
        file = draft.open("xb")
        try:
            with file:
                file.write(data)
                file.flush()
                os.fsync(file.fileno())
            if target.exists():
                shutil.copymode(target, draft)
            os.replace(draft, target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise DimChainError(
            f"Cannot write {path}: {error.strerror}. Check the folder, and that no other program has the file open."
        ) from None


@contextmanager
def located(place: str) -> Iterator[None]:
    """Says where bad input was found."""
    try:
        yield
    except DimChainError as error:
        raise type(error)(f"{place}: {error}") from None
