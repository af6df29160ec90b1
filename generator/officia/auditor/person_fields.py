"""An X00 field, as the known facts see it. It changes only if it is certainly that person's."""

from collections.abc import Iterator, Sequence

from officia.auditor.concept_index import HeadingInForce
from officia.auditor.name_clues import years_in
from officia.auditor.person_index import NameForm, PersonIndex, names_of
from officia.auditor.person_renaming import PersonRenaming, words_of
from officia.auditor.rulings import Ruling, listed
from officia.auditor.sightings import FieldUse, Found
from officia.model.findings import Finding, error, note, warning
from officia.model.headings import OfficialHeading
from officia.model.person import PersonHeading
from officia.naco import normalize
from officia.rules.persons.x00 import point_of_text

_IF_THE_SAME = "If it is the same person, change the heading or the facts."


class PersonInField:
    """A personal name, without its relator, title and subdivisions."""

    def __init__(self, found: Found, use: FieldUse, index: PersonIndex) -> None:
        self._found = found
        self._use = use
        self._index = index
        self._form = NameForm.of(found.subfields)
        self._near = index.near(found.subfields)

    def meant(self) -> HeadingInForce | None:
        """The one person who has or had this heading, or whose death it lacks.

        A bare name is many people's, so it means nobody, however few the facts have.
        """
        if not self._tells_namesakes_apart():
            return None
        persons = self._with_this_heading() or self._with_this_form()
        if len(persons) != 1 or _heading_of(persons[0]).undifferentiated:
            return None
        return persons[0]

    def fits(self, authority: HeadingInForce, last_labels: Sequence[str]) -> bool:
        """With a link, any form of the name will do whose dates are not another's."""
        if not isinstance(authority.heading, PersonHeading):
            return False
        last = (point_of_text(text, has_surname=False).subfields for text in last_labels)
        forms = [NameForm.of(name) for name in (*names_of(authority), *last)]
        if any(map(self._form.is_same_as, forms)):
            return True
        if self._with_this_heading():
            return False
        return any(self._form.says_less_than(f) or f.says_less_than(self._form) for f in forms)

    def ruling(self, meant: HeadingInForce | None) -> Ruling:
        """A correction for the person who is meant, or else a word on those of like name."""
        if meant is None:
            return self._ruling_on_likeness()
        heading = _heading_of(meant)
        return self._ruling_on(meant, heading).saying(*self._offers(heading))

    def left_alone(self, finding: Finding) -> Ruling:
        """Only this is to be said."""
        return Ruling((finding,))

    def _tells_namesakes_apart(self) -> bool:
        """Dates do, and so does a ruler's numeral with the title."""
        codes = {code for code, _ in self._found.subfields}
        return bool(years_in(self._form.dates)) or any(self._form.life) or {"b", "c"} <= codes

    def _with_this_heading(self) -> list[HeadingInForce]:
        persons = dict.fromkeys(person for person, _ in self._near)
        return [each for each in persons if self._form.is_same_as(_authorized_form(each))]

    def _with_this_form(self) -> list[HeadingInForce]:
        ours = self._form
        near = (who for who, form in self._near if ours.is_same_as(form) or ours.is_closed_by(form))
        return list(dict.fromkeys(near))

    def _ruling_on(self, meant: HeadingInForce, heading: PersonHeading) -> Ruling:
        right = heading.authorized
        if words_of(self._found.subfields) == words_of(right.subfields):
            return Ruling()
        message = f"The facts give this person the heading {right.text}."
        if self._knows_more_than(meant):
            fix = "The field has a date that they lack: add it to them, if it is right."
            return self.left_alone(warning("person-alike", message, fix))
        if heading.provisional:
            fix = "That heading is provisional: confirm one of the two."
            return self.left_alone(warning("person-alike", message, fix))
        indicator = "" if right.indicator == self._found.indicator else right.indicator
        renaming = PersonRenaming(self._found.subfields, right.subfields)
        finding = error("person-wrong", message, "Change it.")
        return Ruling((finding,), renaming=renaming, indicator=indicator)

    def _knows_more_than(self, meant: HeadingInForce) -> bool:
        """A date is taken out of a catalogue only if the vocabulary itself once gave it."""
        if len(years_in(self._form.dates)) <= len(years_in(_authorized_form(meant).dates)):
            return False
        return not any(self._form.is_same_as(NameForm.of(name)) for name in names_of(meant))

    def _ruling_on_likeness(self) -> Ruling:
        if same := self._with_this_heading():
            return Ruling(tuple(self._offers(_heading_of(same[0])))) if len(same) == 1 else Ruling()
        alike = list(dict.fromkeys(who for who, form in self._near if self._form.is_like(form)))
        if not alike:
            return Ruling()
        return self.left_alone(
            warning("person-alike", f"The facts have {listed(alike)}.", _IF_THE_SAME)
        )

    def _offers(self, person: PersonHeading) -> Iterator[Finding]:
        """Only a cataloguer can tell an official communication from a memoir of the same year."""
        if self._use.year is None:
            return
        terms = self._index.terms_in(self._use.year, person)
        if texts := [term.authorized.text for term in terms if not self._record_has(term)]:
            message = f"In {self._use.year} this person held office as {' and '.join(texts)}."
            fix = "If the work is an official communication, add that heading."
            yield note("official-heading-offered", message, fix)

    def _record_has(self, term: OfficialHeading) -> bool:
        """Whether the record names the term already, even with a wrong title or year."""
        point = term.authorized
        return any(
            body.startswith(normalize(point.body)) and normalize(point.name) in body
            for body in map(normalize, self._use.bodies)
        )


def _heading_of(person: HeadingInForce) -> PersonHeading:
    assert isinstance(person.heading, PersonHeading)
    return person.heading


def _authorized_form(person: HeadingInForce) -> NameForm:
    return NameForm.of(_heading_of(person).authorized.subfields)
