"""A scheme as a web site: pages, a search index and RDF, with relative links and no outside assets.

There is one page for each heading. It describes what the heading names too, so the IRI of a
jurisdiction, an office, a term, a work or a person forwards to it.
"""

from collections import defaultdict
from collections.abc import Iterable
from functools import partial
from importlib.resources import files as package_files
from urllib.parse import quote

from officia.formats import RDF_FORMATS
from officia.model.findings import Finding, warning
from officia.model.headings import Scheme
from officia.model.settings import Settings
from officia.rdf.namespaces import PREFIXES
from officia.rdf.tokens import Description
from officia.release.iris import Iris
from officia.site.edition import Edition
from officia.site.folder import Files
from officia.site.layout import Layout, language_folder
from officia.site.reference import definitions_of
from officia.site.register import registers_of
from officia.write.rdf import SYNTAXES, rdf_chunks
from officia.write.rdf.scheme_statements import descriptions_of

_SYNTAX_NAMES = {
    "turtle": "Turtle",
    "jsonld": "JSON-LD",
    "ntriples": "N-Triples",
    "rdfxml": "RDF/XML",
}


class Site:
    """``files`` are what a host holds, and ``folders`` say by IRI where its page and RDF lie.

    A site that is ``served`` links to the query page, and has each page in every RDF syntax.
    ``editions`` are its pages in each language of the vocabulary, the agency's first.
    """

    def __init__(self, scheme: Scheme, ontology: str, *, served: bool = False) -> None:
        self.scheme = scheme
        self.files: Files = {}
        self._layout = Layout(scheme.settings.base)
        self._scheme_iri = Iris(scheme.settings.base).scheme[1:-1]
        registers = registers_of(scheme, self._layout)
        self.register = registers[0]
        self.folders = {iri: entry.folder for iri, entry in self.register.by_iri.items()}
        self._syntaxes = list(_SYNTAX_NAMES) if served else ["turtle"]
        self._served = served
        shared = self._shared_by_all_pages(ontology)
        self.editions = [Edition(register, shared) for register in registers]
        self._add_downloads(ontology)
        self._add_forwards()
        self._add_descriptions()
        self.place_editions()

    @property
    def findings(self) -> list[Finding]:
        """A warning for each IRI that a file server will not answer."""
        fix = (
            "Links within the site work. For a file server to answer the IRI, use an id of "
            "letters, digits and hyphens that differs from every other in more than case."
        )
        return [
            warning("iri-without-folder", f"No folder can be named after {iri}.", fix)
            for iri in self._layout.unanswered
        ]

    def place_editions(self) -> None:
        """Put their pages among the files: the agency's at the top, and each in its own folder."""
        self.files |= self.editions[0].files()
        for edition in self.editions:
            if folder := self._folder_of(edition.language):
                self.files |= edition.files(folder)

    def _folder_of(self, language: str) -> str:
        """A server shows each reader's language at the top, so there the first needs one too."""
        settings = self.scheme.settings
        if language in settings.further_languages or (self._served and settings.further_languages):
            return language_folder(language)
        return ""

    def _shared_by_all_pages(self, ontology: str) -> dict[str, object]:
        settings = self.scheme.settings
        return {
            "settings": settings,
            "today": settings.today,
            "defaults": Settings(),
            "served": self._served,
            "scheme_iri": self._scheme_iri,
            "definitions": definitions_of(ontology),
            "downloads": {RDF_FORMATS[syntax]: name for syntax, name in _SYNTAX_NAMES.items()},
            "extensions": [RDF_FORMATS[syntax] for syntax in self._syntaxes],
            "language_folders": {tag: self._folder_of(tag) for tag in settings.languages},
        }

    def _add_downloads(self, ontology: str) -> None:
        self.files["ontology/index.ttl"] = lambda: [ontology]
        for syntax, extension in RDF_FORMATS.items():
            path = f"downloads/vocabulary{extension}"
            self.files[path] = partial(rdf_chunks, self.scheme, syntax)
        for asset in sorted(
            file.name for file in (package_files("officia.site") / "assets").iterdir()
        ):
            self.files[f"assets/{asset}"] = partial(_asset, asset)

    def _add_forwards(self) -> None:
        things = [(iri, entry.folder) for iri, entry in self.register.things()]
        gone = self.register.withdrawn_things(dict(things))
        for iri, folder in [(self._scheme_iri, ""), *things, *gone]:
            self.folders.setdefault(iri, folder)
            if own := self._layout.own_folder(iri):
                path, href = f"{own}index.html", f"{quote(folder)}index.html"
                self.files[path] = partial(self.editions[0].render, "forward", path, href=href)

    def _add_descriptions(self) -> None:
        described: dict[str, list[Description]] = defaultdict(list)
        for description in descriptions_of(self.scheme):
            # The lexicon's types of office have no page here, and go with the scheme.
            described[self.folders.get(description[0][1:-1], "")].append(description)
        self._add_rdf("", described[""])
        for entry in self.register.entries:
            self._add_rdf(entry.folder, described[entry.folder])

    def _add_rdf(self, folder: str, descriptions: list[Description]) -> None:
        for syntax in self._syntaxes:
            text_of = partial(
                SYNTAXES[syntax](self.scheme.settings.base, PREFIXES).whole, descriptions
            )
            self.files[f"{folder}index{RDF_FORMATS[syntax]}"] = text_of


def _asset(name: str) -> Iterable[str]:
    return [(package_files("officia.site") / "assets" / name).read_text(encoding="utf-8")]
