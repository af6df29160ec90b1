"""A built vocabulary, as programs see it."""

import os
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import IO, TYPE_CHECKING, Any, Literal, cast

from officia.api.writers import Format, Writer, writer_for
from officia.files import FilesRead, files_read, guarding, note_read
from officia.formats import RDF_SUFFIXES
from officia.model import headings as model
from officia.model.concept_labels import ConceptLabels
from officia.model.concepts import Label
from officia.model.findings import Finding
from officia.model.person import PersonHeading
from officia.model.text import count_of

if TYPE_CHECKING:
    import rdflib


@dataclass(frozen=True, slots=True, kw_only=True)
class Heading:
    """An authorized access point.

    ``holders`` are the persons' IRIs. ``explanation`` has a rule number and a sentence for each
    choice. ``labels`` has its text in each language, and ``provisional_in`` those in which it is
    in doubt. ``text``, ``provisional`` and ``explanation`` are of the first language.
    """

    text: str
    language: str
    iri: str
    kind: Literal["jurisdiction", "office", "incumbent", "ruling body", "work", "person"]
    variants: tuple[Label, ...]
    holders: tuple[str, ...]
    provisional: bool
    explanation: tuple[tuple[str, str], ...]
    labels: dict[str, str] = field(default_factory=dict, hash=False)
    provisional_in: tuple[str, ...] = ()

    def __str__(self) -> str:
        return self.text


class Vocabulary:
    """What ``officia.build`` returns."""

    def __init__(self, scheme: model.Scheme, read: FilesRead | None = None) -> None:
        self._scheme = scheme
        self._read = dict(read or {})
        self._labels = ConceptLabels(scheme)

    def __len__(self) -> int:
        """The number of headings."""
        return len(self._scheme.headings) + len(self._scheme.person_headings)

    def __iter__(self) -> Iterator[Heading]:
        """The headings, in filing order."""
        return iter(self.headings())

    def __repr__(self) -> str:
        scheme = self._scheme
        return (
            f"<Vocabulary: {count_of(len(self), 'heading')} under {scheme.settings.rules}, "
            f"{scheme.provisional:,} provisional, {count_of(len(scheme.findings), 'finding')}>"
        )

    @property
    def findings(self) -> tuple[Finding, ...]:
        """Warnings and notes, and with ``skip_invalid`` the errors of the rows left out."""
        return self._scheme.findings

    def headings(self, order: Literal["filing", "chronological"] = "filing") -> list[Heading]:
        """The headings of officials, then those of persons."""
        from officia.rules.filing import ORDERS, in_order

        if order not in ORDERS:
            raise ValueError(f"order is one of {', '.join(ORDERS)}, not {order!r}")
        scheme = self._scheme
        ordered = in_order([*scheme.headings, *scheme.person_headings], order)
        return [self._public(heading) for heading in ordered]

    def write(
        self,
        path: str | os.PathLike[str],
        format: Format | None = None,
        *,
        infer: bool = False,
        mads: bool = False,
    ) -> None:
        """Replace a file, whole or not at all. The format follows its extension unless given.

        A file that this vocabulary was built from is refused, except that SKOS may replace RDF in
        the same syntax. ``mads`` writes MADS/RDF instead of SKOS.
        """
        target = as_path(path, "write()")
        self._write(target, writer_for(target, format, infer=infer, mads=mads))

    def _write(self, target: Path, writer: Writer) -> None:
        guarded = files_read() | self._read
        if writer.is_lossless:
            same_syntax = writer.formats[writer.format]
            guarded = {file: syntax for file, syntax in guarded.items() if syntax != same_syntax}
        with guarding(guarded):
            writer.write(self._scheme, target)

    def serialize(
        self, format: Format = "turtle", *, infer: bool = False, mads: bool = False
    ) -> bytes:
        """The bytes that ``write`` would put in a file, in a format of RDF or MARC."""
        writer = writer_for(None, format, infer=infer, mads=mads)
        return b"".join(writer.chunks(self._scheme))

    def graph(self, *, infer: bool = False, mads: bool = False) -> "rdflib.Graph":
        """An rdflib graph. It takes far more time and memory than ``write``."""
        import rdflib

        writer = writer_for(None, "ntriples", infer=infer, mads=mads)
        graph = rdflib.Graph().parse(data=b"".join(writer.chunks(self._scheme)), format="nt")
        for prefix, namespace in writer.prefixes.items():
            graph.bind(prefix, namespace)
        return graph

    def _public(self, heading: model.OfficialHeading | PersonHeading) -> Heading:
        from officia.release.iris import Iris
        from officia.release.published import in_all_languages, official_concept, person_concept
        from officia.rules.officials.explain import explanation_of

        settings = self._scheme.settings
        if isinstance(heading, PersonHeading):
            concept = person_concept(heading, Iris(settings.base), settings.language)
            kind, reasons = "person", heading.reasons
        else:
            concept = official_concept(heading, Iris(settings.base), settings.heading_tag)
            kind, reasons = heading.kind.value, tuple(explanation_of(heading))
        if self._scheme.further:
            concept = in_all_languages(concept, heading, self._labels)
        forms = self._labels.forms(heading)
        return Heading(
            text=concept.label.text,
            language=concept.label.language,
            iri=concept.iri,
            kind=cast(Any, kind),
            variants=concept.variants,
            holders=concept.persons,
            provisional=heading.provisional,
            explanation=reasons,
            labels={language: form.authorized.text for language, form in forms.items()},
            provisional_in=tuple(self._labels.in_doubt(heading)),
        )


Input = str | os.PathLike[str] | Vocabulary | IO[Any] | Iterable[Any]
"""A path, an open file, a ``Vocabulary``, an ``rdflib.Graph``, rows, a DataFrame, or a mapping of
table names to rows."""


def note_origins(inputs: Iterable[object]) -> None:
    """Guard the files behind the inputs that no reader opens: open files and vocabularies."""
    for given in inputs:
        if isinstance(given, Vocabulary):
            files_read().update(given._read)
        elif hasattr(given, "read"):
            _note_open_file(given)


def _note_open_file(stream: object) -> None:
    name = getattr(stream, "name", None)
    if not isinstance(name, str | Path):
        return
    suffix = Path(name).suffix.lower()
    is_rdf = suffix in RDF_SUFFIXES and suffix not in (".xml", ".json")  # or MARC, or rows
    note_read(Path(name), f".{RDF_SUFFIXES[suffix]}" if is_rdf else "")


def as_path(argument: object, name: str) -> Path:
    """The path in an argument that takes nothing else."""
    if not isinstance(argument, str | os.PathLike):
        raise TypeError(f"{name} takes the path of a file, not {type(argument).__name__}.")
    return Path(argument)
