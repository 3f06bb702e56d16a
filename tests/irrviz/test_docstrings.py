import doctest
import importlib
import pkgutil

import irrviz
import solver


def test_the_examples_in_docstrings_are_true():
    names = [
        module.name
        for package in (solver, irrviz)
        for module in pkgutil.walk_packages(package.__path__, f"{package.__name__}.")
    ]
    results = [doctest.testmod(importlib.import_module(name)) for name in names if not name.endswith("__main__")]
    assert sum(result.failed for result in results) == 0
    assert sum(result.attempted for result in results) > 15
