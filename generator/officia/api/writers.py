"""The registry of output formats. A new one is a ``Writer`` here, listed in ``WRITERS``.

Each writer imports its code on use, since a command needs one at most.
"""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import ClassVar, Literal

from officia.files import explaining_refusals, replacing
from officia.formats import MARC_FORMATS, RDF_FORMATS, TABLE_FORMATS, format_of
from officia.model.findings import OfficiaError, Place, error
from officia.model.headings import Scheme
from officia.rdf.namespaces import MADS_PREFIXES, PREFIXES

Format = Literal["turtle", "ntriples", "jsonld", "rdfxml", "marc", "marcxml", "mrk", "csv", "xlsx"]
"""The formats' names, for the type checkers of those who call the API."""


class Writer(ABC):
    """Writes a scheme in one format."""

    formats: ClassVar[Mapping[str, str]]
    """The formats that it can write, each with its extension."""
    prefixes: ClassVar[Mapping[str, str]] = {}
    """The namespaces that it uses, if it writes RDF."""

    def __init__(self, format: str) -> None:
        self.format = format

    @property
    def is_rdf(self) -> bool:
        """Whether the format is a syntax of RDF."""
        return self.format in RDF_FORMATS

    @property
    def is_lossless(self) -> bool:
        """Whether the output holds all that RDF inputs said, so that it may replace one."""
        return False

    @abstractmethod
    def chunks(self, scheme: Scheme) -> Iterator[bytes]:
        """The content of the file, in pieces."""

    def write(self, scheme: Scheme, target: Path) -> None:
        """Replace the file, whole or not at all."""
        chunks = self.chunks(scheme)
        with replacing(target) as stream:
            stream.writelines(chunks)


class SkosWriter(Writer):
    """SKOS, with the facts behind each heading."""

    formats = RDF_FORMATS
    prefixes = PREFIXES

    @property
    def is_lossless(self) -> bool:
        return self.is_rdf

    def chunks(self, scheme: Scheme) -> Iterator[bytes]:
        from officia.write.rdf import rdf_bytes

        return rdf_bytes(scheme, self.format)


class InferredSkosWriter(SkosWriter):
    """The same, with what the alignments entail under OWL RL."""

    def chunks(self, scheme: Scheme) -> Iterator[bytes]:
        if not self.is_rdf:
            raise _unfit("Only RDF holds inferred triples.")
        from officia.validator.owl import with_entailments
        from officia.write.rdf import rdf_chunks
        from officia.write.rdf.scheme_statements import descriptions_of

        inferred = with_entailments(descriptions_of(scheme))
        return map(str.encode, rdf_chunks(scheme, self.format, inferred))


class MadsWriter(Writer):
    """MADS/RDF, as id.loc.gov has it."""

    formats = RDF_FORMATS
    prefixes = MADS_PREFIXES

    def chunks(self, scheme: Scheme) -> Iterator[bytes]:
        from officia.write.mads import mads_chunks

        return map(str.encode, mads_chunks(scheme, self.format))


class MarcWriter(Writer):
    """MARC 21 authority records."""

    formats = MARC_FORMATS

    def chunks(self, scheme: Scheme) -> Iterator[bytes]:
        from officia.write.marc import marc_chunks

        return marc_chunks(scheme, self.format)


class TablesWriter(Writer):
    """The facts as tables, which may be several files."""

    formats = TABLE_FORMATS

    def chunks(self, scheme: Scheme) -> Iterator[bytes]:
        raise _unfit("Tables need a file.")

    def write(self, scheme: Scheme, target: Path) -> None:
        from officia.write.fact_entries import entries_of
        from officia.write.tables import write_tables

        extension = self.formats[self.format]
        if target.suffix.lower() not in ("", extension) or str(target) == "-":
            raise _unfit(f"Tables need a folder, or a file named *{extension}.")
        write_tables(entries_of(scheme.facts, scheme.settings.language), target)


WRITERS: list[type[Writer]] = [SkosWriter, MarcWriter, TablesWriter]
"""Those that the name of a format selects. The others are selected by a flag."""


def output_formats() -> dict[str, str]:
    """The name of every format, with its extension."""
    return {name: extension for writer in WRITERS for name, extension in writer.formats.items()}


@explaining_refusals()
def writer_for(
    path: Path | None, name: str | None = None, *, infer: bool = False, mads: bool = False
) -> Writer:
    """The writer that a format's name, or else a file's extension, and the flags ask for."""
    format = format_of(path, name, output_formats())
    if mads:
        _check_mads(format, infer)
        return MadsWriter(format)
    if infer:
        return InferredSkosWriter(format)
    return next(writer(format) for writer in WRITERS if format in writer.formats)


def _check_mads(format: str, infer: bool) -> None:
    """Refuse what does not go with MADS/RDF."""
    if format not in MadsWriter.formats:
        message = f"MADS/RDF cannot be written as {format}."
        fix = f"Leave out --mads, or choose one of {', '.join(MadsWriter.formats)}."
        raise _unfit(message, fix, "--mads")
    if infer:
        message = "Inferred triples are added to SKOS only, not to MADS/RDF."
        raise _unfit(message, "Leave out --mads or --infer.", "--mads")


def _unfit(
    message: str, fix: str = "Choose another format or file.", flag: str = "--format"
) -> OfficiaError:
    return OfficiaError(error("format-unknown", message, fix, Place("", 0, flag)))
