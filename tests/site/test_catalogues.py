"""Every word of the pages and every label of the ontology is in each translation file."""

import re

import pytest
import rdflib
from babel.messages.extract import DEFAULT_KEYWORDS, extract_from_dir
from babel.messages.pofile import read_po

from officia.rdf.ontology import LABEL_TRANSLATIONS, english_labels, ontology_turtle
from officia.site.page_words import PAGE_TRANSLATIONS

LANGUAGES = ["de", "es", "fr"]
# What a translation must keep: %(count)s, {count}, and markup.
KEPT = re.compile(r"%\(\w+\)s|%|\{\w+\}|<[^>]*>|\"")


@pytest.fixture(scope="module")
def words_of_the_pages():
    found = extract_from_dir(
        PAGE_TRANSLATIONS.parent,
        [("**.py", "python"), ("**.html", "jinja2.ext:babel_extract")],
        {"**.html": {"silent": "false"}},
        DEFAULT_KEYWORDS | {"translatable": None},
    )
    return {message for _, _, message, *_ in found}


def translations_in(file):
    with file.open("rb") as stream:
        messages = [each for each in read_po(stream) if each.id and not each.fuzzy]
    return {message.id: message.string for message in messages if message.string}


@pytest.mark.parametrize("language", LANGUAGES)
def test_no_word_of_the_pages_is_missing_or_left_over(language, words_of_the_pages):
    translations = translations_in(PAGE_TRANSLATIONS / f"{language}.po")
    assert set(translations) == words_of_the_pages
    for english, translated in translations.items():
        assert sorted(KEPT.findall(translated)) == sorted(KEPT.findall(english))


@pytest.mark.parametrize("language", LANGUAGES)
def test_no_label_of_the_ontology_is_missing(language):
    translations = translations_in(LABEL_TRANSLATIONS / f"{language}.po")
    assert set(english_labels().values()) - set(translations) == set()


def test_the_published_ontology_has_the_labels_and_says_who_translated_them():
    graph = rdflib.Graph().parse(data=ontology_turtle())
    office = rdflib.URIRef("https://w3id.org/officia/ns#Office")
    labels = {label.language: str(label) for label in graph.objects(office, rdflib.RDFS.label)}
    assert labels == {"en": "office", "fr": "fonction", "de": "Amt", "es": "cargo"}
    assert any(
        "model-translated" in note for note in graph.objects(None, rdflib.SKOS.editorialNote)
    )
