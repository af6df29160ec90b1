"""Links to outside authorities, and the forms in which people and records give them."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from officia.model.patterns import lazy_pattern

IRI_STARTS = {
    "wikidata": "http://www.wikidata.org/entity/",
    "viaf": "http://viaf.org/viaf/",
    "isni": "https://isni.org/isni/",
    "gnd": "https://d-nb.info/gnd/",
    "lc": "http://id.loc.gov/authorities/names/",
}
"""What stands before a number in its IRI, by the source's code in MARC."""

LC_AUTHORITY = lazy_pattern(r"https?://id\.loc\.gov/authorities/")
_LC_PAGE = lazy_pattern(r"https?://(id\.loc\.gov/.+?)(?:\.html|\.json|\.rdf|\.nt|\.\w+\.xml|/)?")
_LCCN = lazy_pattern(
    r"(?:\(DLC\)|https?://lccn\.loc\.gov/)?\s*(n[a-z]?|sh)\s*"
    r"(?:(\d{8}|\d{10})|(\d\d|\d{4})\s*-\s*(\d{1,6}))(?:[ /].*)?",
    re.IGNORECASE,
)
_SUBJECTS = "http://id.loc.gov/authorities/subjects/"
_NUMBER_OF_A_SOURCE = lazy_pattern(
    r"\((DE-588|viaf|isni|wikidata|WKP)\) ?(\w[\w -]*)", re.IGNORECASE
)
_SOURCES = {"de-588": "gnd", "wkp": "wikidata"}
_QID = lazy_pattern(
    r"(?:wd:|https?://(?:www\.|m\.)?wikidata\.org/(?:wiki|entity)/(?:Special:Entity\w+/)?)?([Qq][1-9][0-9]*)"
)
_IRI = lazy_pattern(r"[A-Za-z][A-Za-z0-9+.-]*:[^\x00-\x20\x7f-\x9f<>\"{}|\\^`]+")
_BAD_ESCAPE = lazy_pattern(r"%(?![0-9A-Fa-f]{2})|#.*#|[\[\]]")


def qid_in(text: str) -> str:
    """``Q30`` for that, for ``wd:Q30`` and for the item's IRI or page; else nothing."""
    item = _QID.fullmatch(text)
    return item[1].upper() if item else ""


def identifier_iri(text: str) -> str:
    """The IRI for a number, or for the address of a page about something; else the text.

    >>> identifier_iri("n 79-21164") == identifier_iri("https://lccn.loc.gov/n79021164")
    True
    >>> identifier_iri("(DLC)n  79021164")
    'http://id.loc.gov/authorities/names/n79021164'
    """
    text = text.removeprefix("(uri)").strip().removeprefix("<").removesuffix(">")
    if qid := qid_in(text):
        return IRI_STARTS["wikidata"] + qid
    if lccn := _LCCN.fullmatch(text.replace("%20", " ")):  # A permalink may keep the spaces.
        prefix, number = lccn[1].lower(), lccn[2] or lccn[3] + lccn[4].zfill(6)
        return (_SUBJECTS if prefix == "sh" else IRI_STARTS["lc"]) + prefix + number
    if numbered := _NUMBER_OF_A_SOURCE.fullmatch(text):
        source = numbered[1].lower()
        return IRI_STARTS[_SOURCES.get(source, source)] + numbered[2].replace(" ", "")
    return f"http://{page[1]}" if (page := _LC_PAGE.fullmatch(text)) else text


class Links(NamedTuple):
    """``same_as`` names the thing (MARC ``$1``); ``authorities`` name its headings (``$0``)."""

    same_as: tuple[str, ...] = ()
    authorities: tuple[str, ...] = ()

    def joined(self, other: "Links") -> "Links":
        """The links of both."""
        if other == NO_LINKS:
            return self
        return links_of(self.same_as + other.same_as, self.authorities + other.authorities)


NO_LINKS = Links()


def links_of(same_as: Iterable[str], authorities: Iterable[str] = ()) -> Links:
    """Sorted links. An LC authority is a heading even where it was given as the thing."""
    things = set(same_as)
    records = {iri for iri in things if LC_AUTHORITY.match(iri)}.union(authorities)
    return Links(tuple(sorted(things - records)), tuple(sorted(records)))


def is_iri(text: str) -> bool:
    """Whether the text can stand as an absolute IRI in every RDF syntax."""
    return _IRI.fullmatch(text) is not None and _BAD_ESCAPE.search(text) is None


def is_absolute(id: str) -> bool:
    """Whether an ``id`` is a whole IRI. Any other, even ``viaf:123``, goes under the base."""
    return ("://" in id or id.startswith("urn:")) and is_iri(id)
