"""Further words by which people ask for an official who is entered under an agency."""

from officia.lexicon.index import typed_words
from officia.model.facts import Office
from officia.model.qualifiers import split_qualifier
from officia.resolve.bodies.answers import unit_of


def names_by_agency(office: Office) -> tuple[str, ...]:
    """The agency's own name, and for "Ambassador (France)" also "Ambassador to France"."""
    if not office.agency:
        return ()
    body = unit_of(office.agency, office.jurisdiction.name)
    names = [body, body.rpartition(". ")[2]]
    for title in office.titles:
        rank, host = split_qualifier(title.text)
        if host and not title.acting:
            ranks = (rank, rank.partition(" ")[0])
            names += [
                f"{each} {to} {host}" for each in ranks for to in typed_words("to-before-host")
            ]
    return tuple(names)
