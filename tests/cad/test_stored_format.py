"""Stored documents open everywhere, and lose nothing. The window's share is tests/gui/test_stored_in_window.py."""

import importlib
import math
import pkgutil
import re
import shutil
import zipfile

import FreeCAD
import pytest

import format1
import fresh
from dimchain import DimChainError, api, objects
from dimchain.exchange import read
from dimchain.objects.base import Proxy
from dimchain.objects.model import ChainModel

KINDS = format1.FOLDER / f"kinds-{format1.OWN}.FCStd"


def edited_copy(folder, edit):
    """The document of all kinds, with its XML edited."""
    path = folder / "edited.FCStd"
    with zipfile.ZipFile(KINDS) as old, zipfile.ZipFile(path, "w") as new:
        for name in old.namelist():
            data = old.read(name)
            new.writestr(name, edit(data.decode()) if name == "Document.xml" else data)
    return path


def as_newer(xml, name='[^"]+'):
    pattern = rf'(<Object name="{name}"(?:(?!</Object>).)*?"DimChainFormat"[^>]*>\s*<Integer value=)"1"'
    start = xml.index("<ObjectData")
    return xml[:start] + re.sub(pattern, r'\1"99"', xml[start:], flags=re.DOTALL)


def contents(doc):
    ours = (obj for obj in doc.Objects if hasattr(obj, "DimChainFormat"))
    return {obj.Name: {name: repr(getattr(obj, name)) for name in obj.PropertiesList} for obj in ours}


def test_documents_of_each_release_open_in_a_new_process(tmp_path):
    format1.check_opening(tmp_path, window=False)


def test_a_save_without_the_addon_is_recovered_on_opening(tmp_path):
    format1.check_without_addon(tmp_path, window=False)


def test_the_stored_document_has_every_kind_of_object():
    modules = [
        importlib.import_module(each.name) for each in pkgutil.iter_modules(objects.__path__, "dimchain.objects.")
    ]
    kinds = {each for module in modules for each in vars(module).values() if isinstance(each, type)}
    kinds = {each for each in kinds if issubclass(each, Proxy)} - {Proxy, ChainModel}
    assert {f"{each.__module__.rpartition('.')[2]}.{each.__name__}" for each in kinds} == format1.KINDS


def test_choices_that_no_limit_shows_are_kept():
    doc = FreeCAD.openDocument(str(KINDS))
    height, play, *_ = api.chains(doc)
    design = api.to_chain(play).links[0].design
    assert (design.grades, design.letters) == ((8, 12), ("H",))
    assert api.links(height)[0].DrawingDimension.endswith(f"Dimension:{doc.Dimension.ID}")
    assert (float(doc.Dimension.OverTolerance), float(doc.Dimension.UnderTolerance)) == (0.1, -0.05)
    assert (doc.Diaphragm.Verdict, doc.Diaphragm.Centre, doc.GeneralTolerance.GeneralTolerance) == ("pass", "free", "f")


def test_a_diaphragm_is_not_taken_for_an_unusable_chain(tmp_path):
    api.export_chains(FreeCAD.openDocument(str(KINDS)), tmp_path / "all.json")
    assert {stack.chain.name for stack in read(tmp_path / "all.json")} == format1.LIMITS.keys()


def test_the_files_hold_no_path():
    for path in format1.DOCUMENTS:
        with zipfile.ZipFile(path) as file:
            for name in file.namelist():
                assert not re.search(rb'["\'>]/(tmp|home|root|work|usr|var)/', file.read(name)), (path.name, name)


def test_recovering_by_a_call(tmp_path):
    doc = FreeCAD.openDocument(shutil.copy(KINDS, str(tmp_path)))
    assert api.recover_chains(doc) == []
    for obj in doc.findObjects("App::FeaturePython"):
        obj.Proxy = None
    assert api.chains(doc) == []
    found = {obj.Title: (float(obj.Minimum), float(obj.Maximum)) for obj in api.recover_chains(doc)}
    format1.check_limits(found, format1.LIMITS)
    api.set_tolerance(api.links(doc.Chain)[0], "±0.2")
    assert doc.Chain.Verdict == "fail"
    with pytest.raises(DimChainError, match="not a document"):
        api.recover_chains(doc.Chain)


def test_a_reverted_document_is_recovered_by_its_next_recompute(tmp_path):
    doc = FreeCAD.openDocument(str(edited_copy(tmp_path, without_proxies)))
    doc.restore()
    doc.Block.Height = 9
    doc.recompute()
    assert float(doc.Chain.Maximum) == pytest.approx(9.1)


def without_proxies(xml):
    return re.sub(r'<Python [^>]*module="dimchain[^>]*/>', '<Python value="bnVsbA==" encoded="yes" json="yes"/>', xml)


@pytest.mark.parametrize("kind", ["later.Kind", "chain.Later", "base.Property", "..api.chains", "os.system"])
def test_only_our_own_kinds_are_recovered(kind, tmp_path):
    path = edited_copy(tmp_path, lambda xml: without_proxies(xml).replace("chain.DimensionChain", kind))
    doc = FreeCAD.openDocument(str(path))
    assert api.chains(doc) == [] and doc.Chain.Proxy is None and doc.ChainLink.Proxy


def test_a_newer_format_is_untouched_and_says_so(tmp_path):
    path = edited_copy(tmp_path, as_newer)
    saved = tmp_path / "saved"
    saved.mkdir()
    answer, said = fresh.run(fresh.new_home(tmp_path), "open_documents", [path], 9, saved)
    assert "Chain was stored by a newer DimChain and is left as it is. Update DimChain" in said
    format1.check_limits(answer["documents"][path.name]["edited"]["limits"], format1.LIMITS)
    before = contents(doc := FreeCAD.openDocument(str(path)))
    assert {each["DimChainFormat"] for each in before.values()} == {"99"} and api.recover_chains(doc) == []
    after = contents(FreeCAD.openDocument(str(saved / path.name)))
    for each in (*before.values(), *after.values()):
        each["Proxy"] = each["Proxy"].partition(" at ")[0]
        del each["ExpressionEngine"]
    assert after == before


@pytest.mark.parametrize("proxy", ["dimchain.objects.link", "dimchain.objects.later"])
def test_a_chain_with_one_newer_link_is_not_solved_without_it(proxy, tmp_path):
    def edit(xml):
        start = xml.index('<Object name="ChainLink002"', xml.index("<ObjectData"))
        return as_newer(xml[:start] + xml[start:].replace("dimchain.objects.link", proxy, 1), "ChainLink002")

    doc = FreeCAD.openDocument(str(edited_copy(tmp_path, edit)))
    play = doc.Chain001
    doc.Block.Length, doc.Block.Height = 29, 9
    doc.recompute()
    assert doc.ChainLink002 in play.Links and math.isclose(play.Maximum, 0.76)
    with pytest.raises(DimChainError, match="newer DimChain"):
        api.set_requirement(play, 0, 1)
    assert float(doc.Chain.Maximum) == pytest.approx(9.1)  # Other chains carry on.


def test_gaps_that_are_traced_together_see_each_edit(doc, tmp_path):
    blocks = [doc.addObject("Part::Box", "Block") for _ in range(3)]
    for level, block in enumerate(blocks):
        block.Placement.Base.z = 10 * level
    doc.recompute()
    for top in blocks[1:]:
        api.make_chain(doc, (blocks[0], "Face5"), (top, "Face6"))
    doc.saveAs(str(tmp_path / "pile.FCStd"))
    FreeCAD.closeDocument(doc.Name)
    doc = FreeCAD.openDocument(str(tmp_path / "pile.FCStd"))
    assert [float(obj.Nominal) for obj in api.chains(doc)] == [20, 30]
    doc.Block001.Height, doc.Block002.Placement.Base.z = 12, 22
    doc.recompute()
    assert [float(obj.Nominal) for obj in api.chains(doc)] == [22, 32]
    doc.Block002.Placement.Base.z = 23
    doc.recompute()
    assert [obj.Verdict for obj in api.chains(doc)] == ["no requirement", "broken"]
