"""What holds only in a new window: one launch serves all of these."""

import json
import subprocess
from pathlib import Path

import pytest

import fresh


@pytest.fixture(scope="module")
def found(tmp_path_factory):
    home, here = fresh.new_home(tmp_path_factory.mktemp("launch")), Path(fresh.__file__).parent
    general, settings = '<FCParamGroup Name="General">', home / "user.cfg"
    settings.write_text(settings.read_text().replace(general, f'{general}<FCText Name="Language">Russian</FCText>'))
    environment = fresh.environment(home) | {"TMPDIR": str(home), "FOUND": str(home / "found"), "TESTS": str(here)}
    program = ["xvfb-run", "-a", "-s", "-screen 0 1366x768x24", "freecad", str(here / "first_launch.py")]
    subprocess.run(program, env=environment, timeout=120, check=True)
    answer = json.loads((home / "found").read_text("utf-8"))
    assert "error" not in answer, answer["error"]
    return answer


def test_the_words_are_russian_before_and_after_activation(found):
    assert (found["menu"], found["tip"]) == ("Обратить зазор", "Размерные цепи и расчёт допусков")
    assert found["command"][0] == "Выявить размерную цепь" and "составляющие звенья" in found["command"][1]


def test_the_preferences_need_no_activation_and_load_only_when_opened(found):
    assert (found["preference"], found["loaded"], found["activated"]) == ("ISO 2768-m", False, False)


def test_the_first_example_stands_clear_of_the_panel(found):
    expected, real = found["covered"]  # Whether the panel is laid out in time for the first fit is a race.
    assert expected == real
    left, right, bottom, top = found["model"]
    assert 0 < left < right < 0.96 and 0 < bottom < bottom + 0.25 < top < 1
