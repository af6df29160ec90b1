"""What a holder gains from the person that the world file has: a name's division, and facts."""

from dataclasses import replace

from officia.model.entries import KnownHolder
from officia.model.links import IRI_STARTS, Links
from officia.model.person import Person
from officia.naco import normalize
from officia.rules.names.known_names import divided_like, is_in_another_script
from officia.rules.names.splitting import NamedPerson
from officia.rules.persons.derivation import brief_name_of

_NAME = ("surname", "forename", "prefix", "suffix", "language", "entry", "numeration")
_OF_THE_SAME_NAME = ("title", "fuller_form", "variants")
_ESTABLISHED = ("established", "established_as", "established_rules")


def as_in_world(typed: str, guess: NamedPerson, known: KnownHolder) -> NamedPerson | None:
    """The name as the world file settles it; None if it does not, or has nothing to add."""
    if not known.settles_name:
        return None
    if known.gives_name:
        return _in_place_of(typed, guess, known.person)
    divided = divided_like(typed, guess, known.person)
    if divided is None:
        return None
    is_as_guessed = _entry(divided) == _entry(guess.person)
    if not is_as_guessed and "," in typed and guess.person.forename and not guess.person.suffix:
        return None  # A name in inverted order is the cataloguer's own division.
    if not guess.doubt and (divided == guess.person or _differ_in_a_prefix(guess.person, divided)):
        return None
    divided.name_from_world = True
    return NamedPerson(divided)


def _differ_in_a_prefix(guess: Person, divided: Person) -> bool:
    """Where a prefix goes is for the rules to say (22.5D), once the surname is known."""
    return bool(guess.prefix) and guess.surname == divided.surname


def _entry(person: Person) -> str:
    return normalize(brief_name_of(person))


def _in_place_of(typed: str, guess: NamedPerson, known: Person) -> NamedPerson | None:
    """For a Wikidata item, or a name in another script, which stays as a variant (9.2.3.9)."""
    if not guess.doubt:
        return None
    person = _taking(_NAME, Person(name_from_world=True), known)
    if is_in_another_script(typed, brief_name_of(known)):
        person.variants = (typed,)
    return NamedPerson(person)


def with_world_facts(person: Person, known: KnownHolder) -> Person:
    """The person, with the world file's facts where the user gave none."""
    theirs = known.person
    if person.numeration and theirs.numeration and not person.id:
        # A row's numeral is that of its realm, and stays in the term's heading.
        person = replace(person, numeration=theirs.numeration)
    if known.is_input:
        person = _with_name_completed(person, theirs)
    if not person.is_established or person.established_as == theirs.established_as != "":
        person = replace(person, birth=person.birth or theirs.birth)
        person = replace(person, death=person.death or theirs.death)
    links = person.links.joined(_links_to_add(person, theirs.links))
    sources = tuple(sorted({*person.sources, *theirs.sources}))
    return replace(person, links=links, sources=sources)


def _with_name_completed(person: Person, theirs: Person) -> Person:
    """A guess or a bare surname yields to the known name. What goes with that name comes too."""
    is_bare = bool(person.surname and theirs.forename) and not person.forename
    if (person.name_in_doubt or is_bare) and not (theirs.name_in_doubt or person.is_established):
        person = _taking(_NAME, person, theirs)
        person = replace(person, name_in_doubt=False, name_from_world=True)
    if (person.surname, person.forename) != (theirs.surname, theirs.forename):
        return person
    fields = [field for field in _OF_THE_SAME_NAME if not getattr(person, field)]
    if not (person.is_established or person.birth or person.death):
        fields += _ESTABLISHED
    return _taking(tuple(fields), person, theirs)


def _taking(fields: tuple[str, ...], person: Person, source: Person) -> Person:
    return replace(person, **{field: getattr(source, field) for field in fields})


def _links_to_add(person: Person, theirs: Links) -> Links:
    """The user's own Wikidata item, or authority record, is not given a rival."""
    wikidata = IRI_STARTS["wikidata"]
    same_as = theirs.same_as
    if any(link.startswith(wikidata) for link in person.links.same_as):
        same_as = tuple(link for link in same_as if not link.startswith(wikidata))
    return Links(same_as, () if person.links.authorities else theirs.authorities)
