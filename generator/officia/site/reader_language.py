"""The edition that a request is answered from: by its address, or else by ``Accept-Language``."""

from collections.abc import Sequence

from flask import request
from werkzeug.wrappers import Response

from officia.model.text import primary_language
from officia.site.edition import Edition


def edition_asked_for(editions: Sequence[Edition]) -> Edition:
    """The reader's most wanted language that the vocabulary has. Failing all, the agency's."""
    if named := _edition_in_address(editions):
        return named
    for tag, quality in request.accept_languages:  # The most wanted comes first.
        if quality and (edition := _edition_in(tag.lower().replace("_", "-"), editions)):
            return edition
    return editions[0]


def folder_in_address(editions: Sequence[Edition]) -> str:
    """``lang/fr/`` if the request's path begins so, else nothing."""
    edition = _edition_in_address(editions)
    return edition.folder if edition else ""


def _edition_in_address(editions: Sequence[Edition]) -> Edition | None:
    """The edition whose folder the request's path lies in. A single one has no folder."""
    if len(editions) == 1:
        return None
    path = f"{request.path}/"
    return next((each for each in editions if path.startswith(f"/{each.folder}")), None)


def mark_language(editions: Sequence[Edition], response: Response) -> Response:
    """Say which language the answer is in, and tell caches if another reader's may differ."""
    if len(editions) > 1:
        response.headers["Content-Language"] = edition_asked_for(editions).language
        if not _edition_in_address(editions):
            response.vary.add("Accept-Language")
    return response


def _edition_in(tag: str, editions: Sequence[Edition]) -> Edition | None:
    """That of this very tag, else of its language: a reader of ``fr-CA`` reads ``fr``."""
    same = [each for each in editions if each.language.lower() == tag]
    alike = [each for each in editions if primary_language(each.language) == primary_language(tag)]
    return next(iter(same + alike), None)
