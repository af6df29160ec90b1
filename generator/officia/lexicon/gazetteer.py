"""The lexicon's jurisdictions by their codes, items, foreign names, and earlier and later names."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable
from functools import cache, cached_property

from officia.lexicon.index import word_set
from officia.lexicon.loading import load_lexicon
from officia.likeness import closest
from officia.model.lexicon import KnownJurisdiction
from officia.naco import normalize

_LEAST_LIKENESS = 0.75


class Gazetteer:
    """Each table is made when it is first needed."""

    def __init__(self, jurisdictions: Iterable[KnownJurisdiction]) -> None:
        self.by_name = {known.name: known for known in jurisdictions}

    @cached_property
    def code_systems(self) -> dict[str, dict[str, KnownJurisdiction]]:
        """ISO 3166's systems by name. A federation's codes also stand alone: NY for US-NY."""
        systems: dict[str, dict[str, KnownJurisdiction]] = defaultdict(dict)
        for known in self.by_name.values():
            for code in known.iso_codes:
                country, _, division = code.partition("-")
                if division:
                    systems["ISO 3166-2"][code] = known
                    systems[f"ISO 3166-2:{country}"][division] = known
                elif code.isdigit():
                    systems["ISO 3166-1 numeric"] |= {code: known, code.lstrip("0"): known}
                else:
                    systems[f"ISO 3166-1 alpha-{len(code)}"][code] = known
        return dict(sorted(systems.items()))

    @cached_property
    def by_item(self) -> dict[str, KnownJurisdiction]:
        """By the number of a Wikidata item. Of two names for one item, the later."""
        by_age = sorted(self.by_name.values(), key=lambda known: not known.renamed_as)
        return {item: known for known in by_age for item in known.wikidata}

    @cached_property
    def _by_foreign_name(self) -> dict[str, list[KnownJurisdiction]]:
        from babel import Locale

        countries = self.code_systems.get("ISO 3166-1 alpha-2", {})
        pairs = [
            (name, known)
            for known in self.by_name.values()
            for name in (*known.names.values(), *known.qualifiers)
        ]
        for language in sorted(word_set("major-languages")):
            names = Locale.parse(language).territories
            pairs += [(names[code], known) for code, known in countries.items() if code in names]
        found: dict[str, list[KnownJurisdiction]] = defaultdict(list)
        for name, known in dict.fromkeys((normalize(name), known) for name, known in pairs):
            found[name].append(known)
        return dict(found)

    def in_any_language(self, name: str) -> list[KnownJurisdiction]:
        """Those that have this name in a major language, by the lexicon or by CLDR."""
        return self._by_foreign_name.get(normalize(name), [])

    def are_foreign(self, names: Collection[str], language: str) -> bool:
        """Whether most of these are names of countries, but not in this language."""
        from babel import Locale, UnknownLocaleError

        try:
            ours = set(map(normalize, Locale.parse(language).territories.values()))
        except (UnknownLocaleError, ValueError):
            ours = set()
        foreign = [
            name for name in names if self.in_any_language(name) and normalize(name) not in ours
        ]
        return 2 * len(foreign) > len(names)

    @cached_property
    def _earlier(self) -> dict[str, list[str]]:
        earlier = defaultdict(list)
        for known in self.by_name.values():
            for later in known.renamed_as:
                earlier[later].append(known.name)
        return dict(earlier)

    def other_names(self, known: KnownJurisdiction) -> list[KnownJurisdiction]:
        """The same jurisdiction under each of its later and earlier names."""
        if not known.renamed_as and known.name not in self._earlier:
            return []
        later = self._reached_from(known.name, lambda name: self.by_name[name].renamed_as)
        earlier = self._reached_from(known.name, lambda name: self._earlier.get(name, ()))
        return [self.by_name[name] for name in dict.fromkeys(later + earlier)]

    def _reached_from(self, first: str, step: Callable[[str], Iterable[str]]) -> list[str]:
        """Every name that one or more steps lead to, the nearest first."""
        names = [first]
        for name in names:
            names += [other for other in step(name) if other not in names]
        return names[1:]

    @cached_property
    def _spellings(self) -> dict[str, str]:
        every = sorted(self.by_name.values(), key=lambda known: known.un_member)
        bare = {normalize(known.name.partition(" (")[0]): known.name for known in every}
        return bare | {
            normalize(form): known.name
            for known in every
            for form in (*known.common_names, known.name)
        }

    def nearest(self, name: str) -> str:
        """LC's name of the jurisdiction that is spelt most like this, if any is close."""
        word = normalize(name)
        # A misspelling changes a letter or two: Somaliland is not one of Somalia.
        alike = [form for form in self._spellings if abs(len(form) - len(word)) <= 2]
        least = max(_LEAST_LIKENESS, 1 - 2 / max(len(word), 1))
        close = closest(word, alike, least)
        return self._spellings[close] if close else ""


@cache
def gazetteer() -> Gazetteer:
    """The gazetteer of the lexicon that ships with Officia."""
    return Gazetteer(load_lexicon().jurisdictions)
