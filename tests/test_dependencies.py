"""pyproject.toml declares every library that the package imports, and no other."""

import re
import sys
import tomllib

from tests.paths import ROOT
from tests.test_architecture import MODULES, imports_of

PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
EXTRAS = PROJECT["optional-dependencies"]
# The distributions whose package has another name.
PACKAGES = {"dask": "distributed", "python-calamine": "python_calamine"}


def packages_of(requirements):
    names = [re.match(r"[\w-]+", requirement)[0] for requirement in requirements]
    return {PACKAGES.get(name, name) for name in names}


def test_the_libraries_imported_are_those_declared():
    imported = {name.partition(".")[0] for module in MODULES for name in imports_of(module)}
    libraries = imported - sys.stdlib_module_names - {"officia"}
    assert libraries == packages_of(PROJECT["dependencies"] + EXTRAS["fast"] + EXTRAS["cluster"])
