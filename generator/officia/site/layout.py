"""Where each IRI's page lies, so that a plain file server at the base IRI answers the IRI."""

import hashlib
import os
import re
import unicodedata
from urllib.parse import unquote

from officia.model.text import split_list

OWN_FOLDERS = frozenset(
    split_list("assets browse downloads lang ontology other query reconcile search sparql")
)
"""The site's own top folders. ``other`` holds the pages that cannot lie where their IRI points."""

_LONGEST_NAME = 255
_LONGEST_PATH = 700
# Empty, hidden, with a slash or a control character, or the name of one of the site's own files.
_UNFIT_NAME = re.compile(r"^$|^\.|[/\\\x00-\x1f\ufffd]|^(index\.\w+|page-\d+\.html)$", re.I)
# With a reserved character, ending in a period or a space, or a device's name such as con.
_UNFIT_ON_WINDOWS = re.compile(r'[<>:"|?*]|[. ]$|^(con|prn|aux|nul|com\d|lpt\d)(\.|$)', re.I)


def language_folder(language: str) -> str:
    """Where the pages in one of several languages lie."""
    return f"lang/{language}/"


class Layout:
    """Hands out folders: each once, none outside the site, and no two that differ only in case."""

    def __init__(self, base: str) -> None:
        self._base = base
        self._spellings: dict[str, str] = {}
        self._taken: set[str] = set()
        self._pages: dict[str, str] = {}
        self.unanswered: list[str] = []
        """IRIs under the base that got no folder of their own."""

    def page_folder(self, iri: str) -> str:
        """The IRI's own folder, else one that is named after its digest. It never changes."""
        if iri not in self._pages:
            self._pages[iri] = self.own_folder(iri) or _folder_by_digest(iri)
        return self._pages[iri]

    def own_folder(self, iri: str) -> str:
        """``name/spain/juan-carlos-i/``, decoded as a file server does; "" if there is none."""
        if not iri.startswith(self._base):
            return ""
        path = iri.removeprefix(self._base)
        names = [unquote(name) for name in path.split("/")]
        folder = "/".join(names) + "/"
        fits = all(map(_is_fit, names)) and len(folder.encode()) <= _LONGEST_PATH
        is_free = folder not in self._taken and names[0].casefold() not in OWN_FOLDERS
        if "#" in path or "?" in path or not (fits and is_free and self._claim(names)):
            self.unanswered.append(iri)
            return ""
        self._taken.add(folder)
        return folder

    def _claim(self, names: list[str]) -> bool:
        """macOS and Windows take ``Q1`` and ``q1`` for one folder, so the first spelling stays."""
        path = ""
        for name in names:
            path += name + "/"
            folded = unicodedata.normalize("NFD", path).casefold()
            if self._spellings.setdefault(folded, path) != path:
                return False
        return True


def _folder_by_digest(iri: str) -> str:
    return f"other/{hashlib.sha256(iri.encode()).hexdigest()[:16]}/"


def _is_fit(name: str) -> bool:
    if os.name == "nt" and _UNFIT_ON_WINDOWS.search(name):
        return False
    return len(name.encode()) <= _LONGEST_NAME and not _UNFIT_NAME.search(name)
