"""The rules of docs/architecture.md."""
import graphlib
import re

import pytest
from harness import ROOT

pytestmark = pytest.mark.unsanitized
CORE = {"base", "model"}
MAY_USE = {"base": set(), "model": {"base"}, "method": CORE, "plan": CORE | {"method"}, "input": CORE, "store": CORE, "report": CORE,
           "job": CORE | {"method", "plan", "input", "store", "report"}, "slowsteam": CORE | {"job", "report"}}
OWNERS = {"csv.h": "input", "sqlite3.h": "store", "xlsxwriter.h": "report"}
INCLUDES = {path: re.findall(r'#include ["<](.+)[">]', path.read_text("utf-8")) for path in [*ROOT.glob("lib/*/*.[ch]"), *ROOT.glob("cmd/*/*.[ch]")]}


def test_each_folder_includes_only_those_below_it_and_its_own_library():
    for path, names in INCLUDES.items():
        folder = path.parent.name
        assert {name.split("/")[0] for name in names} & set(MAY_USE) <= MAY_USE[folder] | {folder}, path
        assert {OWNERS[name] for name in names if name in OWNERS} <= {folder}, path


def test_no_header_includes_itself_by_any_road():
    graph = {f"{path.parent.name}/{path.name}": names for path, names in INCLUDES.items()}
    assert set(graphlib.TopologicalSorter(graph).static_order()) >= set(graph)


def test_the_library_has_no_globals_and_neither_prints_nor_exits():
    for path in ROOT.glob("lib/*/*.c"):
        text = path.read_text("utf-8")
        assert not re.findall(r"\b(?:_?exit|puts|perror|fork)\(|^ *printf\(|\bstd(?:out|err)\b", text, re.MULTILINE), path
        assert not re.findall(r"^ *static (?!const|inline)[^(\n]*[=;]", text, re.MULTILINE), path
