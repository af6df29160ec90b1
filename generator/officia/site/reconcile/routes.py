"""The addresses under ``/reconcile``, and the JSON that they answer with."""

import json
from collections.abc import Callable, Iterable, Mapping
from functools import partial
from html import escape
from http import HTTPStatus
from itertools import islice
from urllib.parse import quote

from flask import Blueprint, Response, abort, redirect, request
from werkzeug.exceptions import HTTPException
from werkzeug.wrappers import Response as BaseResponse

from officia.model.text import quoted
from officia.rdf.namespaces import SKOS
from officia.site.accept_header import HTML, is_from_browser
from officia.site.own_address import server_address
from officia.site.page_words import page_words
from officia.site.pages import Site
from officia.site.reader_language import edition_asked_for, folder_in_address, mark_language
from officia.site.reconcile import batches
from officia.site.reconcile.any_language import reconcile_in_any_language
from officia.site.reconcile.batches import PROPERTY_NAMES, TYPE_NAMES
from officia.site.reconcile.criteria import Inquiry
from officia.site.reconcile.extension import ADDED_COLUMNS, marc_field
from officia.site.reconcile.preview_facts import preview_facts
from officia.site.reconcile.proposals import Proposal
from officia.site.reconcile.targets import TYPE_OF_KIND, doubt_about
from officia.site.reconcile.vocabulary_index import VocabularyIndex
from officia.site.register import SiteEntry
from officia.tuning import without_collection
from officia.version import __version__

_SUGGESTED = 20
_MOST_SUGGESTED = 200


def reconciliation(site: Site) -> Blueprint:
    """The service. It has no JSONP, by which any web site could read the vocabulary."""
    service = _Reconciliation(site)
    routes = Blueprint("reconcile", __name__)
    views: dict[str, Callable[[], BaseResponse]] = {
        "/suggest/entity": service.suggest_entities,
        "/suggest/type": lambda: _suggested(TYPE_NAMES),
        "/suggest/property": _suggest_properties,
        "/propose": _propose,
        "/preview": service.preview,
        "/flyout": service.flyout,
        "/view": service.view,
    }
    for address in _addresses(site):
        for root in (address, f"{address}/"):
            routes.add_url_rule(root, root, service.root, methods=["GET", "POST"])
        for path, view in views.items():
            routes.add_url_rule(address + path, address + path, view)
    routes.register_error_handler(HTTPException, _refusal)
    routes.after_request(partial(mark_language, site.editions))
    return routes


def _addresses(site: Site) -> list[str]:
    """One for each of several languages too, since OpenRefine sends no ``Accept-Language``."""
    if len(site.editions) == 1:
        return ["/reconcile"]
    return ["/reconcile", *(f"/{edition.folder}reconcile" for edition in site.editions)]


class _Reconciliation:
    def __init__(self, site: Site) -> None:
        self._site = site
        with without_collection():
            self._by_edition = {
                edition: VocabularyIndex(edition.register.scheme, edition.register)
                for edition in site.editions
            }

    @property
    def _index(self) -> VocabularyIndex:
        """That of the client's language, in which the answer is given."""
        return self._by_edition[edition_asked_for(self._site.editions)]

    @property
    def _indexes(self) -> list[VocabularyIndex]:
        """Those of every language, with the client's first."""
        return list(dict.fromkeys([self._index, *self._by_edition.values()]))

    def root(self) -> Response:
        """A batch of queries, a request for data, or else the manifest; for a browser, a guide."""
        if "queries" in request.values:
            inquiries = batches.inquiries_in(request.values["queries"])
            return _json({key: self._result(inquiry) for key, inquiry in inquiries.items()})
        if "extend" in request.values:
            return _json(self._extended(*batches.extension_in(request.values["extend"])))
        if request.method == "POST" and request.content_length:
            abort(HTTPStatus.BAD_REQUEST, "Send a form with the parameter queries or extend.")
        response = self._guide() if is_from_browser() else _json(self._manifest())
        response.vary.add("Accept")
        return response

    def suggest_entities(self) -> Response:
        """The headings that begin with the prefix, after those that it finds as a query."""
        prefix, first = _prefix(), _number("cursor", 0)
        indexes = self._indexes
        found = [each.entry for each in reconcile_in_any_language(Inquiry(prefix), indexes)]
        for index in indexes:
            found += islice(index.beginning_with(prefix), _MOST_SUGGESTED)
        shown = indexes[0].register.by_iri
        entries = list(dict.fromkeys(shown[entry.concept.iri] for entry in found))
        if (type := request.args.get("type", "").lower()) in TYPE_NAMES:
            entries = [entry for entry in entries if TYPE_OF_KIND[entry.kind] == type]
        result = [
            self._named(entry) | {"description": _described(entry), "notable": _types(entry)}
            for entry in entries[first : first + _SUGGESTED]
        ]
        return _json({"result": result})

    def preview(self) -> Response:
        """A card for a client to show in a frame."""
        entry = self._asked_for()
        edition = edition_asked_for(self._site.editions)
        facts = preview_facts(entry, self._index, page_words(edition.language))
        [page] = edition.render("preview", "", entry=entry, facts=facts, marc=marc_field(entry))
        return Response(page, mimetype=HTML)

    def flyout(self) -> Response:
        """A line that a client shows beside a suggested heading, type or property."""
        id = batches.text_in(request.args.get("id", ""), "The id")
        if id in TYPE_NAMES or id in ADDED_COLUMNS:
            text = TYPE_NAMES.get(id) or ADDED_COLUMNS[id].name
        else:
            entry = self._asked_for()
            text = f"{entry.guide}: {_described(entry)}"
        return _json({"id": id, "html": f"<p>{escape(text)}</p>"})

    def view(self) -> BaseResponse:
        """The heading's page."""
        page = self._top() + self._asked_for().href
        return redirect(page, HTTPStatus.SEE_OTHER)

    def _top(self) -> str:
        """The path of the site, or of the language's folder that the client came through."""
        return f"{quote(request.script_root)}/{folder_in_address(self._site.editions)}"

    def _address(self) -> str:
        """The service's own, as a client must enter it."""
        server = server_address(self._site.scheme.settings.base)
        return f"{server}{folder_in_address(self._site.editions)}reconcile"

    def _guide(self) -> Response:
        """How to add the service to OpenRefine."""
        links = {"root": self._top(), "top": f"{quote(request.script_root)}/"}
        edition = edition_asked_for(self._site.editions)
        [page] = edition.render("reconcile", "reconcile", service=self._address(), **links)
        return Response(page, mimetype=HTML)

    def _manifest(self) -> dict[str, object]:
        settings = self._site.scheme.settings
        here = self._address()
        return {
            "versions": ["0.2"],
            "name": settings.title or "Officia",
            "serviceVersion": __version__,
            "identifierSpace": settings.base,
            "schemaSpace": f"{SKOS}Concept",
            "defaultTypes": _listed(TYPE_NAMES),
            "batchSize": batches.MOST_QUERIES,
            "view": {"url": here + "/view?id={{id}}"},
            "preview": {"url": here + "/preview?id={{id}}", "width": 440, "height": 150},
            "suggest": {
                kind: {
                    "service_url": here,
                    "service_path": f"/suggest/{kind}",
                    "flyout_service_path": "/flyout?id=${id}",
                }
                for kind in ("entity", "type", "property")
            },
            "extend": {
                "propose_properties": {"service_url": here, "service_path": "/propose"},
                "property_settings": [],
            },
        }

    def _result(self, inquiry: Inquiry | HTTPException) -> dict[str, object]:
        if isinstance(inquiry, HTTPException):
            return {"result": [], "error": inquiry.description}
        proposals = reconcile_in_any_language(inquiry, self._indexes)
        return {"result": [self._candidate(each) for each in proposals]}

    def _candidate(self, proposal: Proposal) -> dict[str, object]:
        return self._named(proposal.entry) | {
            "description": _described(proposal.entry, proposal.remarks),
            "type": _types(proposal.entry),
            "score": proposal.score,
            "match": proposal.match,
        }

    def _extended(self, ids: list[str], properties: list[str]) -> dict[str, object]:
        meta: list[dict[str, object]] = []
        for id in properties:
            column = ADDED_COLUMNS[id]
            meta.append({"id": id, "name": column.name})
            if column.gives:
                meta[-1]["type"] = {"id": column.gives, "name": TYPE_NAMES[column.gives]}
        entries = {id: self._index.entry_with(id) for id in ids}
        rows = {id: {p: self._cells(p, entry) for p in properties} for id, entry in entries.items()}
        return {"meta": meta, "rows": rows}

    def _cells(self, property: str, entry: SiteEntry | None) -> list[dict[str, object]]:
        values = self._values(property, entry) if entry else []
        return [{"str": v} if isinstance(v, str) else self._named(v) for v in values]

    def _values(self, property: str, entry: SiteEntry) -> list[str | SiteEntry]:
        values = ADDED_COLUMNS[property].values(entry, self._index)
        return list(dict.fromkeys(filter(None, values)))

    def _named(self, entry: SiteEntry) -> dict[str, object]:
        return {"id": self._index.id_of(entry), "name": entry.guide}

    def _asked_for(self) -> SiteEntry:
        if not (id := batches.text_in(request.args.get("id", ""), "The id")):
            abort(HTTPStatus.BAD_REQUEST, "Name a heading in the parameter id.")
        if not (entry := self._index.entry_with(id)):
            abort(HTTPStatus.NOT_FOUND, f"No heading has the id {quoted(id)}.")
        return entry


def _suggest_properties() -> Response:
    """Clients ask here both for a query's properties and for columns to add."""
    return _suggested(PROPERTY_NAMES | {id: column.name for id, column in ADDED_COLUMNS.items()})


def _suggested(names: Mapping[str, str]) -> Response:
    prefix = _prefix().lower()
    fitting = {id: name for id, name in names.items() if prefix in id or prefix in name.lower()}
    return _json({"result": _listed(fitting)[_number("cursor", 0) :]})


def _propose() -> Response:
    type = request.args.get("type", "")
    id = batches.one_of(type, TYPE_NAMES, "type") if type else ""
    names = {key: each.name for key, each in ADDED_COLUMNS.items() if not id or id in each.types}
    limit = _number("limit", len(names))
    return _json({"type": type, "limit": limit, "properties": _listed(names)[:limit]})


def _prefix() -> str:
    return batches.text_in(request.args.get("prefix", ""), "The prefix")


def _number(name: str, default: int) -> int:
    text = request.args.get(name) or str(default)
    if not (text.isascii() and text.isdigit() and len(text) < 10):
        abort(HTTPStatus.BAD_REQUEST, f"The parameter {name} must be a whole number.")
    return int(text)


def _described(entry: SiteEntry, remarks: Iterable[str] = ()) -> str:
    return "; ".join(filter(None, [entry.kind.capitalize(), doubt_about(entry), *remarks]))


def _types(entry: SiteEntry) -> list[dict[str, str]]:
    type = TYPE_OF_KIND[entry.kind]
    return _listed({type: TYPE_NAMES[type]})


def _listed(names: Mapping[str, str]) -> list[dict[str, str]]:
    return [{"id": id, "name": name} for id, name in names.items()]


def _json(value: object, status: int = HTTPStatus.OK) -> Response:
    return Response(json.dumps(value), status, mimetype="application/json")


def _refusal(failure: HTTPException) -> Response:
    return _json({"status": "error", "message": failure.description}, failure.code or 500)
