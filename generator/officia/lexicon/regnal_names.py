"""The names of popes and monarchs in one language: Jean-Paul for John Paul."""

from collections import defaultdict
from functools import cache
from typing import NamedTuple

from officia.lexicon.language_tables import languages_with, rows_of
from officia.naco import normalize

POPES = "Pope"
"""Stands for the realm of a pope, in the tables."""


class Reign(NamedTuple):
    """Where and from when somebody ruled. The realm is in English, without a qualifier."""

    realm: str = ""
    year: int | None = None


class RegnalName(NamedTuple):
    """One row. The first of its ``forms`` is written, and all are read.

    A row with ``realms`` or a year ``since`` is an exception: Philip of Spain is Felipe from 1975.
    """

    english: str
    forms: tuple[str, ...]
    realms: tuple[str, ...] = ()
    since: int | None = None

    def fits(self, reign: Reign) -> bool:
        """Whether it is for such a ruler."""
        if self.realms and reign.realm not in self.realms:
            return False
        return self.since is None or (reign.year is not None and reign.year >= self.since)


class RegnalNames:
    """A name that the language's table lacks is the empty string."""

    def __init__(self, language: str) -> None:
        rows = [_regnal_name(*cells) for cells in rows_of(language, "regnal-names")]
        self._by_english: dict[str, list[RegnalName]] = defaultdict(list)
        self._by_form: dict[str, list[RegnalName]] = defaultdict(list)
        for row in sorted(rows, key=lambda row: not (row.realms or row.since)):  # Exceptions first.
            self._by_english[row.english].append(row)
            for form in row.forms:
                self._by_form[normalize(form)].append(row)

    def of(self, english: str, reign: Reign) -> str:
        """What a ruler with this English name is called.

        >>> [regnal_names("fr").of("Philip", Reign("Spain", year)) for year in (1700, 2014)]
        ['Philippe', 'Felipe']
        """
        rows = self._by_english.get(english, ())
        return next((row.forms[0] for row in rows if row.fits(reign)), "")

    def in_english(self, name: str, reign: Reign) -> str:
        """The English name of a ruler who is so called.

        >>> [regnal_names("es").in_english("Isabel", Reign(land)) for land in ("Spain", "England")]
        ['Isabella', 'Elizabeth']
        """
        rows = self._by_form.get(normalize(name), ())
        return next((row.english for row in rows if row.fits(reign)), "")

    def every_meaning(self, name: str) -> set[str]:
        """The English names that a form may stand for, in any realm."""
        return {row.english for row in self._by_form.get(normalize(name), ())}


def are_one_name(one: str, other: str) -> bool:
    """Whether two given names are forms of one, whole or word by word, in any languages.

    >>> are_one_name("Frederick William", "Frédéric-Guillaume"), are_one_name("Jean", "Jacques")
    (True, False)
    """
    if not _meanings(one).isdisjoint(_meanings(other)):
        return True
    ours, theirs = normalize(one).split(), normalize(other).split()
    return len(ours) == len(theirs) > 1 and all(map(are_one_name, ours, theirs))


def _meanings(name: str) -> set[str]:
    tables = map(regnal_names, languages_with("regnal-names"))
    return {normalize(name)}.union(*(table.every_meaning(name) for table in tables))


@cache
def regnal_names(language: str) -> RegnalNames:
    """The names in one language. They are read once."""
    return RegnalNames(language)


def _regnal_name(english: str, forms: str, realms: str = "", since: str = "") -> RegnalName:
    return RegnalName(
        english=english,
        forms=tuple(forms.split("|")),
        realms=tuple(filter(None, realms.split("|"))),
        since=int(since) if since else None,
    )
