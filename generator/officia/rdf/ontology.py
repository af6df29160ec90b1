"""The ontology that ships with Officia."""

from functools import cache
from pathlib import Path

from officia.model.own_languages import LEXICON_LANGUAGE
from officia.rdf.namespaces import OFFICIA, RDFS
from officia.rdf.nodes import nodes_of
from officia.rdf.tokens import literal
from officia.resources import ONTOLOGY

VOCABULARY_FILES = (ONTOLOGY / "officia.ttl", ONTOLOGY / "persons.ttl")
ALIGNMENTS_FILE = ONTOLOGY / "alignments.ttl"
NEIGHBOURS_FILE = ONTOLOGY / "neighbours.ttl"
LABEL_TRANSLATIONS = ONTOLOGY / "translations"
"""A gettext catalogue for each language, with the labels of the ontology's terms."""

_ONTOLOGY_IRI = OFFICIA.removesuffix("#")
_MODEL_TRANSLATED = "The labels in other languages than English are model-translated."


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
    """The vocabulary, its alignments and its translated labels as one Turtle document."""
    files = [*VOCABULARY_FILES, ALIGNMENTS_FILE]
    if with_lexicon:
        files += [*lexicon_files(), *body_files()]
    texts = [file.read_text(encoding="utf-8") for file in files]
    return "\n".join([*texts, _translated_labels()])


@cache
def _translated_labels() -> str:
    """Each term's label in the language of each catalogue that has it, as Turtle."""
    from babel.messages.pofile import read_po

    lines = [
        "# Labels in other languages, from the catalogues in translations/.",
        f"<{_ONTOLOGY_IRI}> skos:editorialNote {literal(_MODEL_TRANSLATED, LEXICON_LANGUAGE)} .",
    ]
    for file in sorted(LABEL_TRANSLATIONS.glob("*.po")):
        with file.open("rb") as stream:
            translations = {message.id: str(message.string) for message in read_po(stream)}
        for name, label in english_labels().items():
            if text := translations.get(label):
                lines.append(f"officia:{name} rdfs:label {literal(text, file.stem)} .")
    return "\n".join([*lines, ""])


@cache
def english_labels() -> dict[str, str]:
    """The labels of its classes, properties and individuals, by their local names."""
    from pyoxigraph import parse

    nodes = nodes_of(quad for file in VOCABULARY_FILES for quad in parse(path=file))
    terms = (node for iri, node in nodes.items() if iri.startswith(OFFICIA))
    return {node.iri.removeprefix(OFFICIA): node.first(f"{RDFS}label") for node in terms}


@cache
def ontology_iris() -> frozenset[str]:
    """The IRIs of its classes, properties and individuals."""
    from pyoxigraph import parse

    quads = (quad for file in VOCABULARY_FILES for quad in parse(path=file))
    return frozenset(str(quad.subject)[1:-1] for quad in quads)
