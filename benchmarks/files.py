"""Reading, writing and reporting 1,000 and 10,000 links, beside the standard library's CSV reader. Then refusals."""

import csv
import io
import sys
import tempfile
import time
import zipfile
from contextlib import suppress
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))

from dimchain import Chain, DimChainError, Link
from dimchain.exchange import read, write, write_report


def seconds(function, *arguments, **options):
    start = time.process_time()
    function(*arguments, **options)
    return time.process_time() - start


def plain(path):
    with path.open(newline="") as file:
        return Chain([Link(name, *map(float, numbers)) for name, *numbers in list(csv.reader(file))[1:]])


def refuse(path):
    with suppress(DimChainError):
        read(path)
        raise AssertionError(f"{path.name} was read")


def bomb():
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings.xml", b" " * 2**27)
    return out.getvalue()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        write(Chain([Link("A", 1)]), folder / "warm.xlsx")
        for count in (1000, 10_000):
            chain = Chain([Link(f"L{i}", 1 + i % 97, 0.05, -0.1, (-1) ** i) for i in range(count)])
            for suffix in ("csv", "json", "xml", "xlsx"):
                path = folder / f"chain.{suffix}"
                written = seconds(write, chain, path)
                print(f"{count} links, {suffix}: write {written:.2f} s, read {seconds(read, path):.2f} s")
            print(f"{count} links, csv.reader with no checks: read {seconds(plain, folder / 'chain.csv'):.2f} s")
            for suffix in ("html", "pdf") if count == 1000 else ("html",):
                took = seconds(write_report, chain, folder / f"report.{suffix}", trials=1000)
                print(f"{count} links, {suffix} report with 1000 trials: {took:.2f} s")
        entities = "".join(f'<!ENTITY e{i + 1} "{f"&e{i};" * 10}">' for i in range(12))
        for title, data in {
            "bomb.xlsx": bomb(),
            "entities.xml": f'<!DOCTYPE a [<!ENTITY e0 "x">{entities}]><chains a="&e12;"/>'.encode(),
            "deep.json": b'{"a":' * 10**6,
            "long.csv": b"name,nominal,upper,lower,ratio\n" + b"A,1,0,0,1\n" * 10**6,
        }.items():
            (folder / title).write_bytes(data)
            print(f"refusing {title}: {seconds(refuse, folder / title):.2f} s")
