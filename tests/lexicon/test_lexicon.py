import csv
import re
import string
import unicodedata
from collections import Counter, defaultdict

import pyoxigraph
import pytest

from officia import build
from officia.lexicon.index import index_of
from officia.lexicon.loading import load_lexicon
from officia.model.dates import Date
from officia.model.facts import Form, Title
from officia.model.kinds import JurisdictionKind, OfficeKind
from officia.model.text import language_tag, primary_language
from officia.naco import normalize
from officia.rdf import namespaces
from officia.rdf.ontology import lexicon_files
from tests.paths import EXAMPLES, OFFICIALS, RULE_SETS

LEXICON = load_lexicon()
JURISDICTIONS = {known.name: known for known in LEXICON.jurisdictions}
OFFICES = [office for known in LEXICON.jurisdictions for office in known.offices]
TERMS = [term for titled in (*LEXICON.types.values(), *OFFICES) for term in titled.titles]
QUADS = [quad for path in lexicon_files() for quad in pyoxigraph.parse(path=path)]


def table(path):
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def subjects_of(predicate):
    return {quad.subject.value for quad in QUADS if quad.predicate.value == predicate}


def repeated(values):
    return [value for value, count in Counter(values).items() if count > 1]


def office_of(name, key):
    [office] = [office for office in JURISDICTIONS[name].offices if office.key == key]
    return office


def test_a_jurisdiction_is_read_whole():
    britain = JURISDICTIONS["Great Britain"]
    assert (britain.languages, britain.start, britain.end) == (("en",), Date(1707), None)
    assert britain.names["de"] == "Großbritannien"
    assert "United Kingdom" in britain.common_names
    assert JURISDICTIONS["England and Wales"].realm == "England"
    assert JURISDICTIONS["Washington (State)"].qualifiers == ("Wash.",)
    assert JURISDICTIONS["Catholic Church"].kind is JurisdictionKind.RELIGIOUS_BODY


def test_a_real_title_is_no_dictionary_word():
    office = office_of("Spain", "prime-minister")
    assert office.titles == (Title("Presidente del Gobierno", "es", Form.MASCULINE),)
    assert Title("Primer Ministro", "es", Form.MASCULINE, dictionary=True) in office.type.titles


def test_a_romanized_title_keeps_the_case_of_its_tag():
    assert Title("Naikaku Sōri Daijin", "ja-Latn") in office_of("Japan", "prime-minister").titles


def test_every_term_of_the_turtle_is_declared():
    """A misspelt property would otherwise be passed over in silence."""
    classes = {q.object.value for q in QUADS if q.predicate.value == namespaces.RDF + "type"}
    used = {quad.predicate.value for quad in QUADS} | classes
    ours = {iri for iri in used if iri.startswith(namespaces.LEXICON)}
    assert ours == subjects_of(namespaces.SKOS + "definition")
    sources = {q.subject.value for q in QUADS if q.object.value == namespaces.LEXICON + "Source"}
    assert ours | sources == subjects_of(namespaces.RDFS + "label")


def test_no_two_entries_share_an_iri():
    typed = [q.subject.value for q in QUADS if q.predicate.value == namespaces.RDF + "type"]
    assert repeated(typed) == []


def test_text_is_composed_and_in_one_script():
    for text in {q.object.value for q in QUADS if isinstance(q.object, pyoxigraph.Literal)}:
        assert text == unicodedata.normalize("NFC", text.strip())
    for term in TERMS:
        letters = filter(str.isalpha, normalize(term.text))
        is_latin = {unicodedata.name(letter).startswith("LATIN") for letter in letters}
        assert len(is_latin) == 1, term
        assert is_latin == {True} or not term.language.endswith("-Latn"), term


def test_language_tags_are_well_formed():
    tags = {term.language for term in TERMS} | set(LEXICON.wordings)
    tags.update(tag for known in LEXICON.jurisdictions for tag in known.languages)
    assert [tag for tag in tags if language_tag(tag) != tag] == []


def test_keys_are_fit_for_iris():
    keys = {*LEXICON.types, *(office.key for office in OFFICES)}
    assert [key for key in keys if not re.fullmatch("[a-z]+(-[a-z]+)*", key)] == []
    for known in LEXICON.jurisdictions:
        assert repeated(office.key for office in known.offices) == [], known.name


def test_an_office_has_one_term_for_a_language_and_form():
    for titled in (*LEXICON.types.values(), *OFFICES):
        usable = [term for term in titled.titles if term.form is not Form.VARIANT]
        assert repeated((term.language, term.form) for term in usable) == [], titled.key


def test_a_word_shared_by_types_means_the_commonest_first():
    types = defaultdict(dict)
    for key, office_type in LEXICON.types.items():
        for term in office_type.titles:
            types[term.language, normalize(term.text)][key] = None
    firsts = {next(iter(keys)) for keys in types.values() if len(keys) > 1}
    assert firsts == {"sovereign", "prime-minister"}


def test_every_kind_of_official_has_a_type():
    assert {office_type.kind for office_type in LEXICON.types.values()} == set(OfficeKind)


@pytest.mark.parametrize("key", ["sovereign", "president", "governor", "prime-minister", "mayor"])
def test_common_offices_are_known_in_twelve_languages(key):
    terms = LEXICON.types[key].titles
    assert len({primary_language(term.language) for term in terms}) >= 12
    masculine, feminine = (
        {term.language for term in terms if term.form is form}
        for form in (Form.MASCULINE, Form.FEMININE)
    )
    assert masculine == feminine >= {"de", "es"}


def test_monarchs_have_a_general_term_in_english_french_and_german():
    for office_type in LEXICON.types.values():
        general = {term.language for term in office_type.titles if term.form is Form.GENERAL}
        assert not office_type.regnal or general >= {"en", "fr", "de"}, office_type.key


def test_a_name_belongs_to_one_jurisdiction():
    names = [
        name
        for known in LEXICON.jurisdictions
        for name in set(map(normalize, (known.name, *known.common_names, *known.names.values())))
    ]
    assert repeated(names) == []
    assert repeated(normalize(q) for k in LEXICON.jurisdictions for q in k.qualifiers) == []


def test_a_dependent_territory_has_a_known_governing_power():
    for known in LEXICON.jurisdictions:
        is_dependent = known.kind is JurisdictionKind.DEPENDENT_TERRITORY
        assert (known.governing_power in JURISDICTIONS) == is_dependent, known.name


def test_at_least_forty_jurisdictions_have_real_titles_in_a_language_other_than_english():
    titled = [
        known
        for known in LEXICON.jurisdictions
        if any(
            term.language != "en" and primary_language(term.language) in known.languages
            for office in known.offices
            for term in office.titles
        )
    ]
    assert len(titled) >= 40


def test_the_jurisdictions_of_the_rules_examples_are_known():
    for row in table(OFFICIALS / "jurisdictions.csv"):
        known = index_of("en").jurisdiction(row["jurisdiction"])
        assert known.kind == (row["kind"] or "jurisdiction")
        assert known.governing_power == row["governing_power"]
        assert set(row["languages"].split(" | ")) <= set(known.languages)


@pytest.mark.parametrize("rules", RULE_SETS)
def test_the_rules_examples_need_no_titles_or_jurisdictions_table(rules):
    headings = build(OFFICIALS / "incumbencies.csv", rules=rules, as_of="2011-12-31").headings()
    expected = {
        (row["heading"], row["language"])
        for row in table(EXAMPLES / "officials-expected.csv")
        if (row["rules"], row["relation"]) == (rules, "prefLabel")
    }
    assert expected - {(heading.text, heading.language) for heading in headings} == set()


def test_wordings_are_complete():
    assert LEXICON.wordings["es"].acting[Form.FEMININE] == "{title} interina"
    for wording in LEXICON.wordings.values():
        assert all((wording.and_, wording.or_, wording.approximately, wording.bc, wording.ad))
        assert Form.GENERAL in wording.acting or not wording.acting
        assert all(pattern.count("{title}") == 1 for pattern in wording.acting.values())


def placeholders(pattern):
    return {name for _, name, _, _ in string.Formatter().parse(pattern) if name}


def test_a_language_adds_only_to_entries_that_exist():
    """A misspelt subject would otherwise be passed over in silence."""
    named = {q.subject.value for q in QUADS if isinstance(q.subject, pyoxigraph.NamedNode)}
    kinds = {namespaces.OFFICIA + kind.local_name for kind in OfficeKind}
    shared_offices = subjects_of(namespaces.LEXICON + "officeType")
    shared_offices |= subjects_of(namespaces.LEXICON + "like")
    assert named - subjects_of(namespaces.RDF + "type") - shared_offices - kinds == set()


def test_a_phrase_has_the_same_placeholders_in_every_language():
    for key, texts in LEXICON.phrases.items():
        wanted = set() if key.startswith(namespaces.OFFICIA) else placeholders(texts["en"])
        assert all(placeholders(text) == wanted for text in texts.values()), key


def test_the_patterns_of_personal_titles_and_the_months_are_whole():
    for tag, wording in LEXICON.wordings.items():
        for each in (wording, *wording.realm_patterns):
            names = placeholders(each.personal_title)
            assert names in ({"title", "realm"}, {"lowercase_title", "realm"}), tag
        assert len(wording.months) in (0, 12), tag
