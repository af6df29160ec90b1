"""Lets a named query take an LCCN, a Wikidata id or an IRI where it asks for a heading."""

from collections.abc import Callable, Mapping

from officia.model.links import identifier_iri, is_absolute
from officia.rdf.solutions import Solutions
from officia.store.results import Answer

Ask = Callable[[str], Answer]
"""Runs a query on the vocabulary, wherever that is."""

_TAKE_A_HEADING = ("name", "text", "jurisdiction")
_HEADINGS_OF = """SELECT DISTINCT ?heading WHERE {{
  {{ <{iri}> skos:prefLabel ?heading }}
  UNION {{ ?concept foaf:focus <{iri}> ; skos:prefLabel ?heading }}
  UNION {{ ?thing officia:sameAs <{iri}> . ?concept foaf:focus ?thing ; skos:prefLabel ?heading }}
  UNION {{ ?concept skos:exactMatch <{iri}> ; skos:prefLabel ?heading }}
}}"""


def headings_identified(values: Mapping[str, str], ask: Ask) -> dict[str, list[str]]:
    """For each parameter that is an identifier, the headings that have it."""
    headings = {}
    for name in _TAKE_A_HEADING:
        iri = identifier_iri(values.get(name, ""))
        if not is_absolute(iri):
            continue
        answer = ask(_HEADINGS_OF.format(iri=iri))
        if isinstance(answer, Solutions):
            headings[name] = [row["heading"].value for row in answer.rows if "heading" in row]
    return headings
