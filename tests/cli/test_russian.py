"""A Russian workspace speaks Russian, and programs still get English."""
import re
import subprocess

from harness import ROOT, Workspace

FAULTY = "судно,дата,режим,мили,мазут\nЛадого,01.03.2025,полный ход,-3,20\n"


def in_russian(home):
    home.write("registry/settings.csv", "setting,value\nlanguage,ru\n")
    return home


def english_in(text):
    return re.findall(r"[a-z]{3,} [a-z]{2,}", re.sub(r"slowsteam:? ?\w*|\S+/\S*", "", text))


def test_a_fault_keeps_its_shape_and_changes_its_words(home):
    said = in_russian(home).send("log.csv", FAULTY, status=1).stderr
    assert "inbox/log.csv:2: судно: «Ладого» — такого судна нет" in said and "может быть, «Ладога»?" in said and english_in(said) == []
    assert 'inbox/log.csv:2: мили: "-3" is negative, expected 0 or more' in home("import", "--lang", "en", status=1).stderr
    assert "такого судна нет" in home("status").stdout
    assert "is not a ship of" in [row for row in home.table("status") if row["kind"] == "refused"][0]["detail"]


def test_a_registry_that_was_never_taken_is_refused_in_its_own_language(home):
    in_russian(home).write("registry/ships.csv", "судно;серия\nЛадога;Ладога\n")
    said = home("run", status=1).stderr
    assert "registry/ships.csv:1: группа: в заголовке нет" in said and english_in(said + home("status").stdout) == []


def test_closing_and_the_journal_are_in_russian_but_not_as_data(example):
    said = in_russian(example)("run").stdout + example("close", "2025-03").stdout + example("journal").stdout + example("verify").stdout
    assert "Период 2025-03 закрыт." in said and "закрытие" in said and "экономия, т: " in said and english_in(said) == []
    assert example.table("journal")[-1]["action"] == "close" and "saving_t" in example.table("journal")[-1]["detail"]


def test_the_russian_demo_has_no_english_and_the_english_ones_figures(fleet, tmp_path):
    def figures(home):
        home("import")
        return [sorted(row[key] for row in home.table(command, "2025") if row[key] != "") for command, key in (("report", "saving_t"), ("payroll", "amount"))]

    subprocess.run(["sh", ROOT / "samples/copy-fleet.sh", "ru", tmp_path / "ru"], check=True)
    russian = Workspace(tmp_path / "ru")
    latin = {word for path in russian.path.rglob("*.csv") for word in re.findall("[A-Za-z]+", path.read_text("utf-8") + (path.stem if "inbox" in path.parts else ""))}
    assert latin == {"CO", "HFO", "IFO", "MGO", "MDO"}
    assert figures(russian) == figures(fleet) and "Сухогрузы" in russian("report", "2025", "--format", "text").stdout
