"""The title and the place in what a table is called: ``nyc-mayors``, "Presidentes de México"."""

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import product

from officia.lexicon.gazetteer import gazetteer
from officia.lexicon.index import lc_index, word_list, word_pairs
from officia.model.kinds import JurisdictionKind
from officia.model.lexicon import KnownJurisdiction
from officia.naco import normalize
from officia.read.tables.headers import key_of
from officia.resolve.identifying.typed_titles import offices_named, role_in
from officia.resolve.world.world_terms import meanings_of

_LONGEST_PHRASE = 4
_SHORTEST_TITLE = 3
_LONGEST_CODE = 3


def title_in(caption: str) -> str:
    """The longest title that a text has, in the singular.

    >>> title_in("premiers-ministres_2020"), title_in("UKPrimeMinisters"), title_in("data")
    ('Premier ministre', 'Prime Minister', '')
    """
    titles = _titles()
    for phrase in _phrases(caption):
        # The singulars come first, since the lexicon also knows some plurals as they are typed.
        for words in product(*map(_singulars, phrase)):
            if title := titles.get(" ".join(words)):
                return title
    return ""


def place_in(caption: str, titles: Sequence[str]) -> str:
    """The one jurisdiction that a text names, and that can have had these offices.

    >>> place_in("new_york_governors", ["Governor"]), place_in("us-governors", ["Governor"])
    ('New York (State)', '')
    """
    for phrase in _phrases(caption):
        fitting = [known for known in _places_named(phrase) if _can_have(known, titles)]
        if len(fitting) > 1:
            fitting = [known for known in fitting if _has_any(known, titles)]
        if len(fitting) == 1:
            return fitting[0].name
    codes = [word for word in _words(caption) if _may_be_code(word)]
    countries = (known for code in codes for known in meanings_of(code, lc_index()))
    return next((known.name for known in countries if _has_any(known, titles)), "")


def only_place_with(title: str) -> str:
    """The jurisdiction that alone has this title: Ireland for Taoiseach."""
    index = lc_index()
    for only, place in word_pairs("titles-of-one-place").items():
        if normalize(title) == normalize(only):
            return place
    if index.office(title, None, ()):  # A common title may be that of a place that is not listed.
        return ""
    places = [known for known in index.lexicon.jurisdictions if index.known_offices(title, known)]
    return places[0].name if len(places) == 1 else ""


def _words(caption: str) -> list[str]:
    """Capitals part words too: UK, Prime and Ministers in ``UKPrimeMinisters``."""
    spaced = "".join(
        f" {letter}" if letter.isupper() and following.islower() else letter
        for letter, following in zip(caption, f"{caption[1:]} ", strict=False)
    )
    words = (word.strip("0123456789") for word in key_of(spaced).split())
    return [word for word in words if word]


def _phrases(caption: str) -> Iterator[list[str]]:
    """Each run of words, the longest first."""
    words = _words(caption)
    for length in range(_LONGEST_PHRASE, 0, -1):
        for start in range(len(words) - length + 1):
            yield words[start : start + length]


def _singulars(word: str) -> list[str]:
    """What the word may be the plural of, and then the word itself."""
    stems = [
        word.removesuffix(plural) + singular
        for plural, singular in _plural_endings()
        if word.endswith(plural)
    ]
    known = [stem for stem in stems if len(stem) >= _SHORTEST_TITLE and stem in _words_of_titles()]
    return [*known, word]


@cache
def _plural_endings() -> list[tuple[str, str]]:
    endings = [(normalize(ending), "") for ending in sorted(word_list("plural-endings"), key=len)]
    changes = (change.split() for change in sorted(word_list("plural-changes")))
    return endings + [(plural, singular) for plural, singular in changes]


@cache
def _titles() -> dict[str, str]:
    """Every title of the lexicon by its NACO form. Of two spellings, the dictionary's first."""
    lexicon = lc_index().lexicon
    types = list(lexicon.types.values())
    offices = [office for known in lexicon.jurisdictions for office in known.offices]
    texts = [title.text for type in types for title in type.titles]
    texts += [title.text for office in offices for title in office.titles]
    texts += [text for type in types for text in type.typed_as]
    titles = {normalize(text): text for text in reversed(texts) if len(text) >= _SHORTEST_TITLE}
    return titles | {normalize(short): text for short, text in word_pairs("short-titles").items()}


@cache
def _words_of_titles() -> frozenset[str]:
    return frozenset(word for title in _titles() for word in title.split())


def _places_named(phrase: list[str]) -> list[KnownJurisdiction]:
    text = " ".join(phrase)
    text = _demonyms().get(text, text)
    index = lc_index()
    if len(text) <= _LONGEST_CODE:  # NYC and USA, but no small word that is a code somewhere
        known = index.jurisdiction(text)
        return [known] if known else []
    return meanings_of(text, index) or gazetteer().in_any_language(text)


@cache
def _demonyms() -> dict[str, str]:
    return {normalize(word): name for word, name in word_pairs("demonyms").items()}


def _may_be_code(word: str) -> bool:
    is_small_word = any(word in word_list(key) for key in ("header-fillers", "caption-fillers"))
    return len(word) <= _LONGEST_CODE and not is_small_word


def _has_any(known: KnownJurisdiction, titles: Sequence[str]) -> bool:
    names = [known, *gazetteer().other_names(known)]
    return any(offices_named(title, "", name, lc_index()) for title in titles for name in names)


def _can_have(known: KnownJurisdiction, titles: Sequence[str]) -> bool:
    """In "US governors" the country only surrounds the jurisdictions, and so with its bishops."""
    if not titles or _has_any(known, titles):
        return True
    return any(_may_be_unlisted_in(known, title) for title in titles)


def _may_be_unlisted_in(known: KnownJurisdiction, title: str) -> bool:
    match = lc_index().office(title, None, ())
    if match is None or match.kind.heads is None or role_in(title):
        return True
    if match.kind.heads is JurisdictionKind.RELIGIOUS_BODY:
        return known.kind is JurisdictionKind.RELIGIOUS_BODY
    return not known.un_member or match.regnal
