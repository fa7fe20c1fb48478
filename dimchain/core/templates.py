"""Translates a finished English message by finding the templates that it was made from.

In a translation, {0} stands for a value that is copied as it is, and {0+} for one that may be a message itself.
"""

import re
from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache
from itertools import islice, pairwise
from typing import NamedTuple

_SLOT = re.compile(r"\{(\d+)(\+?)\}")
# Where joined messages part: after a sentence, or after the place that a message is about.
_BREAK = re.compile(r"(?<=[.?:]) +")
_LIST_BREAK = re.compile(r"(?<=[.?:]) +|[,;] ")
# A place in a file, which is no part of a name that follows it.
_PLACE = re.compile(r"(\.(?i:csv|tsv|txt|xls[xm]|xml|json)|\b(row|line) \d+|\bcolumn '[^']*'):( |$)")
# Beyond these a text stays in English, which bounds the time that any input can take.
_LONGEST, _MOST_BREAKS, _MOST_SPLITS, _MOST_STEPS, _DEEPEST = 1500, 24, 300, 1500, 4


class _Reading(NamedTuple):
    """`known` counts the characters that templates account for. A `whole` reading leaves no piece unmatched."""

    whole: bool
    known: int
    text: str


class _Template:
    def __init__(self, source: str, translation: str) -> None:
        self.literals = _SLOT.split(source)[::3]
        self.longest = max(self.literals, key=len).lower()
        self.translation = translation
        self.nested = {int(place) for place, mark in _SLOT.findall(translation) if mark}
        # A mere phrase could be somebody's name, so it is looked for only where a message is expected.
        self.sentence = bool(re.search(r"[.?]( ?\{\d+\})*$|^[A-Z].*: (\{\d+\})+$|\. [A-Z]", source))

    def splits(self, text: str) -> Iterator[tuple[str, ...]]:
        """Every way to fill the slots that gives `text`."""
        first, last = self.literals[0], self.literals[-1]
        if len(self.literals) == 1:
            yield from [()] * (text == first)
        elif text.startswith(first) and text[len(first) :].endswith(last):
            yield from _between(text[len(first) : len(text) - len(last)], self.literals[1:-1])


def _between(text: str, literals: list[str]) -> Iterator[tuple[str, ...]]:
    if not literals:
        yield (text,)
        return
    start = 0
    for literal in literals:  # Without this check, a text that cannot match takes exponential time.
        if (start := text.find(literal, start)) < 0:
            return
        start += len(literal)
    place = text.find(literals[0])
    while place >= 0:
        for rest in _between(text[place + len(literals[0]) :], literals[1:]):
            yield (text[:place], *rest)
        place = text.find(literals[0], place + 1)


class Templates:
    """`finished` are texts that are in the user's language already, and may stand before a message."""

    def __init__(self, translations: Mapping[str, str], finished: Iterable[str] = ()) -> None:
        self._finished = {each.rstrip(".") for each in finished}
        self._templates = [_Template(source, text) for source, text in translations.items() if text != source]
        self._line = lru_cache(512)(self._translate_line)

    def translate(self, text: str, names: Iterable[str] = ()) -> str:
        """A line stays in English if translating would change one of `names`, the user's own texts."""
        own, lines = set(names), []
        for line in text.split("\n"):
            translated = self._line(line)
            # A name of one word, such as Link, is in many a message by chance.
            lost = line in own or any(name in line and name not in translated for name in own if " " in name)
            lines.append(line if lost else translated)
        return "\n".join(lines)

    def _translate_line(self, line: str) -> str:
        if len(line) > _LONGEST:
            return line
        lower = line.lower()
        likely = [each for each in self._templates if each.longest in lower]
        reader = _Reader(likely, self._finished)
        found = reader.read(line, 0).text if likely else line
        return found if reader.steps >= 0 else line


class _Reader:
    """Finds the reading of one line that leaves the least of it unexplained."""

    def __init__(self, templates: list[_Template], finished: set[str]) -> None:
        self.templates, self.finished, self.steps = templates, finished, _MOST_STEPS
        self.seen: dict[tuple[str, int], _Reading] = {}

    def read(self, text: str, depth: int) -> _Reading:
        if (text, depth) not in self.seen:
            core = text.strip()
            start = text.index(core)
            found = self._joined(core, depth) if core and depth <= _DEEPEST else _Reading(not core, 0, core)
            self.seen[text, depth] = found._replace(text=text[:start] + found.text + text[start + len(core) :])
        return self.seen[text, depth]

    def _joined(self, text: str, depth: int) -> _Reading:
        breaks = [each.span() for each in (_LIST_BREAK if depth else _BREAK).finditer(text)][:_MOST_BREAKS]
        spans = [(before[1], after[0]) for before, after in pairwise([(0, 0), *breaks, (len(text), 0)])]
        best = [_Reading(True, 0, "")]
        for last, (_, end) in enumerate(spans):
            gap = text[end : spans[last + 1][0]] if last + 1 < len(spans) else ""
            options = []
            for first in range(last + 1):
                piece = text[spans[first][0] : end]
                found = self._single(piece, depth) or (_Reading(False, 0, piece) if first == last else None)
                if found:
                    before = best[first]
                    whole, known = before.whole and found.whole, before.known + found.known
                    options.append(_Reading(whole, known, before.text + found.text + gap))
            best.append(max(options, key=lambda each: each[:2]))
        return best[-1]

    def _single(self, text: str, depth: int) -> _Reading | None:
        if not depth and text.rstrip(".") in self.finished:
            return _Reading(True, len(text), text)
        if not depth and text.endswith(":") and _PLACE.search(text) and (place := self._single(text[:-1], 1)):
            return place._replace(text=f"{place.text}:")
        found = [
            reading
            for template in self.templates
            if (depth or template.sentence) and (reading := self._fill(template, text, depth))
        ]
        if depth and re.fullmatch(r"[a-z]+ .*\.", text):  # A sentence quoted after a colon loses its capital.
            capital = self._single(text[0].upper() + text[1:], depth)
            # If the first word is still there, it is a name, which must keep its case.
            if capital and not re.search(rf"\b{text.split()[0].capitalize()}\b", capital.text):
                found.append(capital)
        return max(found, key=lambda each: each.known, default=None)

    def _fill(self, template: _Template, text: str, depth: int) -> _Reading | None:
        readings: list[_Reading] = []
        for values in islice(template.splits(text), _MOST_SPLITS + 1):
            self.steps -= 1
            if self.steps < 0 or len(readings) == _MOST_SPLITS:
                return None
            if not template.literals[0] and _PLACE.search(values[0]):
                continue
            inner = {place: self.read(values[place], depth + 1) for place in template.nested}
            shown = [inner[place].text if place in inner else value for place, value in enumerate(values)]
            known = sum(map(len, template.literals)) + sum(each.known for each in inner.values())
            # A value seldom runs over the end of a sentence: two messages are the likelier reading.
            known -= 20 * sum(value.count(". ") for place, value in enumerate(values) if place not in inner)
            readings.append(_Reading(True, known, _format(template.translation, shown)))
        most = max((each.known for each in readings), default=0)
        best = {each for each in readings if each.known == most}
        # Two readings mean that a value holds the template's own words, and either could cut it in two.
        return best.pop() if len(best) == 1 else None


def _format(translation: str, values: list[str]) -> str:
    return _SLOT.sub(lambda slot: values[int(slot[1])], translation)
