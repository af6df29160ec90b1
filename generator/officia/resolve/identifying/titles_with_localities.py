"""A title that names its jurisdiction: Premier of Alberta, Maire de Lyon, Ohio Governor."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from officia.lexicon.atlas import Level
from officia.lexicon.enclosing import enclosing
from officia.lexicon.gazetteer import gazetteer
from officia.lexicon.index import Index, word_list
from officia.model.kinds import BODIES
from officia.model.lexicon import KnownJurisdiction
from officia.model.qualifiers import IN_PARENTHESES, before_qualifier
from officia.naco import normalize
from officia.resolve.identifying.jurisdiction_finder import JurisdictionFinder
from officia.resolve.identifying.local_names import (
    after_kind,
    after_link,
    level_headed_by,
    locality_of_adjective,
    type_of,
    without_church,
)
from officia.resolve.identifying.locality_finder import LocalQuery
from officia.resolve.identifying.typed_titles import (
    ONE_TO_A_REALM,
    names_jurisdiction,
    offices_named,
    role_in,
)

_GAP = re.compile(",? ")
_LONGEST_TITLE = 6
_MOST_WORDS = 20


class PlacedTitle(NamedTuple):
    """A title, and the name that it gives. An empty ``name`` is the row's own jurisdiction.

    ``within`` is the row's jurisdiction, where that tells which namesake is meant.
    It ``is_elsewhere`` where what it names is neither the row's jurisdiction nor a part of it.
    """

    title: str
    name: str = ""
    within: str = ""
    is_elsewhere: bool = False
    is_acting: bool = False


class _Split(NamedTuple):
    """``names`` are the ways to read the rest, the fullest first. ``is_linked`` by "of"."""

    title: str
    names: list[str]
    is_linked: bool = True


class TitlePlacer:
    """Takes apart the titles of one table."""

    def __init__(self, index: Index, finder: JurisdictionFinder) -> None:
        self._index = index
        self._finder = finder
        self._localities = finder.localities

    def place(self, typed: str, jurisdiction: str) -> PlacedTitle | None:
        """None where the title names no jurisdiction."""
        title = self._index.without_acting(typed)
        placed = self._place(title, jurisdiction)
        return placed._replace(is_acting=title != typed) if placed else None

    def _place(self, typed: str, jurisdiction: str) -> PlacedTitle | None:
        own = self._finder.candidates(jurisdiction).own if jurisdiction else None
        if self._index.office(typed, own, ()) or role_in(typed) or typed.count(" ") > _MOST_WORDS:
            return None
        splits = [*self._title_first(typed), *self._name_first(typed)]
        # The President of the Republic of China is not China's President of the Republic.
        splits.sort(key=lambda split: not self._has_formal_name(split))
        for split in splits:
            for name in split.names:
                if self._is_row_s_own(name, split.title, jurisdiction):
                    return PlacedTitle(split.title)
                if self._is_known(name, split.title):
                    return self._in_or_outside(split, name, jurisdiction)
        return self._with_unknown_name(splits, jurisdiction)

    def _has_formal_name(self, split: _Split) -> bool:
        formal = (name for name in split.names if after_kind(name, "kinds-of-state"))
        return any(map(self._index.jurisdiction, formal))

    def _title_first(self, typed: str) -> Iterator[_Split]:
        for gap in reversed(list(_GAP.finditer(typed))):
            title, rest = typed[: gap.start()], typed[gap.end() :]
            names = after_link(rest)
            is_linked = bool(names)
            if in_parentheses := IN_PARENTHESES.fullmatch(rest):
                names = [in_parentheses[1]]
            elif not is_linked and (gap[0] == ", " or self._level(title)):
                names = [rest]
            if names and self._is_title(title):
                names += [bare for name in names for bare in self._short_names(name)]
                names += filter(None, map(locality_of_adjective, list(names)))
                yield _Split(title, names, is_linked)

    def _short_names(self, name: str) -> list[str]:
        """Kenya for the Republic of Kenya. The Republic of China is not simply China."""
        names = after_kind(name, "kinds-of-state")
        return [name for name in names if not self._index.namesakes(name)]

    def _name_first(self, typed: str) -> Iterator[_Split]:
        for gap in _GAP.finditer(typed):
            name, title = typed[: gap.start()], typed[gap.end() :]
            if self._index.office(self._index.without_acting(title), None, ()):
                yield _Split(title, [locality_of_adjective(name) or name], is_linked=False)

    def _is_title(self, text: str) -> bool:
        """Whether it is a title of an official who serves in the place that follows it."""
        bare = self._bare(text)
        words = normalize(bare).split()
        if not words or not word_list("words-of-envoys").isdisjoint(words):
            return False
        if len(words) == 1:  # A Minister (France) is an envoy.
            return self._index.takes_a_name(bare)
        if self._index.office(bare, None, ()) or role_in(bare):
            return True
        if self._index.takes_a_name(words[0]):
            return False  # The Governor of the Bank of England is not England's.
        is_deputy = len(words) == 2 and self._index.takes_a_name(words[1])
        return is_deputy or bool(self._index.title_start(bare, ()))

    def _bare(self, title: str) -> str:
        return without_church(self._index.without_acting(title))[0]

    def _level(self, title: str) -> Level | None:
        return level_headed_by(type_of(self._bare(title), self._index))

    def _is_row_s_own(self, name: str, title: str, jurisdiction: str) -> bool:
        if not jurisdiction:
            return False
        ours = self._finder.candidates(jurisdiction)
        if not ours.own:
            return self._is_same_locality(name, title, jurisdiction)
        is_of_a_part = self._level(title) and not self._has_office(ours.own, title)
        if is_of_a_part and self._localities.in_atlas(LocalQuery(name, title, jurisdiction)):
            return False  # The Mayor of São Paulo is not the state's.
        if named := self._in_lexicon(name, title):
            names = {each for one in ours.all for each in (one, *gazetteer().other_names(one))}
            return not names.isdisjoint(named) or name == ours.own.realm
        is_like = names_jurisdiction(name, ours.own.name, ours.own, self._index)
        return is_like and not self._localities.in_atlas(LocalQuery(name, self._bare(title)))

    def _is_same_locality(self, name: str, title: str, jurisdiction: str) -> bool:
        """For a row that names its jurisdiction otherwise than the lexicon does."""
        if self._level(title) is Level.DIOCESE and self._index.surrounding(jurisdiction):
            is_named = f" {normalize(name)} " in f" {normalize(jurisdiction)} "
            return is_named and ". " in before_qualifier(jurisdiction)
        if normalize(name) == normalize(before_qualifier(jurisdiction)):
            return True
        ours = self._forms(jurisdiction, title)
        return not ours.isdisjoint(self._forms(name, title))

    def _forms(self, name: str, title: str) -> set[str]:
        found = self._localities.in_atlas(LocalQuery(name, self._bare(title)))
        return {each.form for each in found} | {k.name for k in self._finder.candidates(name).all}

    def _in_lexicon(self, name: str, title: str) -> list[KnownJurisdiction]:
        """Only a head's title is worth the slow search in other languages: not "of Finance"."""
        is_plain = self._index.jurisdiction(name) or self._index.namesakes(name)
        if is_plain or self._index.takes_a_name(self._bare(title)) or self._index.lc_name_of(name):
            return self._finder.candidates(name).all
        return []

    def _has_office(self, known: KnownJurisdiction, title: str) -> bool:
        names = (known, *gazetteer().other_names(known))
        return any(offices_named(self._bare(title), "", each, self._index) for each in names)

    def _is_known(self, name: str, title: str) -> bool:
        query = LocalQuery(name, self._index.without_acting(title))
        return bool(self._in_lexicon(name, title) or self._localities.in_atlas(query))

    def _in_or_outside(self, split: _Split, name: str, jurisdiction: str) -> PlacedTitle | None:
        """The title of a known jurisdiction that is not the row's."""
        title = split.title
        named = self._in_lexicon(name, title)
        match = self._index.office(self._bare(title), None, ())
        if match and match.regnal and not self._level(title):
            return self._of_monarch(title, name, jurisdiction, named)
        if jurisdiction and len(title.split()) > _LONGEST_TITLE:
            return None  # So long a title may end in a region that its holder only looks after.
        if not jurisdiction or self._is_part(name, title, jurisdiction, named):
            return PlacedTitle(title, name, jurisdiction)
        if not split.is_linked and not named:
            return None  # An Eastern Bishop need not be of a place called Eastern.
        if self._level(title) is Level.CITY:
            return PlacedTitle(title, name, jurisdiction)  # A small town of that name, perhaps.
        return PlacedTitle(title, name, is_elsewhere=True)

    def _is_part(
        self, name: str, title: str, jurisdiction: str, named: list[KnownJurisdiction]
    ) -> bool:
        level = self._level(title)
        if level is None and named:  # The President of Niger is not a Nigerian state's.
            with_office = [known for known in named if self._has_office(known, title)]
            return bool(self._inside(with_office or named, jurisdiction))
        if level is Level.DIVISION and self._inside(named, jurisdiction):
            return True
        query = LocalQuery(name, self._index.without_acting(title), jurisdiction)
        return bool(self._localities.in_atlas(query))

    def _inside(self, named: list[KnownJurisdiction], jurisdiction: str) -> list[KnownJurisdiction]:
        return [known for known in named if self._localities.part_of(known, jurisdiction)]

    def _of_monarch(
        self, title: str, name: str, jurisdiction: str, named: list[KnownJurisdiction]
    ) -> PlacedTitle | None:
        """A Sultan of Johor rules Johor. A Prince of Wales or a Duke of York rules nothing."""
        realms = [known for known in named if self._has_office(known, title)]
        is_one_to_a_realm = type_of(self._bare(title), self._index) in ONE_TO_A_REALM
        if not jurisdiction:
            is_sovereign = any(not enclosing(known.name) for known in realms)
            is_ruler = is_one_to_a_realm or is_sovereign or self._has_that_title(realms, title)
            return PlacedTitle(title, name) if is_ruler else None
        if is_one_to_a_realm:
            return PlacedTitle(title, is_elsewhere=True)
        if self._has_that_title(self._inside(realms, jurisdiction), title):
            return PlacedTitle(title, name, jurisdiction)
        return None

    def _has_that_title(self, realms: list[KnownJurisdiction], title: str) -> bool:
        """Whether one of them still has an office of just this type."""
        key = type_of(self._bare(title), self._index)
        offices = (office for known in realms if known.iso_codes for office in known.offices)
        return any(office.type.key == key for office in offices)

    def _with_unknown_name(self, splits: list[_Split], jurisdiction: str) -> PlacedTitle | None:
        """A Mayor of Smallville is Smallville's, though the atlas has no such town."""
        for split in splits:
            level = self._level(split.title)
            if not split.is_linked or level is None:
                continue
            name = split.names[0].removeprefix("the ")
            if not jurisdiction:
                return PlacedTitle(split.title, name)
            if names_jurisdiction(name, jurisdiction, None, self._index):
                return None
            own = self._finder.candidates(jurisdiction).own
            is_see_in_a_country = level is Level.DIOCESE and own and own.kind not in BODIES
            if level is Level.CITY or is_see_in_a_country:
                return PlacedTitle(split.title, name, jurisdiction)
        return None
