"""What MARC says of earlier releases: former headings, and deleted records."""

from collections.abc import Callable, Iterator

from pymarc import Field, Leader, Record

from officia.lexicon.phrases import phrase
from officia.model.concepts import Concept
from officia.model.headings import Scheme, with_period
from officia.model.lives import RDA, EarlierForm
from officia.release.published import concepts_of
from officia.rules.parse.levels import levels_of
from officia.rules.parse.parser import parser_for
from officia.rules.persons.x00 import point_of_text
from officia.write.marc.fields import Coding, Name, Subfields, field

RecordMaker = Callable[[str, Coding, list[Field], list[Field]], Record]


def names_before(scheme: Scheme, token: str, divided: Callable[[str], Name]) -> list[Name]:
    """A concept's former headings as they were coded, or else ``divided`` from their text."""
    iri = token[1:-1]
    names = []
    for label in scheme.history.former.get(iri, ()):
        form = scheme.records.form_of(iri, label.text)
        names.append((form.indicator, form.subfields) if form else divided(label.text))
    return names


def former_body(text: str) -> Name:
    """The name of a church or another body that is no jurisdiction, from its text alone."""
    first, *lower = levels_of(text)
    return "2", (("a", first), *(("b", level) for level in lower))


def former_official(text: str) -> tuple[str, Subfields]:
    """An official's heading in subfields, from its text alone."""
    parsed = parser_for(frozenset()).parse(text)
    if parsed and parsed.point.text == text and not parsed.point.work:
        body = parsed.point.body
    else:
        body = text.partition(". ")[0]
    rest = text.removeprefix(body).lstrip(". ")
    if not rest:
        return "1", (("a", text),)
    return "1", (("a", text.removesuffix(rest).rstrip()), ("b", rest))


def former_work(text: str) -> tuple[str, Subfields]:
    """A work's heading in subfields, from its text alone."""
    parsed = parser_for(frozenset()).parse(text)
    # Where the parser finds no official, the name is taken to have two levels.
    name = with_period(parsed.point.text) if parsed else " ".join(levels_of(text)[:2])
    if not text.startswith(f"{name} "):
        return former_official(text)
    indicator, (*first, (code, last)) = former_official(name.removesuffix("."))
    return indicator, (*first, (code, f"{last}."), ("t", text.removeprefix(f"{name} ")))


def former_jurisdiction(text: str) -> tuple[str, Subfields]:
    """A jurisdiction's heading as the subfields of an X51."""
    return "", (("a", text),)


def former_person(text: str) -> tuple[str, Subfields]:
    """A person's heading in subfields, from its text alone."""
    point = point_of_text(text, has_surname=False)
    return point.indicator, point.subfields


def deleted_records(scheme: Scheme, record_of: RecordMaker) -> Iterator[Record]:
    """A record for each withdrawn heading that had one."""
    if not scheme.history.deprecated:
        return
    base = scheme.settings.base
    in_force = {concept.iri: concept for concept in concepts_of(scheme)}
    for concept in scheme.history.deprecated:
        key = concept.iri.removeprefix(base).removeprefix("heading/")
        if not concept.iri.startswith(base) or key.startswith("jurisdiction/"):
            continue
        successors = [in_force[iri] for iri in concept.replaced_by if iri in in_force]
        form = scheme.records.form_of(concept.iri, concept.label.text)
        numbers = [field("024", "7", [("a", concept.iri), ("2", "uri")])]
        body = [
            withdrawn_name(key, concept.label.text, form=form),
            reason(successors, scheme.settings.language),
        ]
        record = record_of(key, _coding(key, form), numbers, body)
        leader = str(record.leader)
        record.leader = Leader(leader[:5] + _record_status(successors) + leader[6:])
        yield record


def _coding(key: str, form: EarlierForm | None) -> Coding:
    rules = form.rules if form else RDA
    if key.startswith("name/"):
        return Coding(rules=rules, personal_name="a")
    return Coding(rules=rules, is_subject=False)


def _record_status(successors: list[Concept]) -> str:
    """Leader/05: d for a heading that is gone, x for one replaced, and s for one split."""
    if not successors:
        return "d"
    return "x" if len(successors) == 1 else "s"


def withdrawn_name(
    key: str, text: str, series: str = "1", form: EarlierForm | None = None
) -> Field:
    """The 1XX of a withdrawn heading, or a 4XX. Without its ``form``, its key says what it was."""
    if form:
        return field(series + form.tag[1:], form.indicator, form.subfields)
    kind, divided = {
        "name": ("00", former_person),
        "work": ("10", former_work),
        "jurisdiction": ("51", former_jurisdiction),
    }.get(key.partition("/")[0], ("10", former_official))
    return field(series + kind, *divided(text))


def reason(successors: list[Concept], language: str) -> Field:
    """682."""
    if not successors:
        return field("682", "", [("i", phrase("withdrawn", language).text)])
    named = [pair for each in successors for pair in (("a", each.label.text), ("0", each.iri))]
    return field("682", "", [("i", phrase("replaced", language).text), *named])
