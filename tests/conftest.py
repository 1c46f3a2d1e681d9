import shutil

import pytest

pytest.register_assert_rewrite("harness")
from harness import DATA, ROOT, Workspace  # noqa: E402
from ships import write_registry  # noqa: E402


def quick(workspace):
    """Until a test calls `with_documents`."""
    if not (workspace / "registry/settings.csv").exists():
        workspace.write("registry/settings.csv", "setting,value\n")
    workspace.append("registry/settings.csv", "documents,periods\n")
    return workspace


@pytest.fixture
def home(tmp_path):
    """The example's registry, and an empty inbox."""
    shutil.copytree(DATA / "example/registry", tmp_path / "home/registry")
    return quick(Workspace(tmp_path / "home"))


@pytest.fixture
def example(home):
    """The whole example, imported."""
    shutil.copytree(DATA / "example/inbox", home / "inbox")
    home("import")
    return home


@pytest.fixture
def fleet(tmp_path):
    """The sample fleet, not yet run."""
    shutil.copytree(ROOT / "samples/fleet", tmp_path / "fleet")
    return quick(Workspace(tmp_path / "fleet"))


@pytest.fixture
def alfa(tmp_path):
    """The registry of tests/tools/ships.py."""
    return quick(write_registry(Workspace(tmp_path / "home")))
