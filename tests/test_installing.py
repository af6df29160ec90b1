"""What pip installs works outside the checkout. Its dependencies are those of this environment."""

import os
import shutil
import subprocess
import sys
import tomllib

import pytest
from packaging.requirements import Requirement

from tests.paths import ROOT

PACKED = ("pyproject.toml", "README.md", "LICENSE", "generator", "ontology", "shapes", "data")
PIP = (sys.executable, "-m", "pip", "--disable-pip-version-check", "--quiet")
OFFLINE = ("--no-deps", "--no-index", "--no-build-isolation")


def succeeds(*command, **options):
    result = subprocess.run(command, capture_output=True, encoding="utf-8", check=False, **options)
    assert result.returncode == 0, result.stderr
    return result.stdout


def wheel(folder, tool):
    succeeds(*PIP, "wheel", *OFFLINE, "--wheel-dir", folder, ROOT)
    return next(folder.glob("*.whl"))


def git_url(folder, tool):
    clone = folder / "repository"
    clone.mkdir()
    for name in PACKED:
        (shutil.copytree if (ROOT / name).is_dir() else shutil.copy)(ROOT / name, clone / name)
    git = (tool("git"), "-C", clone, "-c", "user.name=test", "-c", "user.email=test@example.org")
    for command in (["init"], ["add", "."], ["commit", "--no-gpg-sign", "-m", "All"]):
        succeeds(*git, *command)
    return f"git+{clone.as_uri()}"


@pytest.mark.parametrize("source", [wheel, git_url])
def test_an_installed_copy_has_all_that_it_needs(source, tmp_path, tool):
    succeeds(*PIP, "install", *OFFLINE, "--target", tmp_path / "site", source(tmp_path, tool))
    there = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": str(tmp_path / "site")}}
    script = "import officia.resources as r; print(r.ONTOLOGY)"
    assert succeeds(sys.executable, "-c", script, **there).startswith(str(tmp_path / "site"))

    def officia(*arguments):
        return succeeds(sys.executable, "-m", "officia", *arguments, **there)

    officia("init", "tables")
    officia("build", "tables", "-o", "officials.ttl")
    officia("validate", "officials.ttl", "--reason")
    officia("site", "officials.ttl", "-o", "pages")
    assert "Felipe VI" in officia("query", "officials.ttl", "open-terms")
    assert "(1975-2014 : Juan Carlos I)" in officia("headings", "world:Spain")
    assert not list((tmp_path / "site/officia/_bundled").rglob("*.py"))


@pytest.mark.parametrize(
    ("python", "system", "machine", "has_wheel"),
    [
        ("CPython", "linux", "x86_64", True),
        ("CPython", "darwin", "arm64", True),
        ("CPython", "win32", "AMD64", True),
        ("CPython", "linux", "aarch64", False),
        ("CPython", "win32", "ARM64", False),
        ("CPython", "freebsd14", "amd64", False),
        ("PyPy", "linux", "x86_64", False),
    ],
)
def test_the_fast_extra_asks_for_shacl_only_where_it_has_a_wheel(
    python, system, machine, has_wheel
):
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    [shacl] = map(Requirement, project["optional-dependencies"]["fast"])
    platform = {
        "platform_python_implementation": python,
        "sys_platform": system,
        "platform_machine": machine,
    }
    assert shacl.marker.evaluate(platform) is has_wheel


def test_every_dependency_has_a_floor_for_the_test_on_the_lowest_versions():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    pins = dict(
        line.split("==") for line in succeeds(sys.executable, ROOT / ".ci/floors.py").split()
    )
    for requirement in map(Requirement, project["dependencies"]):
        assert f">={pins[requirement.name]}" in map(str, requirement.specifier)
