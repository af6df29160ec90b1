"""Deriving a graph's headings again from its facts, and saying where the two differ."""

import re
from collections.abc import Iterator

from officia import progress
from officia.model.concept_labels import AnyHeading
from officia.model.entries import Entries
from officia.model.facts import Incumbency
from officia.model.findings import DataError, Finding, Place, error, note, warning
from officia.model.headings import OfficialHeading, Scheme
from officia.model.person import PersonHeading
from officia.model.settings import Settings
from officia.naco import normalize
from officia.rdf.declarations import further_languages_of, is_of_format_1
from officia.rdf.namespaces import FOAF, OFFICIA, RDFS, SKOS
from officia.rdf.nodes import Node
from officia.resolve.graph.fact_nodes import enter_nodes
from officia.resolve.resolver import resolve
from officia.resolve.translating.further_facts import derive_in_languages
from officia.rules.persons.derivation import brief_name_of
from officia.tuning import without_collection

_WORD = re.compile(r"[^\W_]+")
_BUILD_AGAIN = "Correct the facts, not the heading, and build again."
_UPGRADE = "Build again, with this graph as --previous, to get the corrected form."
_PASSED_ON = {"link-shared", "term-doubled"}


def differences_in(nodes: dict[str, Node]) -> list[Finding]:
    """Each finding has the node at fault as the column of its place."""
    with progress.stage("Deriving the headings again"), without_collection():
        schemes = [node for node in nodes.values() if node.is_a(f"{OFFICIA}Scheme")]
        if len(schemes) > 1:
            message = "The graph has several schemes, so its headings were not derived again."
            fix = "Validate each scheme by itself as well."
            return [note("headings-not-compared", message, fix, schemes[0].place)]
        return list(_Rederivation(nodes, schemes[0]).findings()) if schemes else []


class _Rederivation:
    """In format 1, a form that only rearranges the facts may have been corrected since."""

    def __init__(self, nodes: dict[str, Node], scheme: Node) -> None:
        self._nodes = nodes
        self._is_format_1 = is_of_format_1(scheme)
        self._further = further_languages_of(scheme)
        self._concepts = {
            f"<{focus}>": node
            for node in nodes.values()
            for focus in node.texts(f"{FOAF}focus")
            if f"{SKOS}prefLabel" in node.values
        }

    def findings(self) -> Iterator[Finding]:
        """Nothing is said of facts that cannot be read: the shapes report those."""
        entries = Entries()
        try:
            settings = Settings(**enter_nodes(self._nodes, "", entries))
        except DataError:
            return
        facts, found = resolve(entries, settings)
        scheme = derive_in_languages(facts, settings, entries.decisions, found)
        yield from (finding for finding in scheme.findings if finding.code in _PASSED_ON)
        for heading in scheme.headings:
            if concept := self._concept_of(heading.focus[0].place):
                yield from self._official(heading, concept)
                yield from _in_further_languages(scheme, heading, concept)
        for name in scheme.person_headings:
            if concept := self._concept_of(name.person.place):
                yield from self._person(name, concept)
                yield from _in_further_languages(scheme, name, concept)
        if self._is_format_1:
            yield from filter(None, map(_unlike_holder, facts.incumbencies))

    def _concept_of(self, fact: Place) -> Node | None:
        return self._concepts.get(fact.column)

    def _in_first_language(self, concept: Node, property: str) -> list[str]:
        labels = concept.all(SKOS + property)
        return [label.text for label in labels if label.language not in self._further]

    def _label(self, concept: Node) -> str:
        return min(self._in_first_language(concept, "prefLabel"), default="")

    def _official(self, heading: OfficialHeading, concept: Node) -> Iterator[Finding]:
        """The years are left to the shapes, since an open term depends on the day of the build."""
        label, derived = self._label(concept), heading.authorized.text
        if label != derived and _without_years(label) != _without_years(derived):
            found = error("heading-differs", _differs(label, derived), _BUILD_AGAIN, concept.place)
            yield self._graded(found, is_known=True)

    def _person(self, name: PersonHeading, concept: Node) -> Iterator[Finding]:
        label, derived = self._label(concept), name.authorized.text
        stated = self._in_first_language(concept, "altLabel")
        variants = [each.text for each in name.variants]
        if label != derived:
            found = _wrong_part(concept, derived, _differs(label, derived))
            yield self._graded(found, self._has_known_words(label, name))
            return
        for variant in (variant for variant in stated if variant not in variants):
            message = f"The variant “{variant}” of “{label}” does not follow from the facts."
            fix = "Correct or remove it. A further form of the name belongs in the column variants."
            found = error("person-variant-wrong", message, fix, concept.place, "9.19.2.1")
            yield self._graded(found, self._has_known_words(variant, name))
        if missing := [variant for variant in variants if variant not in stated]:
            message = f"“{label}” lacks the variant “{missing[0]}”."
            yield warning("person-variant-missing", message, "Build again.", concept.place)

    def _graded(self, found: Finding, is_known: bool) -> Finding:
        if self._is_format_1 and is_known:
            return warning("heading-outdated", found.message, _UPGRADE, found.place)
        return found

    def _has_known_words(self, text: str, name: PersonHeading) -> bool:
        """Whether each word is in the facts or the derived forms, but for a first capital."""
        stated = self._nodes[name.person.place.column[1:-1]].values
        facts = (values for predicate, values in stated.items() if predicate != f"{RDFS}label")
        known = [value.text for values in facts for value in values if not value.is_node]
        known += [point.text for point in (name.authorized, *name.variants)]
        return _words(text) <= _words(" ".join(known))


def _in_further_languages(scheme: Scheme, heading: AnyHeading, concept: Node) -> Iterator[Finding]:
    """The shapes have proved these labels from their parts, and here the parts meet the lexicon.

    That may have learnt better words since the graph was built, so a difference is only a warning.
    """
    for further in scheme.further:
        form, language = further.form_of(heading), further.language
        label = next(iter(_tagged(concept, "prefLabel", language)), "")
        if message := _outdated(label, form, concept, language):
            yield warning("heading-outdated", message, _UPGRADE, concept.place)


def _outdated(label: str, form: AnyHeading, concept: Node, language: str) -> str:
    derived = form.authorized.text
    if _without_years(label) != _without_years(derived):
        return _differs(label, derived)
    if form.provisional and language not in concept.texts("provisionalIn"):
        return f"“{label}” should be provisional in the language {language}."
    if isinstance(form, PersonHeading):
        variants = {variant.text for variant in form.variants}
        if strays := sorted(set(_tagged(concept, "altLabel", language)) - variants):
            return f"The variant “{strays[0]}” of “{label}” does not follow from the facts."
    return ""


def _tagged(concept: Node, property: str, language: str) -> list[str]:
    return [label.text for label in concept.all(SKOS + property) if label.language == language]


def _differs(label: str, derived: str) -> str:
    return f"The heading is “{label}”, but the facts give “{derived}”."


def _wrong_part(concept: Node, derived: str, message: str) -> Finding:
    """The error for the first part of a person's heading that the derived one lacks."""
    said = (message, _BUILD_AGAIN, concept.place)
    if not derived.startswith(concept.first("nameInHeading")):
        return error("person-label-name", *said, "22.4")
    if concept.first("titleInHeading") not in derived:
        return error("person-label-title", *said, "9.19.1.2")
    if concept.first("fullerFormInHeading") not in derived:
        return error("person-label-fuller-form", *said, "9.19.1.4")
    if concept.first("datesInHeading") not in derived:
        return error("person-label-dates", *said, "9.19.1.3")
    if concept.first("activityInHeading") not in derived:
        return error("person-label-activity", *said, "9.19.1.5")
    return error("person-label", *said, "9.19.1.1")


def _without_years(label: str) -> str:
    return re.sub(r"\([^():]*\d[^():]*", "(", label)


def _unlike_holder(term: Incumbency) -> Finding | None:
    """Format 1 does not say which brief names were given, so only a foreign one is reported."""
    if len(term.holders) != 1 or not term.brief_name:
        return None
    ours, theirs = normalize(term.brief_name), brief_name_of(term.holders[0])
    if f" {normalize(theirs)} " in f" {ours} ":
        return None
    message = f"The term has the name “{term.brief_name}”, but its holder's is “{theirs}”."
    fix = "If the name was given as brief_name, it stands. Else check the holder, and build again."
    return warning("heading-outdated", message, fix, term.place, "11.2.2.21.1")


def _words(text: str) -> set[str]:
    return {word[0].upper() + word[1:] for word in _WORD.findall(text)}
