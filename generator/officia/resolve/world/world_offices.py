"""Whether a typed title names the office of a term in the world file."""

from functools import cache

from officia.lexicon.index import OfficeMatch, known_match, lc_index
from officia.model.dates import Date
from officia.model.kinds import Role
from officia.model.lexicon import KnownOffice
from officia.naco import normalize
from officia.read.world_file import world_table
from officia.resolve.identifying.in_time import office_in_time
from officia.resolve.identifying.term_dates import TermDates
from officia.resolve.identifying.typed_titles import bare_title, role_in, splits_at_of
from officia.resolve.world.world_terms import WorldTerm


def is_office_of(title: str, term: WorldTerm) -> bool:
    """Whether the title is that office's, in any language, or says its role: "head of state"."""
    role = role_in(title)
    if role and _has_role(term, role):
        return True
    return _is_title_of(title, term.office, term.jurisdiction)


def may_stand_for(title: str, term: WorldTerm) -> bool:
    """Whether the jurisdiction has no such title, and the term's office is its counterpart there.

    So Germany's Prime Minister stands for its Chancellor.
    """
    if _offices_titled(title, term.jurisdiction):
        return False
    match = _match(title, term.jurisdiction)
    if match is None or match.type not in lc_index().leading_types:
        return False
    return match.kind.role is not None and _has_role(term, match.kind.role)


@cache
def known_office_of(term: WorldTerm) -> KnownOffice | None:
    """The lexicon's office, if it is sure of one for that title at that time."""
    offices = _offices_titled(term.office, term.jurisdiction)
    if not offices:
        return None
    office, doubt = office_in_time(offices, _dates_of(term), term.jurisdiction)
    return None if doubt else office


def _has_role(term: WorldTerm, role: Role) -> bool:
    """By the lexicon's dates for the role, or else by the kind of official."""
    office = known_office_of(term)
    if office and (times := getattr(office, role)) and _dates_of(term).touch(times):
        return True
    match = known_match(office) if office else _match(term.office, term.jurisdiction)
    kind = term.kind or (match and (match.overriding_kind or match.kind))
    return kind is not None and kind.role == role


def _dates_of(term: WorldTerm) -> TermDates:
    return TermDates(term.start, term.end if isinstance(term.end, Date) else term.start)


@cache
def _is_title_of(title: str, office: str, jurisdiction: str) -> bool:
    bare_forms = [title, *(bare for bare, _ in splits_at_of(title))]
    if own := own_titles(jurisdiction, office):
        return not own.isdisjoint(map(normalize, bare_forms))
    ours, theirs = _offices_titled(title, jurisdiction), _offices_titled(office, jurisdiction)
    if theirs:
        return not set(ours).isdisjoint(theirs)
    our_match, their_match = _match(title, jurisdiction), _match(office, jurisdiction)
    if our_match and their_match:
        return our_match.key == their_match.key
    return normalize(_bare(title, jurisdiction)) == normalize(office)


@cache
def own_titles(jurisdiction: str, office: str) -> frozenset[str]:
    """The NACO forms of what the world file's titles table calls an office."""
    rows = [cells for _, cells in world_table("titles").under(jurisdiction)]
    texts = [(cells["office"], cells["title"]) for cells in rows if cells["office"] == office]
    return frozenset(normalize(text) for pair in texts for text in pair)


@cache
def _offices_titled(title: str, jurisdiction: str) -> list[KnownOffice]:
    index = lc_index()
    return index.known_offices(_bare(title, jurisdiction), index.jurisdiction(jurisdiction))


@cache
def _match(title: str, jurisdiction: str) -> OfficeMatch | None:
    index = lc_index()
    return index.office(_bare(title, jurisdiction), index.jurisdiction(jurisdiction), ())


def _bare(title: str, jurisdiction: str) -> str:
    """The title without "acting", and without its jurisdiction."""
    index = lc_index()
    title = index.without_acting(title)
    known = index.jurisdiction(jurisdiction)
    return bare_title(title, jurisdiction, known, index) if known else title
