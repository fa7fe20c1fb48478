"""Stored documents in a new window, in which the workbench has never been activated."""

import format1
import fresh


def test_documents_of_each_release_open_in_a_new_window(tmp_path):
    format1.check_opening(tmp_path, window=True)


def test_a_save_without_the_addon_is_recovered_in_a_window(tmp_path):
    format1.check_without_addon(tmp_path, window=True)


def test_a_document_saved_without_a_window_gets_its_views(tmp_path):
    home, name = fresh.new_home(tmp_path), f"kinds-{format1.OWN}.FCStd"
    fresh.run(home, "open_documents", [format1.FOLDER / name], None, tmp_path)
    answer, _ = fresh.run(home, "open_documents", [tmp_path / name], 9.9, window=True)
    format1.check_alive(answer["documents"][name], window=True)
