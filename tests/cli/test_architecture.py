"""The rules of docs/architecture.md."""
import graphlib
import re
import subprocess

import pytest
from harness import PROGRAM, ROOT

pytestmark = pytest.mark.unsanitized
CORE = {"base", "model"}
MAY_USE = {"base": set(), "model": {"base"}, "method": CORE, "plan": CORE | {"method"}, "input": CORE, "store": CORE, "report": CORE,
           "job": CORE | {"method", "plan", "input", "store", "report"}, "slowsteam": CORE | {"job", "report"}}
OWNERS = {"csv.h": "input", "sqlite3.h": "store", "xlsxwriter.h": "report"}
# From the top down; "" is the folder's own files, and rooms in one string are side by side.
ROOMS = {"input": ["draft", "document", "forms", "log", "registry", "table", "cell"], "method": ["", "pay outlook", "check", "overlap", "standard"],
         "job": ["", "publish", "import", "gather", "ledger", "workspace"], "report": ["page", "sheet", "xlsx html text", ""]}
SOURCES = {str(path.relative_to(ROOT / top)): path.read_text("utf-8") for top in ("lib", "cmd") for path in (ROOT / top).rglob("*.[ch]")}
INCLUDES = {name: re.findall(r'#include ["<](.+)[">]', text) for name, text in SOURCES.items()}


def place(name):
    folder, *room, _ = name.split("/")
    return folder, "".join(room)


def test_each_folder_includes_only_those_below_it_and_its_own_library():
    for source, names in INCLUDES.items():
        folder, _ = place(source)
        assert {name.split("/")[0] for name in names} & set(MAY_USE) <= MAY_USE[folder] | {folder}, source
        assert {OWNERS[name] for name in names if name in OWNERS} <= {folder}, source


def test_each_room_includes_only_those_below_it():
    floors = {(folder, room): floor for folder, rooms in ROOMS.items() for floor, names in enumerate(rooms) for room in names.split(" ")}
    for source, names in INCLUDES.items():
        own = place(source)
        for other in {place(name) for name in names if own[0] in ROOMS and name.startswith(own[0] + "/")} - {own}:
            assert floors[other] > floors[own], (source, other)


def test_no_header_includes_itself_by_any_road():
    assert set(graphlib.TopologicalSorter(INCLUDES).static_order()) >= set(INCLUDES)


def test_no_files_call_each_other_in_a_ring():
    def symbols(name, option):
        path = PROGRAM.parent / "obj" / ("cmd" if name.startswith("slowsteam/") else "lib") / f"{name[:-1]}o"
        return subprocess.check_output(["gcc-nm", "--extern-only", "--format=just-symbols", option, path], text=True).split()

    files = [name for name in SOURCES if name.endswith(".c")]
    homes = {symbol: name for name in files for symbol in symbols(name, "--defined-only")}
    calls = {name: {homes[symbol] for symbol in symbols(name, "--undefined-only") if symbol in homes} for name in files}
    assert calls["job/nightly.c"] and len(list(graphlib.TopologicalSorter(calls).static_order())) == len(files)
    assert not [other for name, others in calls.items() for other in others if place(other)[0] == "slowsteam" != place(name)[0]]


def test_each_module_opens_with_a_line_on_its_job():
    assert [name for name, text in SOURCES.items() if not SOURCES.get(name[:-1] + "h", text).startswith("/* ")] == []


def test_the_library_has_no_globals_and_neither_prints_nor_exits():
    for name, text in SOURCES.items():
        if name.endswith(".c") and not name.startswith("slowsteam/"):
            assert not re.findall(r"\b(?:_?exit|puts|perror|fork)\(|^ *printf\(|\bstd(?:out|err)\b", text, re.MULTILINE), name
            assert not re.findall(r"^ *static (?!const|inline)[^(\n]*[=;]", text, re.MULTILINE), name
