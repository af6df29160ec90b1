"""The one index of the lexicon, by which typed rows are resolved and headings are parsed."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import cache, cached_property
from typing import NamedTuple

from officia.lexicon.acting import ActingPatterns
from officia.lexicon.language_tables import listed_name
from officia.lexicon.loading import load_lexicon
from officia.likeness import closest
from officia.model.facts import Form, Title
from officia.model.kinds import JurisdictionKind, OfficeKind
from officia.model.lexicon import KnownJurisdiction, KnownOffice, Lexicon, OfficeType, Wording
from officia.model.own_languages import LEXICON_LANGUAGE
from officia.model.qualifiers import split_qualifier
from officia.model.text import any_of, primary_language, split_pairs
from officia.naco import normalize

_LEAST_LIKENESS = 0.85
# Elsewhere a word in parentheses after a title is as often a place: High Commissioner (Canada).
_QUALIFIED_BY_NAME = (JurisdictionKind.JURISDICTION, JurisdictionKind.RELIGIOUS_BODY)


class OfficeMatch(NamedTuple):
    """What the lexicon knows of a title. ``type`` is None where it fits several offices."""

    key: str
    type: OfficeType | None
    kind: OfficeKind
    regnal: bool
    titles: tuple[Title, ...]
    overriding_kind: OfficeKind | None = None


class TitleStart(NamedTuple):
    """First words that show a title's type, such as "Minister of". ``words`` are in NACO form."""

    words: str
    title: Title
    type: OfficeType


class Index:
    """The lexicon, by the NACO form of every name and title in it."""

    def __init__(self, lexicon: Lexicon, language: str) -> None:
        self.lexicon = lexicon
        self._jurisdictions = _by_name(lexicon.jurisdictions, language)
        self._types = _by_title(lexicon.types.values())
        self.title_starts = [
            TitleStart(f"{normalize(start.text)} ", start, type)
            for type in lexicon.types.values()
            for start in type.title_starts
        ]
        self._acting = ActingPatterns(lexicon.wordings.values())

    @cached_property
    def titles(self) -> frozenset[str]:
        """The NACO form of every title."""
        offices = [office for known in self.lexicon.jurisdictions for office in known.offices]
        return frozenset(self._types).union(*map(_words_of, offices))

    @cached_property
    def _qualifiers(self) -> dict[str, KnownJurisdiction]:
        return _by_qualifier(self.lexicon.jurisdictions)

    @cached_property
    def _namesakes(self) -> dict[str, list[str]]:
        return _by_name_without_qualifier(self.lexicon.jurisdictions)

    @cached_property
    def _in_any_language(self) -> dict[str, KnownJurisdiction]:
        every = self.lexicon.jurisdictions
        return {normalize(name): known for known in every for name in known.names.values()}

    def jurisdiction(self, name: str) -> KnownJurisdiction | None:
        """The jurisdiction so named by LC, in the agency's language, or in common use."""
        return self._jurisdictions.get(normalize(name))

    def lc_name_of(self, text: str) -> str:
        """LC's name of the jurisdiction that has this name or abbreviation, in any language."""
        key = normalize(text)
        known = self._jurisdictions.get(key) or self._qualifiers.get(key)
        known = known or self._in_any_language.get(key)
        return known.name if known else ""

    def takes_a_name(self, text: str) -> bool:
        """Whether it is the title of an office whose holders have headings of their own."""
        types = self._types.get(normalize(text), ())
        return any(type.kind.heads in _QUALIFIED_BY_NAME for type, _ in types)

    def namesakes(self, name: str) -> list[str]:
        """LC's names that add a qualifier to this one: New York (N.Y.) and New York (State)."""
        return sorted(self._namesakes.get(normalize(name), ()))

    def surrounding(self, name: str) -> KnownJurisdiction | None:
        """The larger jurisdiction or body in a name: Washington for "Seattle (Wash.)"."""
        if larger := self.larger(name):
            return larger
        bare = split_qualifier(name).name
        return self.jurisdiction(bare) if bare != name else None

    def larger(self, name: str) -> KnownJurisdiction | None:
        """The superior body or the qualifier of a name, if the lexicon has it."""
        if ". " in name and (superior := self.jurisdiction(name.partition(". ")[0])):
            return superior
        if not (qualifier := split_qualifier(name).qualifier):
            return None
        # Germany, in "(Ahrweiler, Germany : Landkreis)".
        largest = normalize(qualifier.partition(":")[0].rpartition(",")[2])
        return self._qualifiers.get(largest) or self._jurisdictions.get(largest)

    def without_acting(self, typed: str) -> str:
        """The title in "Acting President" or "President (interim)". Any other is unchanged."""
        return self._acting.title_in(typed)

    def office(
        self, text: str, known: KnownJurisdiction | None, languages: Sequence[str]
    ) -> OfficeMatch | None:
        """The office that a title names. The earlier language wins, then the earlier type."""
        types = self._types.get(normalize(text), [])
        if fitting := self.known_offices(text, known):
            # Without dates, a title that an office has had in two forms means the later one.
            keys = {office.key for office in fitting}
            fitting = [office for office in fitting if office.successor not in keys] or fitting
            if len(fitting) > 1:
                return _shared_match(fitting)
            return known_match(fitting[0])
        if not types:
            return None
        type, _ = min(types, key=lambda pair: _rank(pair[1], languages))
        return _type_match(type)

    def known_offices(self, text: str, known: KnownJurisdiction | None) -> list[KnownOffice]:
        """Those of a jurisdiction's own offices that have this title, or else its type."""
        if known is None:
            return []
        word = normalize(text)
        if titled := [office for office in known.offices if word in _words_of(office)]:
            return titled
        types = [type for type, _ in self._types.get(word, ())]
        return [office for office in known.offices if office.type in types]

    @cached_property
    def leading_types(self) -> frozenset[OfficeType]:
        """The types of the offices that head a state or a government somewhere."""
        offices = (office for known in self.lexicon.jurisdictions for office in known.offices)
        return frozenset(o.type for o in offices if o.head_of_state or o.head_of_government)

    def nearest_title(self, text: str) -> str:
        """The dictionary's title that is spelt most like this, if any is close."""
        types = self.lexicon.types.values()
        titles = {normalize(t.text): t.text for type in types for t in reversed(type.titles)}
        close = closest(normalize(text), titles, _LEAST_LIKENESS)
        return titles[close] if close else ""

    def office_of_type(
        self, key: str, known: KnownJurisdiction | None, id: str
    ) -> OfficeMatch | None:
        """The office of a type that RDF names. Its ``id`` tells two of one type apart."""
        offices = [o for o in (known.offices if known else ()) if o.type.key == key]
        offices = [o for o in offices if id.endswith(f"/{o.key}")] or offices
        if len(offices) == 1:
            return known_match(offices[0])
        type = self.lexicon.types.get(key)
        return _type_match(type) if type else None

    def title_start(self, text: str, languages: Sequence[str]) -> TitleStart | None:
        """The longest start that a title has, and of those the one in the earliest language."""

        def merit(start: TitleStart) -> tuple[int, int, Title]:
            language = primary_language(start.title.language)
            return -len(start.title.text), _rank(language, languages), start.title

        words = f"{normalize(text)} "
        return min(
            (s for s in self.title_starts if words.startswith(s.words)), key=merit, default=None
        )


@cache
def index_of(language: str) -> Index:
    """The index for an agency that catalogues in this language. It is made once."""
    return Index(load_lexicon(), language)


def lc_index() -> Index:
    """The index by LC's names alone, for what does not depend on the agency's language."""
    return index_of(LEXICON_LANGUAGE)


@cache
def wording_of(language: str) -> Wording:
    """The small words and patterns of a language, or the defaults where the lexicon has none."""
    wordings = load_lexicon().wordings
    return wordings.get(language) or wordings.get(primary_language(language)) or Wording()


def _by_name(
    jurisdictions: Sequence[KnownJurisdiction], language: str
) -> dict[str, KnownJurisdiction]:
    """By LC's name, which wins, by the name in the agency's language, and by common names."""
    found: dict[str, KnownJurisdiction] = {}
    # Of an earlier and a later name that are one in this language, the later is meant.
    for known in sorted(jurisdictions, key=lambda known: bool(known.renamed_as)):
        if name := listed_name(known, language):
            found.setdefault(normalize(name), known)
    for known in jurisdictions:
        for name in known.common_names:
            found.setdefault(normalize(name), known)
    return found | {normalize(known.name): known for known in jurisdictions}


def _by_qualifier(jurisdictions: Iterable[KnownJurisdiction]) -> dict[str, KnownJurisdiction]:
    return {normalize(text): known for known in jurisdictions for text in known.qualifiers}


def _by_name_without_qualifier(jurisdictions: Iterable[KnownJurisdiction]) -> dict[str, list[str]]:
    """LC's names that have a qualifier, by what stands before it."""
    found = defaultdict(list)
    for known in jurisdictions:
        name, qualifier = split_qualifier(known.name)
        if qualifier:
            found[normalize(name)].append(known.name)
    return found


def _by_title(types: Iterable[OfficeType]) -> dict[str, list[tuple[OfficeType, str]]]:
    """The types that each title names, with the language that it names them in."""
    found = defaultdict(list)
    for type in types:
        for title in type.titles:
            found[normalize(title.text)].append((type, primary_language(title.language)))
        for text in type.typed_as:
            found[normalize(text)].append((type, LEXICON_LANGUAGE))
    return found


def _rank(language: str, languages: Sequence[str]) -> int:
    return languages.index(language) if language in languages else len(languages)


@cache
def _words_of(office: KnownOffice) -> frozenset[str]:
    return frozenset(map(normalize, (*(t.text for t in office.titles), *office.typed_as)))


def _type_match(type: OfficeType) -> OfficeMatch:
    return OfficeMatch(type.key, type, type.kind, type.regnal, type.titles)


@cache
def known_match(office: KnownOffice) -> OfficeMatch:
    """One of a jurisdiction's own offices."""
    titles = overlaid(office.titles, office.type.titles)
    return OfficeMatch(
        office.key, office.type, office.type.kind, office.type.regnal, titles, office.kind
    )


def _shared_match(offices: list[KnownOffice]) -> OfficeMatch:
    """Merges offices that one title names, as France's "Sovereign" does, to their shared titles."""
    first, *others = map(known_match, offices)
    shared = [
        t for t in first.titles if all(t.plain in [u.plain for u in m.titles] for m in others)
    ]
    key = "-or-".join(sorted(office.key for office in offices))
    return first._replace(key=key, type=None, titles=tuple(shared))


def overlaid(own: Sequence[Title], others: Sequence[Title]) -> tuple[Title, ...]:
    """An office's own titles, and the others in each language that it has no title in."""
    covered = {primary_language(t.language) for t in own if t.form != Form.VARIANT and not t.acting}
    return (*own, *(t for t in others if primary_language(t.language) not in covered))


@cache
def typed_words(key: str) -> tuple[str, ...]:
    """The words of one of the lexicon's lists, as they are written there."""
    return load_lexicon().word_lists.get(key, ())


@cache
def word_list(key: str) -> frozenset[str]:
    """The words of one of the lexicon's lists, in NACO form."""
    return frozenset(map(normalize, load_lexicon().word_lists[key]))


@cache
def word_set(*keys: str) -> frozenset[str]:
    """The words of some of the lexicon's lists, as they are written there."""
    return frozenset(word for key in keys for word in load_lexicon().word_lists[key])


def word_sets_by_language(name: str) -> dict[str, frozenset[str]]:
    """The lists whose key is this name and a language's tag, such as ``first-prefixes-nl``."""
    start = f"{name}-"
    keys = [key for key in load_lexicon().word_lists if key.startswith(start)]
    return {key.removeprefix(start): word_set(key) for key in keys}


def word_pattern(*keys: str) -> str:
    """A regular expression for any word of these lists, with or without its last period."""
    return any_of(form for word in word_set(*keys) for form in (word, word.removesuffix(".")))


def word_pairs(key: str) -> dict[str, str]:
    """A list whose items are written ``key=value``."""
    return split_pairs(",".join(load_lexicon().word_lists[key]) + ",")
