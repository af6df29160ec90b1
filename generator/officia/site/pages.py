"""A scheme as a web site: pages, a search index and RDF, with relative links and no outside assets.

There is one page for each heading. It describes what the heading names too, so the IRI of a
jurisdiction, an office, a term, a work or a person forwards to it.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable
from functools import partial
from importlib.resources import files as package_files
from urllib.parse import quote

from officia.formats import RDF_FORMATS
from officia.model.findings import Finding, warning
from officia.model.headings import HeadingKind, Scheme
from officia.model.settings import Settings
from officia.rdf.declarations import RULE_SET_NAMES
from officia.rdf.namespaces import OFFICIA, PREFIXES
from officia.rdf.tokens import Description
from officia.release.iris import Iris
from officia.site.comparison import Comparison
from officia.site.folder import Files
from officia.site.layout import Layout
from officia.site.paging import Page, pages_of
from officia.site.reference import definitions_of
from officia.site.register import PERSON, Register, SiteEntry
from officia.site.rendering import environment
from officia.site.search import search_files
from officia.write.rdf import SYNTAXES, rdf_chunks
from officia.write.rdf.scheme_statements import descriptions_of

_SYNTAX_NAMES = {
    "turtle": "Turtle",
    "jsonld": "JSON-LD",
    "ntriples": "N-Triples",
    "rdfxml": "RDF/XML",
}
_LISTS = {
    "jurisdictions": (HeadingKind.JURISDICTION,),
    "offices": (HeadingKind.OFFICE, HeadingKind.RULING_BODY),
    "persons": (PERSON,),
    "works": (HeadingKind.WORK,),
}


class Site:
    """``files`` are what a host holds, and ``folders`` say by IRI where its page and RDF lie.

    A site that is ``served`` links to the query page, and has each page in every RDF syntax.
    """

    def __init__(self, scheme: Scheme, ontology: str, *, served: bool = False) -> None:
        self.scheme = scheme
        self.files: Files = {}
        self._layout = Layout(scheme.settings.base)
        self._scheme_iri = Iris(scheme.settings.base).scheme[1:-1]
        self.register = register = Register(scheme, self._layout)
        self.folders = {iri: entry.folder for iri, entry in register.by_iri.items()}
        self._syntaxes = list(_SYNTAX_NAMES) if served else ["turtle"]
        self._lists = {name: register.of_kind(*kinds) for name, kinds in _LISTS.items()}
        self._jinja = environment()
        self._jinja.globals.update(
            settings=scheme.settings,
            today=scheme.settings.today,
            defaults=Settings(),
            served=served,
            register=register,
            comparison=Comparison(scheme),
            definitions=definitions_of(ontology),
            lists=self._lists,
            downloads={RDF_FORMATS[syntax]: name for syntax, name in _SYNTAX_NAMES.items()},
            extensions=[RDF_FORMATS[syntax] for syntax in self._syntaxes],
        )
        self._add_own_pages(ontology)
        self._add_forwards()
        self._add_entries()
        self.files |= search_files(register.entries)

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

    def render(self, template: str, path: str, **values: object) -> list[str]:
        """A page whose links lead on from ``path``."""
        root = "../" * path.count("/")
        return [self._jinja.get_template(f"{template}.html").render({"root": root} | values)]

    def _add_page(self, path: str, template: str, **values: object) -> None:
        self.files[path] = partial(self.render, template, path, **values)

    def _add_own_pages(self, ontology: str) -> None:
        settings = self.scheme.settings
        self._add_page(
            "index.html",
            "home",
            iri=self._scheme_iri,
            counts=Counter(entry.kind for entry in self.register.entries),
            page=pages_of(self._lists["jurisdictions"])[0],
            rule_sets={s: names[getattr(settings, s)] for s, names in RULE_SET_NAMES.items()},
        )
        for name, entries in self._lists.items():
            for page in pages_of(entries) if entries else ():
                self._add_page(f"browse/{name}/{page.file}", "browse", name=name, page=page)
        self._add_page("ontology/index.html", "ontology", namespace=OFFICIA)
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
                self._add_page(f"{own}index.html", "forward", href=f"{quote(folder)}index.html")

    def _add_entries(self) -> None:
        described: dict[str, list[Description]] = defaultdict(list)
        for description in descriptions_of(self.scheme):
            # The lexicon's types of office have no page here, and go with the scheme.
            described[self.folders.get(description[0][1:-1], "")].append(description)
        self._add_rdf("", described[""])
        for entry in self.register.entries:
            for page in pages_of(entry.tenures, entry.narrower):
                self.files[entry.folder + page.file] = partial(self._entry_page, entry, page)
            self._add_rdf(entry.folder, described[entry.folder])

    def _add_rdf(self, folder: str, descriptions: list[Description]) -> None:
        for syntax in self._syntaxes:
            text_of = partial(
                SYNTAXES[syntax](self.scheme.settings.base, PREFIXES).whole, descriptions
            )
            self.files[f"{folder}index{RDF_FORMATS[syntax]}"] = text_of

    def _entry_page(self, entry: SiteEntry, page: Page) -> list[str]:
        template = "office" if entry.kind == HeadingKind.RULING_BODY else entry.kind
        return self.render(template, entry.folder, entry=entry, heading=entry.heading, page=page)


def _asset(name: str) -> Iterable[str]:
    return [(package_files("officia.site") / "assets" / name).read_text(encoding="utf-8")]
