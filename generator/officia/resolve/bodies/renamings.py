"""Links the office under a renamed body to the office under its next name (11.2.2.6)."""

from collections import defaultdict
from collections.abc import Iterable

from officia.lexicon.body_loading import body_lexicon
from officia.lexicon.governments import government_of
from officia.lexicon.index import lc_index
from officia.model.bodies import BodyKind
from officia.model.facts import Jurisdiction, Office
from officia.model.qualifiers import split_qualifier
from officia.resolve.bodies.answers import unit_of


def link_renamed_bodies(offices: Iterable[Office], jurisdiction: Jurisdiction) -> None:
    """Give a jurisdiction's offices their successors, where it has both names of a body."""
    by_body = defaultdict(list)
    for office in sorted(offices, key=lambda office: office.key):
        if office.agency and office.kind.is_under_agency:
            by_body[unit_of(office.agency, jurisdiction.name)].append(office)
    if len(by_body) < 2:
        return
    government = government_of(jurisdiction.name, lc_index().jurisdiction(jurisdiction.name))
    for name, earlier in by_body.items():
        later_names = (*government.later_names(name), *_as_embassy(name))
        for later_name in later_names:
            _link(earlier, by_body.get(later_name, []))


def _link(earlier: list[Office], later: list[Office]) -> None:
    """Offices of one title are paired. Without such a pair, any one links the two headings."""
    free = [office for office in earlier if office.successor is None]
    pairs = [(old, new) for old in free for new in later if old.titles == new.titles]
    for old, new in pairs or zip(free[:1], later, strict=False):
        old.successor = new


def _as_embassy(name: str) -> list[str]:
    """``Embassy (Peru)``, for ``Legation (Peru)``."""
    word, host = split_qualifier(name)
    words = body_lexicon().mission_words
    return [
        f"{words[BodyKind.EMBASSY, language].text} ({host})"
        for (kind, language), legation in words.items()
        if kind is BodyKind.LEGATION and legation.text == word
    ]
