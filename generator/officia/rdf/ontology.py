"""The ontology that ships with Officia."""

from functools import cache
from pathlib import Path

from officia.model.own_languages import LEXICON_LANGUAGE
from officia.resources import ONTOLOGY

VOCABULARY_FILES = (ONTOLOGY / "officia.ttl", ONTOLOGY / "persons.ttl")
ALIGNMENTS_FILE = ONTOLOGY / "alignments.ttl"
NEIGHBOURS_FILE = ONTOLOGY / "neighbours.ttl"


def lexicon_files() -> list[Path]:
    """The files of the lexicon by name, and then those of its languages, which add to them."""
    folder = ONTOLOGY / "lexicon"
    languages = sorted((folder / "languages").rglob("*.ttl"))
    # The lexicon's own language comes first, and so wins where two read a text differently.
    languages.sort(key=lambda file: file.stem != LEXICON_LANGUAGE)
    return sorted(folder.glob("*.ttl")) + languages


def body_files() -> list[Path]:
    """The lexicon's files on the bodies of other officials, which are read apart from the rest."""
    return sorted((ONTOLOGY / "lexicon" / "bodies").glob("*.ttl"))


def ontology_turtle(with_lexicon: bool = False) -> str:
    """The vocabulary and its alignments as one Turtle document, comments included."""
    files = [*VOCABULARY_FILES, ALIGNMENTS_FILE]
    if with_lexicon:
        files += [*lexicon_files(), *body_files()]
    return "\n".join(file.read_text(encoding="utf-8") for file in files)


@cache
def ontology_iris() -> frozenset[str]:
    """The IRIs of its classes, properties and individuals."""
    from pyoxigraph import parse

    quads = (quad for file in VOCABULARY_FILES for quad in parse(path=file))
    return frozenset(str(quad.subject)[1:-1] for quad in quads)
