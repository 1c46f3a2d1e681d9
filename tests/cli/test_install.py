"""What `make install` leaves works with no checkout, and `make uninstall` takes it all away."""
import shutil
import subprocess

import pytest
from harness import ENVIRONMENT, PROGRAM, ROOT

pytestmark = pytest.mark.unsanitized


def make(target, destination):
    subprocess.run(["make", "-s", "-C", ROOT, "-o", "all", target, f"BUILD={PROGRAM.parent}", f"DESTDIR={destination}", "PREFIX=/opt/x"],
                   check=True, env=ENVIRONMENT)


@pytest.fixture
def prefix(tmp_path):
    make("install", tmp_path / "a root")
    return tmp_path / "a root/opt/x"


def shell(line, prefix, home):
    done = subprocess.run(["bash", "-c", line], env={"HOME": home, "PATH": f"{prefix}/bin:/usr/bin:/bin"}, cwd=home, capture_output=True, encoding="utf-8")
    assert (done.returncode, done.stderr) == (0, "")
    return done.stdout


def test_the_crontabs_lines_run_the_installed_sample(prefix, tmp_path):
    samples = prefix / "share/slowsteam/samples"
    shutil.copytree(samples / "fleet", tmp_path / "slowsteam")
    frequent, nightly, quarterly = [line.split(maxsplit=5)[5] for line in (samples / "crontab").read_text().splitlines() if " * " in line]
    assert shell(frequent, prefix, tmp_path) == "" and shell(nightly, prefix, tmp_path) == ""
    assert len(list(tmp_path.glob("slowsteam-backups/slowsteam-*.db"))) == 1
    assert len(list(tmp_path.glob("slowsteam/reports/2025/*.xlsx"))) == 12 + 4 + 2 + 1
    assert "Fleet total" in shell(quarterly, prefix, tmp_path)


def test_the_service_names_the_program_where_it_will_be(prefix):
    assert "ExecStart=/opt/x/bin/slowsteam -q run" in (prefix / "lib/systemd/user/slowsteam.service").read_text()
    assert "ExecStart=/opt/x/bin/slowsteam -q backup" in (prefix / "lib/systemd/user/slowsteam-backup.service").read_text()


@pytest.mark.parametrize("typed, offered", [
    ("re", "report reopen restore"), ("plan m", "minimum missed"), ("-C here close --a", "--accept"),
    ("report last-q", "last-quarter"), ("bonus 2025 --format x", "xlsx"), ("plan voyage --st", "--step --stages")])
def test_bash_completes(prefix, tmp_path, typed, offered):
    script = (f". '{prefix}/share/bash-completion/completions/slowsteam'; COMP_WORDS=(slowsteam {typed}); COMP_CWORD={len(typed.split())};"
              '_slowsteam; echo "${COMPREPLY[@]}"')
    assert shell(script, prefix, tmp_path) == offered + "\n"


def test_uninstall_leaves_no_file(prefix, tmp_path):
    assert (prefix / "share/doc/slowsteam/docs/guide.ru.md").exists() and (prefix / "share/man/man1/slowsteam.1").exists()
    make("uninstall", tmp_path / "a root")
    assert [path for path in prefix.rglob("*") if not path.is_dir()] == []
