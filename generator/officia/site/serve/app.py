"""The web application: a site's files, its IRIs, the endpoint and reconciliation."""

from collections.abc import Collection
from functools import partial
from http import HTTPStatus
from pathlib import Path
from posixpath import splitext
from urllib.parse import quote, unquote

from flask import Flask, Response, abort, redirect, request
from werkzeug.exceptions import HTTPException
from werkzeug.wrappers import Response as BaseResponse

from officia.site.accept_header import HTML
from officia.site.folder import Files
from officia.site.pages import Site
from officia.site.reader_language import edition_asked_for, folder_in_address, mark_language
from officia.site.reconcile.routes import reconciliation
from officia.site.serve.cors import with_cors
from officia.site.serve.downloads import Download
from officia.site.serve.protocol import FILE_TYPES, PAGE_TYPES, QUERY_PAGE, answer_query, preferred
from officia.site.serve.query_pool import QueryPool
from officia.store.named_queries import named_queries
from officia.store.query_text import USUAL_PREFIXES

_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; style-src 'self' 'unsafe-inline'",
    # The search index is made of scripts, which any web site could otherwise load and read.
    "Cross-Origin-Resource-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}


def create_app(site: Site, pool: QueryPool, scratch: Path, origins: Collection[str] = ()) -> Flask:
    """Pages are rendered when they are asked for. No path of a request ever reaches the disk.

    The downloads are kept in the folder ``scratch``.
    """
    app = Flask(__name__, static_folder=None)
    app.url_map.merge_slashes = False
    pages = _Pages(site, pool, scratch)
    endpoint = partial(answer_query, pool, site.scheme.settings.base)
    for address in ("/sparql", "/sparql/"):
        app.add_url_rule(address, "sparql", endpoint, methods=["GET", "POST"])
    app.register_blueprint(reconciliation(site))
    app.add_url_rule("/", "home", partial(pages.answer, ""))
    app.add_url_rule("/<path:path>", "page", pages.answer)
    app.register_error_handler(HTTPException, pages.explain)
    app.after_request(_with_headers)
    app.after_request(partial(with_cors, origins))
    return app


class _Pages:
    def __init__(self, site: Site, pool: QueryPool, scratch: Path) -> None:
        self._site = site
        examples = {query.summary: query.text for query in named_queries().values()}
        for edition in site.editions:
            edition.add_page(
                QUERY_PAGE, "query", examples=examples, limits=pool.limits, prefixes=USUAL_PREFIXES
            )
        site.place_editions()
        self._files = site.files
        self._downloads = {
            path: Download(scratch / Path(path).name, text_of)
            for path, text_of in site.files.items()
            if path.startswith("downloads/")
        }
        self._pages_at_top = {edition: edition.files() for edition in site.editions}
        base = site.scheme.settings.base
        self._folders = {
            unquote(iri.removeprefix(base)): folder
            for iri, folder in site.folders.items()
            if iri.startswith(base)
        }

    def answer(self, path: str) -> BaseResponse:
        """A file as it is. An IRI names a thing, so it sends the client to a file about it.

        Only the front page answers at once.
        """
        if path in self._files or path in self._readers_pages():
            return self._file(path)
        within = folder_in_address(self._site.editions)
        folder = self._folder_at(path[len(within) :])
        files = {kind: f"{folder}index{extension}" for extension, kind in PAGE_TYPES.items()}
        files[HTML] = within + files[HTML]  # The RDF has every language.
        offered = [kind for kind, file in files.items() if file in self._files]
        if not offered:
            abort(HTTPStatus.NOT_FOUND, "Nothing in this vocabulary has that address.")
        if not (kind := preferred(offered)):
            abort(HTTPStatus.NOT_ACCEPTABLE, f"This is available as {', '.join(offered)}.")
        if not path:
            response: BaseResponse = self._file(files[kind])
        else:
            response = redirect(quote(f"{request.script_root}/{files[kind]}"), HTTPStatus.SEE_OTHER)
        response.vary.add("Accept")
        return response

    def explain(self, failure: HTTPException) -> BaseResponse:
        """An error as a sentence, or as a page for a browser that lost its way."""
        response = failure.get_response()
        response.vary.add("Accept")
        if failure.code == HTTPStatus.NOT_FOUND and preferred(["text/plain", HTML]) == HTML:
            response.set_data(self._missing_page())
            mark_language(self._site.editions, response)
        else:
            response.set_data(f"{failure.description}\n")
            response.mimetype = "text/plain"
        return response

    def _readers_pages(self) -> Files:
        return self._pages_at_top[edition_asked_for(self._site.editions)]

    def _missing_page(self) -> str:
        editions = self._site.editions
        top = quote(f"{request.script_root}/")
        root = top + folder_in_address(editions)
        [page] = edition_asked_for(editions).render("missing", "index.html", root=root, top=top)
        return page

    def _folder_at(self, path: str) -> str:
        """The folder that describes the IRI with this path, or else the folder of that name."""
        bare = path.removesuffix("/")
        for iri_path in (path, bare):
            if iri_path in self._folders:
                return self._folders[iri_path]
        return f"{bare}/" if bare else ""

    def _file(self, path: str) -> BaseResponse:
        """A page at the top of the site is in the reader's language."""
        media_type = FILE_TYPES[splitext(path)[1]]
        if path in self._downloads:
            return self._downloads[path].response(media_type)
        editions = self._site.editions
        in_language = self._readers_pages().get(path)
        text_of = in_language or self._files[path]
        response = Response(text_of(), mimetype=media_type)
        if in_language or folder_in_address(editions):
            mark_language(editions, response)
        return response


def _with_headers(response: Response) -> Response:
    response.headers.update(_HEADERS)
    return response
