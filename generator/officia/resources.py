"""Where the ontology, the shapes and the data are: in the wheel, or in a checkout."""

from pathlib import Path

_BUNDLED = Path(__file__).parent / "_bundled"
_ROOT = _BUNDLED if _BUNDLED.is_dir() else Path(__file__).parents[2]

ONTOLOGY = _ROOT / "ontology"
SHAPES = _ROOT / "shapes"
WORLD = _ROOT / "data"
QUERIES = WORLD / "queries"
