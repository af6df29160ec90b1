"""A person's heading while its additions are chosen."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field, replace

from officia.lexicon.index import word_pattern
from officia.model.person import NameParts, Person, PersonAccessPoint
from officia.naco import comparison_key
from officia.rules.persons.additions import Additions, available, optional, required
from officia.rules.persons.entry_element import RANK, entry_of
from officia.rules.persons.fuller_forms import FullerForm, fuller_form_of
from officia.rules.persons.name import Name, access_point
from officia.rules.persons.name_rules import Addition, RuleSet
from officia.rules.persons.personal_titles import RELATIONSHIP, titles_of, with_rank_alone
from officia.rules.persons.typography import capitalized, joined
from officia.rules.persons.usage import in_predominant_form
from officia.rules.persons.x00 import parts_of_field

_FULLEST_DATES_FIRST = (Addition.DIED, Addition.BIRTHDAY, Addition.LIFE_DATES)
_ADDRESS = word_pattern("british-terms-of-honour", "married-womens-terms")
ADDRESS_IN_FORENAME = re.compile(f"^{_ADDRESS} (?!Bird$)|, {_ADDRESS}$")
"""Sir is left out (22.1C); Mrs. follows the husband's forenames (22.15B); Lady Bird is a name."""


@dataclass(slots=True, eq=False)
class Draft:
    """``key`` is the NACO form of ``authorized``; ``take`` keeps both up to date."""

    person: Person
    rules: RuleSet
    name: Name
    fuller: FullerForm | None
    titles: tuple[str, ...]
    available: Additions
    usual: set[Addition]
    """What the heading takes when it has no conflict."""
    reasons: list[tuple[str, str]]
    added: frozenset[Addition] = frozenset()
    to_distinguish: frozenset[Addition] = frozenset()
    """Those of ``added`` that a conflict called for."""
    kept: PersonAccessPoint | None = None
    """The established heading as it stands, for as long as nothing forces its revision."""
    parts: NameParts = field(init=False)
    authorized: PersonAccessPoint = field(init=False)
    key: str = field(init=False)

    def take(self, additions: Iterable[Addition]) -> None:
        """Make the heading with just these additions."""
        self.added = frozenset(additions)
        if self.kept:
            self.parts = parts_of_field(self.kept.subfields, self.kept.indicator)
        else:
            self.parts = self.parts_with(self.name, self.added)
        self.authorized = self.kept or access_point(self.parts)
        self.key = comparison_key(self.authorized.subfields)

    @property
    def is_compatible(self) -> bool:
        """Whether it is kept as an AACR2-compatible heading."""
        return self.kept is not None and self.person.aacr2_compatible

    def reformulate(self) -> None:
        """Give up the AACR2-compatible form for the one that the rules give (22.1)."""
        self.kept = None
        self.take(self.usual)

    def parts_with(self, name: Name, additions: Iterable[Addition]) -> NameParts:
        """The parts of the heading, or of a reference from another form of the name."""
        texts = {kind: self.available[kind] for kind in additions}
        text, prefix = self._inverted(name, Addition.ADDRESS in texts)
        titles = self._titles(name, texts, prefix)
        occupation = texts.get(Addition.OCCUPATION) or texts.get(Addition.MUSICIAN, "")
        if occupation and self.rules.lcri and self.name.words:
            # After a surname, AACR2 sets it off by a comma instead of parentheses (22.19B).
            titles.append(occupation)
            occupation = ""
        return NameParts(
            name=text,
            indicator="1" if name.words else "0",
            numeration="" if name.words else self.person.numeration,
            titles=tuple(titles),
            titles_first=self._titles_come_first(name, texts, titles),
            fuller_form=texts.get(Addition.INITIALS) or texts.get(Addition.FULLER_FORM, ""),
            life_dates=next(filter(None, map(texts.get, _FULLEST_DATES_FIRST)), ""),
            occupation=capitalized(occupation),
            activity=texts.get(Addition.ACTIVITY, ""),
            spirit=self.person.spirit,
        )

    def _titles_come_first(self, name: Name, texts: Additions, titles: list[str]) -> bool:
        """Whether $c precedes $q: after a surname alone, and for RDA's ``Jr.`` (9.2.2.9.5)."""
        if not name.forename:
            return True
        if self.rules.lcri:
            return False
        return Addition.SUFFIX in texts or bool(titles and RELATIONSHIP.fullmatch(titles[0]))

    def _inverted(self, name: Name, has_address: bool) -> tuple[str, str]:
        """Subfield $a, and a prefix that goes in $c for a noble or for want of forenames."""
        if not name.words:
            return name.forename, ""
        if not name.start:
            return joined(", ", name.entry_element, name.forename), ""
        prefix, surname = name.trailing_prefix, name.trailing_surname
        if prefix and not (name.forename or has_address or self.person.title):
            return name.entry_element, joined(" ", prefix, surname)
        if not name.forename or name == self.name:
            surname = surname.removesuffix("-")
        if name.forename and not _is_rank_alone(self.person.title):
            surname = joined(" ", prefix, surname)
            prefix = ""
        return joined(", ", name.entry_element, joined(" ", name.forename, surname)), prefix

    def _titles(self, name: Name, texts: Additions, prefix: str) -> list[str]:
        """Subfield $c. A prefix follows the title or, without one, the term of address."""
        titles = [*self.titles, texts.get(Addition.ADDRESS, "")]
        at = 0 if self.person.title else -1
        titles[at] = joined(" ", titles[at], prefix)
        numeration = self.person.numeration if name.words else ""
        return [text for text in (texts.get(Addition.SUFFIX), numeration, *titles) if text]


def draft_of(person: Person, rules: RuleSet, policy: str) -> Draft:
    """The heading that a person would take if nobody had the same name."""
    reasons = []
    if person.usage:
        person, why = in_predominant_form(person)
        reasons.append(("22.3A", why))
    if person.title:
        person = with_rank_alone(person)
    if person.surname:
        person = _with_address_apart(person)
    name, rule, why = entry_of(person)
    reasons.append((rule, why))
    fuller = fuller_form_of(name, person.fuller_form)
    additions = available(person, name, fuller, rules)
    usual = required(person, name, additions, rules) | optional(person, name, additions, policy)
    titles = titles_of(person, rules.spelling.language, only_saint=rules.lcri)
    draft = Draft(
        person=person,
        rules=rules,
        name=name,
        fuller=fuller,
        titles=titles,
        available=additions,
        usual=usual,
        reasons=reasons,
    )
    draft.take(usual)
    return draft


def _with_address_apart(person: Person) -> Person:
    """Move a ``Sir`` or ``Mrs.`` out of the forenames, unless another term of address is given."""
    found = ADDRESS_IN_FORENAME.search(person.forename)
    if not found:
        return person
    address = found[0].strip(", ")
    if person.address not in ("", address):
        return person
    forename = ADDRESS_IN_FORENAME.sub("", person.forename, count=1)
    return replace(person, forename=forename, address=address)


def _is_rank_alone(title: str) -> bool:
    """``comte``, which the prefix follows; not ``Earl of``, which has its own."""
    return " " not in title and bool(RANK.fullmatch(title))
