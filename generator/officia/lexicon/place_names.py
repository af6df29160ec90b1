"""The names of places and bodies in one language, from LC's forms and back."""

import re
from functools import cache, cached_property

from officia.languages import script_of
from officia.lexicon.gazetteer import gazetteer
from officia.lexicon.index import lc_index, word_set, wording_of
from officia.lexicon.language_tables import listed_name, listed_places, translations
from officia.model.lexicon import KnownJurisdiction
from officia.model.own_languages import LEXICON_LANGUAGE
from officia.model.qualifiers import before_qualifier, split_qualifier
from officia.model.text import primary_language
from officia.naco import normalize

_WITHIN_A_QUALIFIER = re.compile("( : |, )")  # (Ahrweiler, Germany : Landkreis)
_YEARS = re.compile(r"[\d -]+")
_PLACE = "{place}"


class PlaceNames:
    """A name that is not known in the language is the empty string."""

    def __init__(self, language: str) -> None:
        self._language = language
        self._is_english = primary_language(language) == LEXICON_LANGUAGE
        self._listed = listed_places(language)
        self._words = translations(language, "place-words")

    def of(self, name: str) -> str:
        """What LC's form of a name is in this language.

        >>> [place_names("fr").of(name) for name in ("Spain", "Tacoma (Wash.)", "Lugo (Spain)")]
        ['Espagne', 'Tacoma (Wash.)', 'Lugo (Espagne)']
        """
        if self._is_english:
            return name
        return self._as_listed(name) or self._unit_of_a_body(name) or self._from_its_parts(name)

    def bare(self, name: str) -> str:
        """The same without a qualifier, as in a ruler's title."""
        return before_qualifier(self.of(name))

    def qualifier(self, qualifier: str) -> str:
        """``Mexique : État`` for ``Mexico : State``."""
        parts = _WITHIN_A_QUALIFIER.split(qualifier)
        parts[::2] = map(self._part_of_qualifier, parts[::2])
        return "".join(parts) if all(parts) else ""

    def lc_name(self, name: str) -> str:
        """LC's form of a name that is in this language.

        >>> [place_names("de").lc_name(name) for name in ("München", "Lugo (Spanien)", "Spain")]
        ['Munich (Germany)', 'Lugo (Spain)', '']
        """
        if self._is_english:
            return name
        if listed := self._lc_names.get(name.casefold()):
            return listed
        if unit := self._lc_unit_of_a_body(name):
            return unit
        bare, qualifier = split_qualifier(name)
        parts = _WITHIN_A_QUALIFIER.split(qualifier)
        parts[::2] = (self._lc_qualifiers.get(part.casefold(), "") for part in parts[::2])
        return f"{bare} ({''.join(parts)})" if all(parts) else ""

    def _as_listed(self, name: str) -> str:
        if known := gazetteer().by_name.get(name):
            return listed_name(known, self._language)
        return self._listed.get(name, "")

    def _from_its_parts(self, name: str) -> str:
        """The name and its qualifier, each on its own: ``Saxony (Kingdom)``."""
        bare, qualifier = split_qualifier(name)
        if not qualifier and self._listed and _land_of(name):
            return name  # A state of the U.S., Canada or Australia, which no table translates.
        if larger := _land_of(name):
            bare = self._local_name(bare, larger)
        else:
            bare = self._as_listed(bare) if qualifier else ""
        if not (bare and qualifier):
            return bare
        qualifier = self.qualifier(qualifier)
        return f"{bare} ({qualifier})" if qualifier else ""

    def _local_name(self, name: str, land: KnownJurisdiction) -> str:
        """A place keeps its own name where the language has listed those that it translates.

        A romanized name does not stand, since each language has its own romanization.
        """
        if not self._listed:
            return ""
        if LEXICON_LANGUAGE not in land.languages and not _has_latin_script(land):
            return ""
        for english, ours in self._patterns:
            if place := _place_in(name, english):
                return self._elided(ours, place)
        is_described = not word_set("english-place-words").isdisjoint(re.split("[ -]", name))
        return "" if is_described else name

    def _part_of_qualifier(self, part: str) -> str:
        if name := self._words.get(part) or self._as_listed(part):
            return before_qualifier(name)
        if _YEARS.fullmatch(part):
            return part
        known = lc_index().larger(f"({part})")
        if known is None:
            return ""
        if "." in part:  # An abbreviation, such as Wash., serves every language.
            return part
        return before_qualifier(self.of(known.name))

    def _unit_of_a_body(self, name: str) -> str:
        """``Katholische Kirche. Diözese Mainz`` for ``Catholic Church. Diocese of Mainz``."""
        body, _, unit = name.partition(". ")
        for english, ours in self._patterns:
            if place := _place_in(unit, english):
                body, place = self._as_listed(body), self.see(place)
                return f"{body}. {self._elided(ours, place)}" if body and place else ""
        return ""

    def see(self, place: str) -> str:
        """A bishop's city, which LC qualifies only now and then."""
        if "(" in place:
            return self.of(place)
        if not self._listed:
            return ""
        return self._cities.get(place, place)

    def _elided(self, pattern: str, place: str) -> str:
        """``Diocèse d'Alger``, as in ``roi d'Espagne``."""
        wording = wording_of(self._language)
        usual = wording.personal_title.partition("}")[2].removesuffix("{realm}")
        for other in wording.realm_patterns:
            if usual + _PLACE in pattern and normalize(place).startswith(other.initials):
                elided = other.personal_title.partition("}")[2].removesuffix("{realm}")
                return pattern.replace(usual + _PLACE, elided + place)
        return pattern.format(place=place)

    def _lc_unit_of_a_body(self, name: str) -> str:
        body, _, unit = name.partition(". ")
        body = self._lc_names.get(body.casefold(), "")
        for english, ours in self._patterns:
            if body and ours != _PLACE and (place := _place_in(unit, ours)):
                return f"{body}. {english.format(place=self.lc_name(place) or place)}"
        return ""

    @cached_property
    def _patterns(self) -> list[tuple[str, str]]:
        return [(english, ours) for english, ours in self._words.items() if _PLACE in english]

    @cached_property
    def _cities(self) -> dict[str, str]:
        names = translations(self._language, "places").items()
        return {before_qualifier(english): before_qualifier(ours) for english, ours in names}

    @cached_property
    def _lc_names(self) -> dict[str, str]:
        """Of two jurisdictions with one name in this language, the later."""
        # Ivory Coast and Côte d'Ivoire are both Côte d'Ivoire in French.
        by_age = sorted(gazetteer().by_name.values(), key=lambda known: not known.renamed_as)
        pairs = [*self._listed.items(), *((known.name, self.of(known.name)) for known in by_age)]
        return {ours.casefold(): english for english, ours in pairs if ours}

    @cached_property
    def _lc_qualifiers(self) -> dict[str, str]:
        qualifiers = {
            self.bare(known.name).casefold(): next(iter(known.qualifiers), known.name)
            for known in gazetteer().by_name.values()
            if known.un_member or known.qualifiers or "(" not in known.name
        }
        qualifiers.pop("", None)
        return qualifiers | {
            ours.casefold(): en for en, ours in reversed(list(self._words.items()))
        }


@cache
def place_names(language: str) -> PlaceNames:
    """The names in one language. They are gathered once."""
    return PlaceNames(language)


def is_lc_form(name: str) -> bool:
    """Whether the lexicon has this very name, or its qualifier or its superior body."""
    if name in gazetteer().by_name:
        return True
    return lc_index().larger(name) is not None


def _land_of(name: str) -> KnownJurisdiction | None:
    """The jurisdiction whose language a town or a division is named in. A state has none."""
    known = gazetteer().by_name.get(name)
    if known and any("-" in code for code in known.iso_codes):
        return known
    return lc_index().larger(name) if split_qualifier(name).qualifier else None


def _has_latin_script(land: KnownJurisdiction) -> bool:
    return bool(land.languages) and script_of(land.languages[0]) == "Latn"


def _place_in(text: str, pattern: str) -> str:
    """``Mainz`` in ``Diocese of Mainz``, or nothing if the text is of another pattern."""
    before, _, after = pattern.partition(_PLACE)
    if text.startswith(before) and text.endswith(after):
        return text.removeprefix(before).removesuffix(after)
    return ""
