"""The files of a library's own shapes, with those that they import. None is fetched."""

from pathlib import Path
from typing import NamedTuple
from urllib.parse import urlsplit
from urllib.request import url2pathname

from pyoxigraph import NamedNode, Quad

from officia.model.findings import DataError, Finding, OfficiaError, Place, warning
from officia.rdf.namespaces import OFFICIA, OWL, SKOS
from officia.rdf.nodes import RDF_TYPE, value_of
from officia.read.quads import quads_of
from officia.validator.shapes import SH, SHAPE

_IMPORTS = NamedNode(f"{OWL}imports")
_ONTOLOGY = (NamedNode(RDF_TYPE), NamedNode(f"{OWL}Ontology"))
# Officia's shapes always run, and the others have none.
_NOTHING_TO_RUN = {iri.rstrip("#") for iri in (SHAPE, OFFICIA, SH, SKOS)}


class ShapeFile(NamedTuple):
    """One file and its statements."""

    path: Path
    quads: list[Quad]

    @property
    def imports(self) -> list[str]:
        """The IRIs of what it imports."""
        return [value_of(quad.object).text for quad in self.quads if quad.predicate == _IMPORTS]


def shape_files(paths: list[Path]) -> list[ShapeFile]:
    """These files and every local one that they import, each once."""
    files: dict[Path, ShapeFile] = {}
    waiting = list(paths)
    while waiting:
        path = waiting.pop(0)
        if path.resolve() not in files:
            file = files[path.resolve()] = _read(path)
            waiting += filter(None, map(_local_file, file.imports))
    return list(files.values())


def imports_not_run(files: list[ShapeFile]) -> list[Finding]:
    """A warning for each import that is no local file, and that no file declares itself to be."""
    quads = (quad for file in files for quad in file.quads)
    declared = [quad.subject for quad in quads if (quad.predicate, quad.object) == _ONTOLOGY]
    present = _NOTHING_TO_RUN | {value_of(node).text.rstrip("#") for node in declared}
    return [
        _not_run(iri, file.path)
        for file in files
        for iri in file.imports
        if iri.rstrip("#") not in present and not _local_file(iri)
    ]


def _read(path: Path) -> ShapeFile:
    try:
        return ShapeFile(path, [Quad(*quad.triple) for quad in quads_of(path)])
    except DataError as failure:
        raise OfficiaError(*failure.findings) from None


def _local_file(iri: str) -> Path | None:
    """The file that an IRI names, as a relative one such as ``<common.ttl>`` does."""
    # Any more slashes would name a host, and on Windows a share on the network.
    if not iri.startswith("file:///") or iri.startswith("file:////"):
        return None
    path = Path(url2pathname(urlsplit(iri).path))
    if path.drive.startswith("\\") or not path.is_file():
        return None
    return path.relative_to(Path.cwd()) if path.is_relative_to(Path.cwd()) else path


def _not_run(iri: str, importer: Path) -> Finding:
    message = f"This imports <{iri}>, which is no file here, so its shapes were not run."
    fix = "Officia fetches nothing. Save a copy, and give it with --shapes too."
    return warning("shapes-not-run", message, fix, Place(str(importer)))
