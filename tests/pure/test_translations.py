"""The translation files, their tool, and the translation of finished messages. A missing translation fails nothing."""

import re
import runpy
import sys
from pathlib import Path

import pytest

from dimchain.core.errors import DimChainError, finite
from dimchain.core.templates import Templates

ROOT = Path(__file__).parents[2]
sys.path.append(str(ROOT / "tools"))
TOOL = runpy.run_path(str(ROOT / "tools" / "translations"))
RUSSIAN = TOOL["read"](ROOT / "translations" / "DimChain_ru.ts")
MESSAGES = {source: text for (context, source), text in RUSSIAN.items() if context == "DimChainMessages"}
SMALL = Templates(
    {
        "Link {0}: {1}": "Звено {0}: {1+}",
        "{0} has no {1}.": "Нет {1} у {0}.",
        "{0} must be a number, not {1}.": "{0+}: нужно число, а не {1}.",
        "The ratio": "Передаточное отношение",
        "The ratio of {0}": "Передаточное отношение {0}",
        "The gap is not traced at all.": "Цепь не выявлена.",
        "Cannot read '{0}'.": "Не читается «{0}».",
        "{0}, row {1}": "{0}, строка {1}",
    },
    finished=["Нарушена"],
)


@pytest.mark.parametrize("path", sorted((ROOT / "translations").glob("DimChain_*.ts")), ids=lambda path: path.name)
def test_placeholders_and_numbers_agree(path):
    known = TOOL["read"](path)
    assert known
    assert {key: why for key, text in known.items() if (why := TOOL["fault"](*key, text))} == {}


@pytest.mark.parametrize(
    ("context", "source", "text"),
    [
        ("DimChain", "{} of {}", "{}"),
        ("DimChain", "{:,} of {:g}", "{:g} из {:,}"),
        ("DimChain", "{} of {}", "{1} из {}"),
        ("DimChain", "at 20 °C", "при 25 °C"),
        ("DimChainMessages", "{0} of {1}", "{0} из {0+}"),
    ],
)
def test_a_wrong_translation_is_refused(context, source, text):
    assert TOOL["fault"](context, source, text)


def test_extraction_and_merging(tmp_path):
    (tmp_path / "dimchain").mkdir()
    (tmp_path / "dimchain" / "a.py").write_text(
        '"""Not this text."""\n'
        'translate("DimChain", "Add")\n'
        'Property("Ratio", "Float", "Link", "How much it moves")\n'
        'transaction(doc, "Add link")\n'
        "DimChainError(f\"Row {n + 1} is {'long' if x else 'short'}: {x:g}.\")\n"
    )
    texts = TOOL["extract"](tmp_path)
    assert [text[:2] for text in texts] == [
        ("DimChain", "Add"),
        ("App::Property", "How much it moves"),
        ("Command", "Add link"),
        ("DimChainMessages", "Row {0} is long: {1}."),
        ("DimChainMessages", "Row {0} is short: {1}."),
    ]
    known = {("DimChain", "Add"): "Добавить", ("DimChain", "Gone"): "Нет"}
    TOOL["write"](tmp_path / "ru.ts", texts, known, "ru")
    assert TOOL["read"](tmp_path / "ru.ts") == known


@pytest.mark.parametrize(
    ("english", "russian"),
    [
        ("Pad has no Face3.", "Нет Face3 у Pad."),
        (
            "Link A: The ratio of B must be a number, not 'x'.",
            "Звено A: Передаточное отношение B: нужно число, а не 'x'.",
        ),
        ("The gap is not traced at all. Pad has no 1.50.\nOther.", "Цепь не выявлена. Нет 1.50 у Pad.\nOther."),
        ("Нарушена. Pad has no Face3.", "Нарушена. Нет Face3 у Pad."),
        ("a.csv, row 3: Pad has no size.", "a.csv, строка 3: Нет size у Pad."),
        ("a.csv: Pad has no size.", "a.csv: Нет size у Pad."),
        ("Link A: lid has no size.", "Звено A: Нет size у lid."),
        ("Link A: the gap is not traced at all.", "Звено A: Цепь не выявлена."),
        ("Rev. 2 has no {0}.", "Нет {0} у Rev. 2."),
        ("The ratio has no size.", "Нет size у The ratio."),
        ("Cannot read 'a. The gap is not traced at all. b'.", "Не читается «a. The gap is not traced at all. b»."),
    ],
)
def test_messages(english, russian):
    assert SMALL.translate(english) == russian


@pytest.mark.parametrize(
    "text",
    ["", "The ratio", "The ratio of A: 10 ±0.1", "Nothing known.", "Lid has no hole has no Face3.", "a. " * 5000],
)
def test_phrases_and_unknown_or_ambiguous_text_stay(text):
    assert SMALL.translate(text) == text


def test_a_users_name_is_never_taken_for_a_message():
    name = "Lid has no play."
    assert SMALL.translate(f"{name}\nPad has no Face3.", [name]) == f"{name}\nНет Face3 у Pad."


def test_a_real_error():
    with pytest.raises(DimChainError) as raised:
        finite("1,5", "The ratio")
    assert Templates(MESSAGES).translate(str(raised.value)) == "Передаточное отношение: нужно число, а не '1,5'."


def test_every_message_keeps_its_values_in_their_places():
    def filled(text):
        return re.sub(r"\{(\d+)\+?\}", lambda slot: f"Деталь_{slot[1]}-1.{slot[1]}50", text)

    templates = Templates(MESSAGES)
    sentences = [each for each, text in MESSAGES.items() if each != text and re.fullmatch(r"[A-Z{].*\.", each)]
    shown = {each: templates.translate(filled(each)) for each in sentences}
    missed = [each for each in sentences if shown[each] != filled(MESSAGES[each])]
    assert len(missed) < 0.02 * len(sentences)
    for each in missed:  # Two templates can give one English sentence.
        assert sorted(re.findall(r"Деталь\S*50", shown[each])) == sorted(re.findall(r"Деталь\S*50", filled(each)))
