"""What the endpoint says of itself (SPARQL 1.1 Service Description)."""

from pyoxigraph import RdfFormat, parse, serialize

_PREFIXES = {
    "sd": "http://www.w3.org/ns/sparql-service-description#",
    "formats": "http://www.w3.org/ns/formats/",
}
# The endpoint's address is the base, for which <> stands.
_DESCRIPTION = """
<> a sd:Service ;
    sd:endpoint <> ;
    sd:supportedLanguage sd:SPARQL11Query ;
    sd:resultFormat formats:SPARQL_Results_JSON, formats:SPARQL_Results_XML,
        formats:SPARQL_Results_CSV, formats:SPARQL_Results_TSV,
        formats:Turtle, formats:JSON-LD, formats:N-Triples, formats:RDF_XML ;
    sd:defaultDataset [ a sd:Dataset ; sd:defaultGraph [ a sd:Graph ] ] .
"""


def service_description(endpoint: str, media_type: str) -> bytes:
    """The description in an RDF syntax. ValueError if the endpoint's address is no IRI."""
    declarations = "".join(f"PREFIX {name}: <{iri}>\n" for name, iri in _PREFIXES.items())
    quads = parse(declarations + _DESCRIPTION, RdfFormat.TURTLE, base_iri=endpoint)
    syntax = RdfFormat.from_media_type(media_type)
    return serialize((quad.triple for quad in quads), format=syntax, prefixes=_PREFIXES) or b""
