"""Reads the JSON that a client sends, and refuses what is malformed or past a limit."""

import json
import math
from collections.abc import Collection
from http import HTTPStatus

from flask import abort
from werkzeug.exceptions import BadRequest, HTTPException

from officia.model.text import clean, quoted
from officia.site.reconcile.criteria import Inquiry
from officia.site.reconcile.extension import ADDED_COLUMNS
from officia.site.reconcile.targets import INCUMBENT, JURISDICTION, OFFICE
from officia.site.register import PERSON

TYPE_NAMES = {
    INCUMBENT: "Incumbent",
    OFFICE: "Office",
    PERSON: "Person",
    JURISDICTION: "Jurisdiction",
}
PROPERTY_NAMES = {"date": "Date", "jurisdiction": "Jurisdiction", "office": "Office"}
# Clients offer the columns to add as a query's properties too. Those not named here are not used.
_READ_AS = {
    "date": ("date", "year", "dates", "start", "end"),
    "jurisdiction": ("jurisdiction",),
    "office": ("office",),
    "holder": ("holder",),
    "identifier": ("iri", "lc", "wikidata", "holder_lc", "holder_wikidata"),
}
_PROPERTIES = (*ADDED_COLUMNS, "year")
MOST_QUERIES = 100
MOST_CANDIDATES = 50
MOST_VALUES = 20
MOST_IDS = 1000
LONGEST_TEXT = 1000


def inquiries_in(source: str) -> dict[str, Inquiry | HTTPException]:
    """The queries of a batch by the client's keys, each as read or with why it is refused.

    The batch as a whole is refused only if none of its queries can be read.
    """
    batch = _object(_loaded(source, "queries"), "The parameter queries")
    _within(len(batch), MOST_QUERIES, "queries in a batch")
    inquiries: dict[str, Inquiry | HTTPException] = {}
    refusals = []
    for key, query in batch.items():
        try:
            inquiries[key] = _inquiry(query, f"Query {quoted(key)}")
        except HTTPException as refusal:
            inquiries[key] = refusal
            refusals.append(refusal)
    if refusals and len(refusals) == len(batch):
        raise refusals[0]
    return inquiries


def extension_in(source: str) -> tuple[list[str], list[str]]:
    """The ids and the properties of a request for data."""
    asked = _object(_loaded(source, "extend"), "The parameter extend")
    ids, properties = _list(asked.get("ids"), "ids"), _list(asked.get("properties"), "properties")
    _within(len(ids), MOST_IDS, "ids")
    _within(len(properties), MOST_VALUES, "properties")
    names = [_object(each, "A property").get("id") for each in properties]
    return (
        [_string(id, "An id") for id in ids],
        [one_of(name, ADDED_COLUMNS, "property") for name in names],
    )


def text_in(value: object, what: str) -> str:
    """A string within the limit, without control characters."""
    return clean(_string(value, what))


def one_of(value: object, known: Collection[str], what: str) -> str:
    """The id of a type or a property, in any case."""
    text = text_in(value, f"The id of a {what}")
    if text.lower() not in known:
        abort(HTTPStatus.BAD_REQUEST, f"{quoted(text)} is no {what}. Use {', '.join(known)}.")
    return text.lower()


def _inquiry(value: object, what: str) -> Inquiry:
    query = _object(value, what)
    if "query" not in query and not query.get("properties"):
        abort(HTTPStatus.BAD_REQUEST, f"{what} needs a query or properties.")
    values = _property_values(_list(query.get("properties", []), "properties"))
    types = [one_of(type, TYPE_NAMES, "type") for type in _several(query.get("type") or None)]
    return Inquiry(
        text_in(query.get("query", ""), f"The text of {what.replace('Q', 'q', 1)}"),
        tuple(types),
        jurisdictions=tuple(values["jurisdiction"]),
        offices=tuple(values["office"]),
        dates=tuple(values["date"]),
        limit=_limit(query.get("limit", 10)),
        holders=tuple(values["holder"]),
        identifiers=tuple(values["identifier"]),
    )


def _property_values(properties: list[object]) -> dict[str, list[str]]:
    """The values of a query's properties, by what they are read as."""
    _within(len(properties), MOST_VALUES, "properties in a query")
    values: dict[str, list[str]] = {name: [] for name in _PROPERTIES}
    for each in properties:
        given = _object(each, "A property")
        cells = _several(given.get("v"))
        values[one_of(given.get("pid"), values, "property")] += filter(None, map(_cell, cells))
    _within(sum(map(len, values.values())), MOST_VALUES, "values in a query")
    return {use: [text for pid in pids for text in values[pid]] for use, pids in _READ_AS.items()}


def _cell(value: object) -> str:
    """A cell's text, its number, or the id of the heading that it was reconciled to."""
    if isinstance(value, dict):
        id = text_in(value.get("id"), "The id of a value")
        is_ours = "/" in id or not value.get("name")
        return id if is_ours else text_in(value["name"], "The name of a value")
    if isinstance(value, int | float):
        value = str(value).removesuffix(".0")
    return "" if value is None else text_in(value, "A property's value")


def _limit(value: object) -> int:
    if isinstance(value, bool) or not isinstance(value, int | float) or not 0 <= value < math.inf:
        abort(HTTPStatus.BAD_REQUEST, "A limit must be a number, and not negative.")
    return int(min(value, MOST_CANDIDATES))


def _loaded(source: str, name: str) -> object:
    try:
        return json.loads(source)
    except json.JSONDecodeError as fault:
        reason = f"{fault.msg.removesuffix(' at')} at character {fault.pos + 1}"
    except (ValueError, RecursionError):
        reason = "it is nested too deeply, or has too long a number"
    raise BadRequest(f"The parameter {name} cannot be read as JSON: {reason}.")


def _several(value: object) -> list[object]:
    if value is None:
        return []
    values = value if isinstance(value, list) else [value]
    _within(len(values), MOST_VALUES, "values in a list")
    return values


def _string(value: object, what: str) -> str:
    if not isinstance(value, str):
        abort(HTTPStatus.BAD_REQUEST, f"{what} must be a string.")
    _within(len(value), LONGEST_TEXT, "characters in a text")
    return value


def _object(value: object, what: str) -> dict[str, object]:
    if not isinstance(value, dict):
        abort(HTTPStatus.BAD_REQUEST, f"{what} must be a JSON object.")
    return value


def _list(value: object, name: str) -> list[object]:
    if not isinstance(value, list):
        abort(HTTPStatus.BAD_REQUEST, f"The member {name} must be a list.")
    return value


def _within(count: int, most: int, what: str) -> None:
    if count > most:
        abort(HTTPStatus.REQUEST_ENTITY_TOO_LARGE, f"Send at most {most:,} {what}, not {count:,}.")
