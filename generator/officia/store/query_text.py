"""What the text of a query shows: its form, and the prefixes that it leaves undeclared."""

import re

from officia.model.findings import NOWHERE, OfficiaError, Place, error
from officia.rdf.namespaces import ALIGNED_PREFIXES, PREFIXES

USUAL_PREFIXES = PREFIXES | ALIGNED_PREFIXES
GRAPH_FORMS = ("CONSTRUCT", "DESCRIBE")

# Long strings, short strings (closed or not), IRIs, escapes and comments.
_NOT_SYNTAX = re.compile(
    r'"""(?:[^"\\]|\\.|"(?!""))*+"""|' + r"'''(?:[^'\\]|\\.|'(?!''))*+'''"
    r"""|"(?:[^"\\\n]|\\.)*+"?|'(?:[^'\\\n]|\\.)*+'?|<[^<>"{}|^`\s]*+>|\\.|#[^\r\n]*""",
    re.DOTALL,
)
_UPDATES = "INSERT|DELETE|LOAD|CLEAR|DROP|CREATE|COPY|MOVE|ADD|WITH"


def syntax_of(query: str) -> str:
    """The query without its strings, IRIs and comments."""
    return _NOT_SYNTAX.sub(" ", query)


def has_keyword(query: str, keyword: str) -> bool:
    """Whether the word stands in the query, other than in a name."""
    return _keyword(query, keyword) != ""


def form_of(query: str, place: Place = NOWHERE) -> str:
    """SELECT, ASK, CONSTRUCT or DESCRIBE. An update is refused: some servers would run it."""
    if word := _keyword(query, _UPDATES):
        message = f"This is an update ({word}), and only queries are answered."
        fix = "Change the tables, and publish them again."
        raise OfficiaError(error("query-refused", message, fix, place))
    if form := _keyword(query, "SELECT|ASK|CONSTRUCT|DESCRIBE"):
        return form
    message = "This is not a SPARQL query."
    fix = "Start it with SELECT, ASK, CONSTRUCT or DESCRIBE."
    raise OfficiaError(error("query-invalid", message, fix, place))


def with_prefixes(query: str) -> str:
    """The usual prefixes that it lacks are declared on its first line, so line numbers hold."""
    syntax = syntax_of(query)
    declared = re.findall(r"(?i:\bPREFIX)\s+(\w+):", syntax)
    lacking = set(re.findall(r"\b(\w+):", syntax)).difference(declared) & USUAL_PREFIXES.keys()
    return "".join(f"PREFIX {name}: <{USUAL_PREFIXES[name]}> " for name in sorted(lacking)) + query


def _keyword(query: str, words: str) -> str:
    """The first of the words that is no part of a name, such as ``?add`` or ``ex:add``."""
    pattern = rf"(?<![\w?$:@-])(?<!\w\.)(?:{words})(?![\w:-])"
    found = re.search(pattern, syntax_of(query), re.IGNORECASE)
    return found[0].upper() if found else ""
