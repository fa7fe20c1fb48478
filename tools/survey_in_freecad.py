"""Surveys tracing on real models: `tools/survey FOLDER`. It adds FreeCAD's own two examples, and changes no file."""

import os
import re
import shutil
import sys
import tempfile
import traceback
from collections import Counter
from pathlib import Path

import FreeCAD

ROOT = Path(__file__).parents[1]
sys.path[:0] = [str(ROOT), str(ROOT / "tests" / "support")]

import survey  # noqa: E402

PAIRS_PER_FILE = 12
EXAMPLES = ("AssemblyExample.FCStd", "PartDesignExample.FCStd")


def say(text):
    os.write(1, f"\n>>> {text}\n".encode())


def models(scratch):
    folder = survey.writable_copy(os.environ["SURVEY_FOLDER"], Path(scratch) / "models")
    for home in (FreeCAD.getResourceDir(), "/usr/share/freecad", "/usr/share/doc/freecad-common"):
        for name in EXAMPLES:
            for example in Path(home).glob(f"examples/**/{name}"):
                shutil.copyfile(example, folder / name)
    return folder, [path for path in sorted(folder.rglob("*.FCStd")) if re.search(os.environ["SURVEY_ONLY"], str(path))]


def main():
    pairs, checks = [], survey.Checks()
    with tempfile.TemporaryDirectory() as scratch:
        folder, paths = models(scratch)
        for path in paths:
            name = str(path.relative_to(folder))
            doc = FreeCAD.openDocument(str(path))
            own = survey.seeded_pairs(doc, PAIRS_PER_FILE, name)
            survey.trace_pairs(doc, own)
            if os.environ["SURVEY_CHECK"]:
                survey.check_ratios(path, own, checks)
            survey.close_all()
            pairs += own
            say(f"{name}: {dict(Counter(pair.outcome for pair in own))}, {checks.agreeing} ratios agree so far")
            for pair in own:
                if pair.outcome == "refused" or (pair.fixed and not pair.found):
                    say(f"    {pair.picks}: {pair.reason}")
    return report(pairs, checks)


def report(pairs, checks):
    chains = [pair.found for pair in pairs if pair.found]
    rigid = [pair for pair in pairs if pair.fixed or pair.outcome in ("chain", "refused")]
    terms = [term for found in chains for term in found.terms if not term.optional]
    reasons = Counter(
        term.source.split(": ", 1)[1].split(" (located")[0] for term in terms if term.origin == "measured"
    )
    errors = [abs(found.value - sum(t.ratio * t.nominal for t in found.terms if t.unit == "mm")) for found in chains]
    say(f"{len(pairs)} pairs: {dict(Counter(pair.outcome for pair in pairs))}")
    say(f"{len(chains)} of {len(rigid)} rigidly connected pairs give a chain: {len(chains) / len(rigid):.1%}")
    say(f"largest closing error: {max(errors):.2g} mm")
    say(f"{reasons.total()} of {len(terms)} links are measured: {reasons.total() / len(terms):.1%}")
    for reason, count in reasons.most_common():
        say(f"    {count} {reason}")
    say(f"ratios: {checks.agreeing} agree, {len(checks.wrong)} disagree; not checked: {dict(checks.unchecked)}")
    for wrong in checks.wrong:
        say(f"    {wrong}")
    return int(bool(checks.wrong) or max(errors) > 2e-4 or len(chains) < 0.9 * len(rigid))


try:
    status = main()
except BaseException:  # noqa: BLE001 - FreeCAD would print it and exit with success.
    say(traceback.format_exc().replace("\n", "\n>>> "))
    status = 2
os._exit(status)
