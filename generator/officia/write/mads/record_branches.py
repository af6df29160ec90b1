"""What a MARC authority record says of its heading, in MADS/RDF."""

from collections.abc import Iterator, Mapping

from pymarc import Field, Record

from officia.languages import BCP47
from officia.lexicon.phrases import in_every_language
from officia.rdf.tokens import RDFS, literal
from officia.write.mads.elements import label_of, name_tree
from officia.write.mads.trees import MADS, Branch, Branches, Tree

_NOTES = {"663": MADS.note, "667": MADS.editorialNote, "680": MADS.note}
_LINKS = {"0": MADS.hasExactExternalAuthority, "1": MADS.identifiesRWO}


def heading_field(record: Record) -> Field:
    """The 1XX."""
    return record.get_fields("100", "110", "151")[0]


def branches_of(record: Record, languages: Mapping[str, str]) -> Iterator[tuple[str, Branch]]:
    """References, links, sources and notes. ``languages`` has those of variants, by their text."""
    for field in record.fields:
        if field.tag == "024":
            yield from ((_LINKS[c], f"<{iri}>") for c, iri in field.subfields if c in _LINKS)
        elif field.tag[0] == "4":
            yield from see_from(field, languages.get(label_of(field), ""))
        elif field.tag[0] == "5" and not _is_earlier_or_later(field):
            yield MADS.hasReciprocalAuthority, f"<{field['0']}>"
        elif field.tag == "670":
            yield MADS.hasSource, _source(field)
        elif field.tag in _NOTES:
            yield _NOTES[field.tag], literal(note_text(field))


def see_from(field: Field, language: str) -> Branches:
    """A variant. A former heading is also an earlier established form, as with LC."""
    if language in ("", "und"):
        language = "".join(field.get_subfields("7")).removeprefix(BCP47)
    variant = name_tree(field, MADS.Variant, language)
    if "w" not in field:
        return [(MADS.hasVariant, variant)]
    return [(MADS.hasVariant, variant), (MADS.hasEarlierEstablishedForm, variant)]


def note_text(field: Field) -> str:
    """The words of a note, then the headings that it lists."""
    words, *headings = (text for code, text in field.subfields if code != "0")
    return f"{words} {'; '.join(headings)}" if headings else words


def _is_earlier_or_later(field: Field) -> bool:
    designator = (field.get("i") or "").rstrip(" :")
    return designator in in_every_language("predecessor", "successor")


def _source(field: Field) -> Tree:
    branches: Branches = [(MADS.citationSource, literal(text)) for text in field.get_subfields("a")]
    branches += [(RDFS.seeAlso, f"<{iri}>") for iri in field.get_subfields("u")]
    return Tree((MADS.Source,), [*branches, (MADS.citationStatus, literal("found"))])
