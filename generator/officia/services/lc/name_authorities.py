"""The three things that are asked of id.loc.gov. Every answer is kept."""

import json
import re
from typing import Any, NamedTuple
from urllib.parse import quote, unquote
from xml.etree import ElementTree

import requests

from officia.model.links import is_iri
from officia.model.own_languages import LEXICON_LANGUAGE
from officia.model.text import clean
from officia.rdf.namespaces import RDF
from officia.services.cache import Cache
from officia.services.client import Client, Request
from officia.services.failures import malformed

MOST_PAGES = 10

_HITS = 50
_PATH_OF_NAMES = re.compile(r"(/authorities(/names)?)?/*$")
"""As much of ``/authorities/names/`` as the user has put at the end of the address."""
_LANGUAGE = "{http://www.w3.org/XML/1998/namespace}lang"


class Authority(NamedTuple):
    """One of LC's headings. ``variant`` is the reference that a search found it by."""

    iri: str
    label: str
    variant: str = ""


class LcRecord(NamedTuple):
    """What an authority's own record adds. ``thing`` is the IRI of whom it names."""

    thing: str = ""
    is_personal: bool = True
    is_undifferentiated: bool = False
    is_deleted: bool = False
    use_instead: str = ""
    iri: str = ""
    label: str = ""
    deletion_note: str = ""


class NameAuthorities:
    """The service at one address. Identifiers are read from its answers, and never fetched."""

    def __init__(self, client: Client, url: str, cache: Cache) -> None:
        self._client = client
        self._cache = cache
        self.unfinished: set[str] = set()
        self._names = _PATH_OF_NAMES.sub("", url, count=1) + "/authorities/names"

    def labelled(self, text: str) -> Authority | None:
        """The authority that has this heading or variant. The redirect's own headers name it."""
        url = f"{self._names}/label/{quote(text, safe='')}"

        def ask() -> Authority | None:
            response = self._client.send(Request("GET", url), _names_an_authority_or_none)
            if response.status_code == 404:
                return None
            if not is_iri(iri := response.headers.get("X-URI", "")):
                raise malformed(url, "id.loc.gov's answer to a known label")
            return Authority(iri, clean(_label_in(response)))

        found = self._cache.answer(url, ask)
        return Authority(*found) if found else None

    def starting_with(self, text: str) -> list[Authority]:
        """The names, but not the works, whose heading or variant starts so.

        A search that has not ended after ``MOST_PAGES`` is noted in ``unfinished``.
        """
        hits: dict[Authority, bool] = {}
        offset = 0
        for _ in range(MOST_PAGES):
            page, is_last = self._page(text, offset)
            is_repeated = all(hit in hits for hit, _ in page)  # the offset was ignored
            hits.update(page)
            if is_last or is_repeated:
                break
            # If LC counts from 1, one hit comes twice. Either way none is skipped.
            offset += len(page)
        if not is_last:
            self.unfinished.add(text)
        return [hit for hit, is_name in hits.items() if is_name]

    def _page(self, text: str, offset: int) -> tuple[list[tuple[Authority, bool]], bool]:
        """Each hit with whether it is a name, and whether the page is the last."""
        url = f"{self._names}/suggest2"
        params = {"q": text, "count": str(_HITS), "searchtype": "leftanchored"}
        if offset:
            params["offset"] = str(offset)

        def ask() -> tuple[list[tuple[Authority, bool]], bool]:
            body = self._client.send(Request("GET", url, params)).content
            try:
                answer = json.loads(body)
                hits = [(_authority(hit), _is_name(hit)) for hit in answer["hits"]]
                is_full = len(hits) >= min(int(answer.get("pagesize", _HITS)), _HITS)
                has_more = int(answer.get("count", 0)) > offset + len(hits)
            except (ValueError, LookupError, TypeError, AttributeError, OverflowError):
                raise malformed(url, "id.loc.gov's suggestions in JSON") from None
            goes_on = bool(hits) and (is_full or has_more)
            return hits, not goes_on

        hits, is_last = self._cache.answer(f"page {url} {params}", ask)
        return [(Authority(*hit), is_name) for hit, is_name in hits], is_last

    def record_of(self, authority: Authority) -> LcRecord:
        """A deleted record still answers, with status 200."""
        url = self._address_of(authority.iri)

        def ask() -> LcRecord:
            response = self._client.send(Request("GET", url), lambda r: r.status_code == 404)
            return _record(response.content, url) if response.ok else LcRecord()

        return LcRecord(*self._cache.answer(url, ask))

    def present_record(self, iri: str) -> LcRecord | None:
        """The record with its heading or its mark of deletion. None if LC has no such number."""
        url = self._address_of(iri)

        def ask() -> LcRecord | None:
            response = self._client.send(Request("GET", url), lambda r: r.status_code in (404, 410))
            record = _record(response.content, url) if response.ok else None
            if record and not (record.label or record.is_deleted):
                raise malformed(url, "a record in MADS/RDF")
            return record

        found = self._cache.answer(f"present {url}", ask)
        return LcRecord(*found) if found else None

    def _address_of(self, iri: str) -> str:
        return f"{self._names}/{quote(number_of(iri), safe='')}.madsrdf.rdf"


def number_of(iri: str) -> str:
    """The control number at the end of an authority's IRI."""
    return iri.rstrip("/").rpartition("/")[2]


def _names_an_authority_or_none(response: requests.Response) -> bool:
    return response.status_code == 404 or (response.is_redirect and "X-URI" in response.headers)


def _label_in(response: requests.Response) -> str:
    """The label in the headers. The plain one holds UTF-8, which requests reads as Latin-1."""
    if encoded := response.headers.get("X-PrefLabel-Encoded"):
        return unquote(encoded)
    return response.headers.get("X-PrefLabel", "").encode("latin-1").decode(errors="replace")


def _is_name(hit: dict[str, Any]) -> bool:
    types = hit.get("more", {}).get("rdftypes", ())
    return is_iri(hit["uri"]) and "NameTitle" not in types and "Title" not in types


def _authority(hit: dict[str, Any]) -> Authority:
    label = hit["aLabel"] if _is_name(hit) else ""
    return Authority(hit["uri"], clean(label), clean(hit.get("vLabel") or ""))


def _record(xml: bytes, url: str) -> LcRecord:
    """Read the first resource of a MADS/RDF record. The others are its neighbours."""
    try:
        about = next(iter(ElementTree.fromstring(xml)))
    except (ElementTree.ParseError, StopIteration):
        raise malformed(url, "a record in MADS/RDF") from None

    def linked(property: str) -> list[str]:
        nodes = (node for link in about.iterfind(f"{{*}}{property}") for node in (link, *link))
        iris = (node.get(f"{{{RDF}}}resource") or node.get(f"{{{RDF}}}about", "") for node in nodes)
        return [iri for iri in iris if is_iri(iri)]

    def text(property: str) -> str:
        """Forms in other scripts have a language tag, and come last."""
        nodes = sorted(
            about.iterfind(f"{{*}}{property}"),
            key=lambda n: n.get(_LANGUAGE, LEXICON_LANGUAGE) != LEXICON_LANGUAGE,
        )
        return " ".join(clean(nodes[0].text or "").split()) if nodes else ""

    types = " ".join([about.tag, *linked("type")])
    return LcRecord(
        thing=min(linked("identifiesRWO"), default=""),
        is_personal="PersonalName" in types,
        is_undifferentiated="Undifferentiated" in " ".join(linked("isMemberOfMADSCollection")),
        is_deleted="DeprecatedAuthority" in types,
        use_instead=min(linked("useInstead"), default=""),
        iri=about.get(f"{{{RDF}}}about", ""),
        label=text("authoritativeLabel"),
        deletion_note=text("deletionNote"),
    )
