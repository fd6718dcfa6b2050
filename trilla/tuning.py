"""Settings for the processes that are Trilla's own. A script that imports Trilla keeps its own."""

import atexit
import gc

ONE_THREAD = {"OPENBLAS_NUM_THREADS": "1"}  # the matrices are small, and idle threads spin
NO_PLUGINS = {"PYDANTIC_DISABLE_PLUGINS": "1"}  # looking for them reads every installed package's entry points
OBJECTS_BETWEEN_COLLECTIONS = 100_000


def collect_seldom() -> None:
    """A design is many small objects with few cycles, so the collector would search much and find little."""
    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)
    atexit.register(gc.freeze)  # spares the last searches, on the way out
