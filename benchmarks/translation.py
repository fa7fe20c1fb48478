"""How long a message takes to translate. Run with `python benchmarks/translation.py`."""

import re
import statistics
import sys
import time
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).parents[1]
sys.path.insert(0, str(ROOT))

from dimchain.core.templates import Templates  # noqa: E402


def milliseconds(function, *args):
    start = time.process_time()
    function(*args)
    return (time.process_time() - start) * 1000


found = ElementTree.parse(ROOT / "translations" / "DimChain_ru.ts").iterfind("context[name='DimChainMessages']/message")
russian = {each.findtext("source"): each.findtext("translation") for each in found if each.findtext("translation")}
messages = [re.sub(r"\{(\d+)\}", r"Pad\1.Length", each) for each in russian if each.endswith(".")]
templates = Templates(russian)
print(f"Preparing {len(russian)} templates: {milliseconds(Templates, russian):.1f} ms")
for title, function, texts in [
    ("Baseline, a look-up of fixed text", russian.get, messages),
    ("One message", templates.translate, messages),
    ("Three joined", templates.translate, [" ".join(messages[i : i + 3]) for i in range(0, len(messages) - 3, 3)]),
]:
    times = [milliseconds(function, each) for each in texts]
    print(f"{title}: median {statistics.median(times):.3f} ms, worst {max(times):.3f} ms")
