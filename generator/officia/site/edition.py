"""A site's pages and search index in one of its vocabulary's languages."""

from collections import Counter
from collections.abc import Mapping
from functools import partial
from typing import Any
from urllib.parse import quote

from officia.model.headings import HeadingKind
from officia.rdf.declarations import RULE_SET_NAMES
from officia.rdf.namespaces import OFFICIA
from officia.site.comparison import Comparison
from officia.site.folder import Files
from officia.site.layout import language_folder
from officia.site.page_words import page_words, translatable
from officia.site.paging import pages_of
from officia.site.register import PERSON, Register
from officia.site.rendering import environment
from officia.site.search import search_files

_LISTS = {
    translatable("jurisdictions"): (HeadingKind.JURISDICTION,),
    translatable("offices"): (HeadingKind.OFFICE, HeadingKind.RULING_BODY),
    translatable("persons"): (PERSON,),
    translatable("works"): (HeadingKind.WORK,),
}


class Edition:
    """Its pages can lie at the top of the site, or in its language's ``folder``.

    Either way they link to one another, and to the RDF and the assets at the top.
    """

    def __init__(self, register: Register, shared: Mapping[str, object]) -> None:
        self.register = register
        settings = register.scheme.settings
        self.language = settings.language
        self.folder = language_folder(self.language)
        self._lists = {name: register.of_kind(*kinds) for name, kinds in _LISTS.items()}
        self._jinja = environment(page_words(self.language))
        self._jinja.globals.update(
            shared,
            language=self.language,
            register=register,
            comparison=Comparison(register.scheme),
            lists=self._lists,
        )
        self._pages: dict[str, partial[list[str]]] = {}
        self._add_home()
        self._add_lists()
        self._add_entries()
        self.add_page("ontology/index.html", "ontology", namespace=OFFICIA)
        self._search = search_files(register.entries)

    def files(self, folder: str = "") -> Files:
        """Every file by its path, when the edition lies in this folder."""
        files: Files = {**self._pages, **self._search}
        if not folder:
            return files
        files |= {path: partial(page, folder=folder) for path, page in self._pages.items()}
        return {folder + path: text_of for path, text_of in files.items()}

    def render(self, template: str, path: str, *, folder: str = "", **values: object) -> list[str]:
        """A page whose links lead on from ``path`` within ``folder``."""
        root = "../" * path.count("/")
        top = root + "../" * folder.count("/")
        # The page's RDF lies in the same place under the top.
        beside = top + quote(path[: path.rfind("/") + 1]) if folder else ""
        links = {"root": root, "top": top, "beside": beside, "address": quote(path)}
        return [self._jinja.get_template(f"{template}.html").render(links | values)]

    def add_page(self, path: str, template: str, **values: Any) -> None:
        """Nothing is rendered before it is asked for."""
        self._pages[path] = partial(self.render, template, path, **values)

    def _add_home(self) -> None:
        settings = self.register.scheme.settings
        self.add_page(
            "index.html",
            "home",
            counts=Counter(entry.kind for entry in self.register.entries),
            page=pages_of(self._lists["jurisdictions"])[0],
            rule_sets={s: names[getattr(settings, s)] for s, names in RULE_SET_NAMES.items()},
        )

    def _add_lists(self) -> None:
        for name, entries in self._lists.items():
            for page in pages_of(entries) if entries else ():
                self.add_page(f"browse/{name}/{page.file}", "browse", name=name, page=page)

    def _add_entries(self) -> None:
        for entry in self.register.entries:
            template = "office" if entry.kind == HeadingKind.RULING_BODY else entry.kind
            for page in pages_of(entry.tenures, entry.narrower):
                path = entry.folder + page.file
                self.add_page(path, template, entry=entry, heading=entry.heading, page=page)
