"""GDAL's errors as exceptions, without touching its process-wide exception setting."""

from __future__ import annotations

import warnings
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def gdal_errors() -> Iterator[None]:
    """Raise OSError if GDAL reports a failure in this thread, such as a full disk."""
    from osgeo import gdal

    failures: list[str] = []

    def collect(level: int, number: int, message: str) -> None:
        if level >= gdal.CE_Failure:
            failures.append(message)

    # The setting is QGIS's to make, so GDAL's reminder to make it is not for our users.
    warnings.filterwarnings("ignore", r"Neither \w+\.UseExceptions", FutureWarning)
    gdal.PushErrorHandler(collect)
    try:
        yield
    except RuntimeError as error:
        raise OSError(str(error)) from error
    except (AttributeError, TypeError):
        # With exceptions off, a failed call returns None, and its first use ends up here.
        if not failures:
            raise
    finally:
        gdal.PopErrorHandler()
    if failures:
        raise OSError(failures[0])
