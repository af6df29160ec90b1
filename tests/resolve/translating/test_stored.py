"""Headings in other languages are proved, read back, and said again in any other."""

import pytest

import officia

TABLE = """\
jurisdiction,office,person,start,end,gender
Catholic Church,Pope,John Paul II,1978,2005,
Spain,Sovereign,Ferdinand V | Isabella I,1479,1504,male | female
Spain,King,Philip V,1700,1746,
France,King,Louis XVIII,1814,1824,
Cape Verde,President,"Pereira, Aristides",1975,1991,male
Cabo Verde,President,"Neves, José Maria",2021,,male
Spain,Prime Minister,"Aznar, José María",1996,2004,male
Spain,Ambassador to Peru,"Ruiz, Ana",2008,2012,
England,King,Athelstan,ca. 924,939,
Upper Volta,Acting President,"Lamizana, Sangoulé",1966,1966,male
United Nations,Secretary-General,"Annan, Kofi",1997,2006,male
Hong Kong,Governor,"Patten, Chris",1992,1997,male
"""


@pytest.fixture
def table(tmp_path):
    path = tmp_path / "terms.csv"
    path.write_text(TABLE, encoding="utf-8")
    return path


def headings(vocabulary):
    return {(heading.iri, heading.text, heading.provisional) for heading in vocabulary}


@pytest.mark.parametrize("language", ["fr", "de", "es", "nl"])
@pytest.mark.parametrize(("name", "format"), [("a.ttl", "turtle"), ("a.mrc", "marc"), ("a", "csv")])
def test_headings_are_read_back(table, language, name, format):
    vocabulary = officia.build(table, language=language)
    vocabulary.write(table.with_name(name), format)
    assert headings(officia.build(table.with_name(name), language=language)) == headings(vocabulary)


@pytest.mark.parametrize("language", ["de", "nl"])
def test_the_shapes_prove_them(table, language):
    officia.build(table, language=language).write(table.with_name("a.ttl"))
    report = officia.validate(table.with_name("a.ttl"))
    assert [str(f) for f in report.findings if f.severity == "error"] == []


@pytest.mark.parametrize("language", ["en", "de"])
def test_a_french_vocabulary_gives_the_headings_of_another_language(table, language):
    officia.build(table, language="fr").write(table.with_name("a.ttl"))
    again = officia.build(table.with_name("a.ttl"), language=language)
    assert headings(again) == headings(officia.build(table, language=language))


def test_the_iris_are_those_of_english(table):
    iris = [{h.iri for h in officia.build(table, language=tag)} for tag in ("en", "fr")]
    assert iris[0] == iris[1]


@pytest.mark.parametrize("language", ["fr", "de", "es"])
def test_a_release_in_another_language_keeps_every_iri(table, language):
    more = "Catholic Church,Pope,Callistus III,1455,1458,\nSpain,King,Amadeo I,1870,1873,\n"
    table.write_text(TABLE + more, encoding="utf-8")
    first = officia.build(table)
    first.write(table.with_name("a.ttl"))
    second = officia.build(table, language=language, previous=table.with_name("a.ttl"))
    assert {heading.iri for heading in second} == {heading.iri for heading in first}
