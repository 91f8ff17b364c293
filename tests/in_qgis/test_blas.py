"""QGIS on Linux loads GSL, whose slow matrix products NumPy then takes for its own."""

import ctypes.util
import subprocess
import sys

import numpy as np
import pytest
from support import ROOT

GSL = ctypes.util.find_library("gslcblas")
SCRIPT = """
import ctypes, sys
for library in sys.argv[1:]:
    ctypes.CDLL(library, ctypes.RTLD_GLOBAL)
import numpy as np
from implicit_domains.core.interpolation import lapack, products
calls, multiply = [], lapack.multiply
lapack.multiply = lambda *both: calls.append(both) or multiply(*both)
ones = np.ones((100, 100))
print(products.product(ones, ones).mean(), products.dot(ones, ones).mean(), len(calls))
"""


@pytest.mark.skipif(not GSL or not np.__file__.startswith("/usr/lib"), reason="a Linux system's")
@pytest.mark.parametrize(("loaded", "by_scipy"), [([], 0), ([GSL], 2)])
def test_products_go_to_scipy_only_where_gsl_came_first(tmp_path, loaded, by_scipy):
    (tmp_path / "implicit_domains").symlink_to(ROOT)
    said = subprocess.check_output([sys.executable, "-c", SCRIPT, *loaded], cwd=tmp_path, text=True)
    assert said.split() == ["100.0", "100.0", str(by_scipy)]
