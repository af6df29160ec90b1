"""What a request's ``Accept`` header asks for."""

import re

from flask import request
from werkzeug.http import parse_accept_header

HTML = "text/html"

# Java sends "*/*; q=.2". HTTP wants "q=0.2", and Werkzeug drops an item without the zero.
_QUALITY_WITHOUT_ZERO = re.compile(r"(?<=;)\s*q=\.")
_JAVA_DEFAULT = ["text/html", "image/gif", "image/jpeg"]


def accepted_types() -> list[tuple[str, float]]:
    """Each media type with its quality, best first, and without parameters such as ``charset``."""
    header = _QUALITY_WITHOUT_ZERO.sub("q=0.", request.headers.get("Accept", ""))
    return [(bare_type(value), quality) for value, quality in parse_accept_header(header)]


def bare_type(media_type: str) -> str:
    """``text/csv`` for ``Text/CSV; charset=utf-8``."""
    return media_type.partition(";")[0].strip().lower()


def is_from_browser() -> bool:
    """Whether HTML is wanted above all. Java's default header only seems to want it."""
    best_first = [value for value, quality in accepted_types() if quality]
    return best_first[:1] == [HTML] and best_first[:3] != _JAVA_DEFAULT
