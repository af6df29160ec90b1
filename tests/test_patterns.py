"""A lazy pattern hides a mistake until it is used, so each is compiled here."""

import importlib

from tests.test_architecture import MODULES


def test_every_lazy_pattern_compiles():
    names = [name for name, path in MODULES.items() if "= lazy_pattern(" in path.read_text("utf-8")]
    values = [value for name in names for value in vars(importlib.import_module(name)).values()]
    patterns = [value for value in values if type(value).__name__ == "_LazyPattern"]
    assert patterns
    for pattern in patterns:
        assert pattern.groups >= 0
