"""One vocabulary in several languages: its labels, its doubts, and its life across releases."""

import pytest

import officia
from tests.building import built, codes, of_kind, only, write_table
from tests.paths import OFFICIALS, PERSONS, SAMPLE

CARTER = "United States,President,Jimmy Carter,1977,1981"
POPE = "Catholic Church,Pope,John Paul II,1978,2005"
PRUSSIA = "Prussia (Kingdom),King,Frederick II,1740,1786"
IN_ENGLISH = "United States. President (1977-1981 : Carter)"
IN_FRENCH = "États-Unis. Président (1977-1981 : Carter)"


def triples_of(vocabulary):
    return vocabulary.serialize("ntriples").decode().splitlines()


def iris_of(vocabulary):
    return {heading.iri for heading in vocabulary}


def saved(vocabulary, path):
    vocabulary.write(path)
    return path


def objects(vocabulary, property):
    lines = (line for line in triples_of(vocabulary) if f"#{property}> " in line)
    return {line.split(" ", 2)[2].removesuffix(" .") for line in lines}


# ---- Labels


@pytest.mark.parametrize("language", ["en,fr", "en, fr", ["en", "fr"], ("English", "fre")])
def test_a_heading_has_its_text_in_each_language(language):
    found = officia.heading(*CARTER.split(","), language=language)
    assert list(found.labels.items()) == [("en", IN_ENGLISH), ("fr", IN_FRENCH)]
    assert (found.text, found.language) == (IN_ENGLISH, "en")
    assert found in {found}


def test_one_language_has_one_label():
    assert officia.heading(*CARTER.split(","), language="fr").labels == {"fr": IN_FRENCH}


def test_the_settings_file_takes_a_list(tmp_path):
    write_table(tmp_path / "incumbencies.csv", ["jurisdiction,office,person,start,end", CARTER])
    (tmp_path / "officia.toml").write_text('language = ["fr", "en"]')
    assert list(only(officia.build(tmp_path)).labels) == ["fr", "en"]
    assert list(only(officia.build(tmp_path, language="de")).labels) == ["de"]


@pytest.mark.parametrize("language", ["en,en", "en,", ",fr", "en,not a language", [], ["en", 3]])
def test_a_bad_list_is_refused(language):
    with pytest.raises(officia.OfficiaError) as failure:
        built(CARTER, language=language)
    assert codes(failure.value) == ["setting-invalid"]


def test_every_kind_of_concept_has_every_language_and_the_first_languages_iri():
    several = officia.build(OFFICIALS, language="en,fr,de")
    assert {h.kind for h in several} >= {"jurisdiction", "office", "ruling body", "person"}
    assert all(list(heading.labels) == ["en", "fr", "de"] for heading in several)
    alone = officia.build(OFFICIALS)
    assert [(h.iri, h.text) for h in several] == [(h.iri, h.text) for h in alone]


@pytest.mark.parametrize("languages", ["en,fr,de,es", "fr,en,de"])
def test_each_language_reads_as_it_does_alone(languages):
    rows = (CARTER, POPE, PRUSSIA, "Spain,King,Juan Carlos I,1975,2014")
    several = built(*rows, language=languages)
    for language in languages.split(","):
        alone = {(h.text, h.provisional) for h in built(*rows, language=language)}
        assert {(h.labels[language], language in h.provisional_in) for h in several} == alone


def test_a_variant_is_never_a_preferred_label():
    several = built("Canada,Prime Minister,Kim Campbell,1993,1993", language="en,fr")
    assert objects(several, "altLabel")
    assert not objects(several, "altLabel") & objects(several, "prefLabel")


def test_a_title_that_a_rule_keeps_in_its_language_is_tagged_by_agency():
    several = officia.build(OFFICIALS, language="en,fr", rules="ccda-2011")
    assert {label.rpartition("@")[2] for label in objects(several, "prefLabel")} == {"en", "fr"}


def test_headings_lists_a_line_for_each_language(run, tmp_path):
    table = write_table(tmp_path / "t.csv", ["jurisdiction,office,person,start,end", CARTER])
    lines = run("headings", table, "--language", "en,fr").stdout.splitlines()
    assert lines[2:4] == [IN_ENGLISH, IN_FRENCH]
    assert f"{IN_FRENCH}  [fr]" in run("headings", table, "--language", "en,fr", "--explain").stdout


# ---- Doubt and conflicts


def test_doubt_is_of_one_language():
    several = built(PRUSSIA, language="en,nl")
    king = only(several)
    assert (king.provisional, king.provisional_in) == (False, ("nl",))
    assert objects(several, "provisionalIn") == {'"nl"'}
    assert not objects(several, "provisional")
    assert "word-missing" in codes(several)


ONE_WORD = ["Ruritania,Premier,fr,general,Chef", "Ruritania,Prime Minister,fr,general,Chef"]


def test_two_offices_with_one_title_in_a_further_language_stay_two():
    rows = ["Ruritania,Premier,Ann Smith,1990,1995", "Ruritania,Prime Minister,Bo Jones,1995,1999"]
    several = built(*rows, titles=ONE_WORD, language="en,fr")
    labels = {h.labels["fr"]: h.provisional_in for h in of_kind(several, "office")}
    assert "fr" in labels.pop("Ruritania. Chef (Premier)")
    assert list(labels) == ["Ruritania. Chef"]
    assert officia.validate(several).passed


def test_namesakes_are_told_apart_only_in_the_language_where_they_meet():
    rows = ["Ruritania,Premier,Ann Smith,1990,1995", "Ruritania,Prime Minister,Bo Smith,1990,1995"]
    several = built(*rows, titles=ONE_WORD, language="en,fr")
    assert sorted(list(heading.labels.values()) for heading in of_kind(several)) == [
        ["Ruritania. Premier (1990-1995 : Smith)", "Ruritania. Chef (1990-1995 : A. Smith)"],
        ["Ruritania. Prime Minister (1990-1995 : Smith)", "Ruritania. Chef (1990-1995 : B. Smith)"],
    ]
    assert officia.validate(several).passed


def test_fuller_dates_may_be_needed_in_a_further_language_alone():
    rows = [
        "Ruritania,Premier,Ann Smith,1990-01-02,1990-03-04",
        "Ruritania,Prime Minister,Ann Smith,1990-06-07,1990-08-09",
    ]
    several = built(*rows, titles=ONE_WORD, language="en,fr")
    assert all("(1990 : Smith)" in heading.text for heading in of_kind(several))
    assert len({heading.labels["fr"] for heading in of_kind(several)}) == 2
    assert officia.validate(several).passed


def test_a_conflict_in_a_further_language_is_an_error():
    rows = ["Ruritania,Premier,Ann Smith,1990,1995", "Ruritania,Prime Minister,Ann Smith,1990,1995"]
    with pytest.raises(officia.DataError) as failure:
        built(*rows, titles=ONE_WORD, language="en,fr")
    assert "heading-conflict" in codes(failure.value)
    rest = built(*rows, titles=ONE_WORD, language="en,fr", skip_invalid=True)
    assert codes(rest).count("heading-conflict") == 1
    assert len(of_kind(rest)) == 1


# ---- Read again


@pytest.mark.parametrize(
    ("source", "languages"),
    [
        (OFFICIALS, "en,fr,nl"),
        (OFFICIALS, "de,en,es"),
        (SAMPLE, "en,de"),
        (SAMPLE, "de"),
        (PERSONS, "en,fr,nl"),
        (PERSONS, "de,en,es"),
    ],
)
def test_a_graph_builds_to_itself(source, languages, tmp_path):
    several = officia.build(source, language=languages)
    again = officia.build(saved(several, tmp_path / "v.nt"))
    assert triples_of(again) == triples_of(several)
    assert "statement-unused" not in codes(again)


def test_a_place_that_the_language_lacks_stays_part_of_its_country(tmp_path):
    first = built(CARTER, "Seattle (Wash.),Mayor,Norm Rice,1990,1998", language="nl")
    again = officia.build(saved(first, tmp_path / "v.nt"))
    assert objects(first, "partOf")
    assert objects(again, "partOf") == objects(first, "partOf")


def test_the_answers_of_the_values_table_are_kept_in_the_graph(tmp_path):
    answers = ["field,typed,means", "jurisdiction@nl,Prussia (Kingdom),Pruisen"]
    values = write_table(tmp_path / "values.csv", answers)
    several = built(PRUSSIA, language="en,nl", values=str(values))
    assert only(several, "jurisdiction").labels["nl"] == "Pruisen"
    (tmp_path / "out").mkdir()
    again = officia.build(saved(several, tmp_path / "out" / "v.nt"))
    assert triples_of(again) == triples_of(several)


def test_a_graph_gives_the_first_language_alone(tmp_path):
    path = saved(built(CARTER, POPE, language="en,fr"), tmp_path / "v.nt")
    assert triples_of(officia.build(path, language="en")) == triples_of(built(CARTER, POPE))


# ---- Releases


@pytest.mark.parametrize(
    ("before", "after"),
    [("en", "en,fr"), ("en,fr", "en"), ("en,fr", "fr,en"), ("fr,en", "en"), ("fr", "de,fr")],
)
def test_a_change_of_languages_loses_no_iri(before, after, tmp_path):
    old = built(CARTER, POPE, PRUSSIA, language=before)
    new = built(CARTER, POPE, PRUSSIA, language=after, previous=saved(old, tmp_path / "old.ttl"))
    assert iris_of(new) == iris_of(old)
    assert officia.validate(new).passed


def test_a_heading_that_a_new_first_language_divides_leads_to_its_parts(tmp_path):
    """English has Sovereign for France's King and Emperor, and French a word for each."""
    rows = ("France,King,Louis XVI,1774,1792", "France,Emperor,Napoleon I,1804,1814")
    old = built(*rows, language="en,fr")
    new = built(*rows, language="fr,en", previous=saved(old, tmp_path / "old.ttl"))
    replaced = f"<{only(old, 'office').iri}> <http://purl.org/dc/terms/isReplacedBy> "
    successors = {line.split()[2][1:-1] for line in triples_of(new) if line.startswith(replaced)}
    assert successors == {office.iri for office in of_kind(new, "office")}


@pytest.mark.parametrize(("before", "after"), [("en", "en,fr"), ("en,fr", "fr,en")])
def test_a_label_that_is_still_in_force_is_no_former_heading(before, after, tmp_path):
    old = saved(built(CARTER, POPE, language=before), tmp_path / "old.ttl")
    assert not objects(built(CARTER, POPE, language=after, previous=old), "formerHeading")


def test_each_language_has_its_former_heading(tmp_path):
    old = saved(built(CARTER.removesuffix("1981"), language="en,fr"), tmp_path / "old.ttl")
    assert objects(built(CARTER, language="en,fr", previous=old), "formerHeading") == {
        '"United States. President (1977- : Carter)"@en',
        '"États-Unis. Président (1977- : Carter)"@fr',
    }


def test_a_withdrawn_heading_keeps_its_labels(tmp_path):
    old = saved(built(CARTER, POPE, language="en,fr"), tmp_path / "1.ttl")
    second = saved(built(POPE, language="en,fr", previous=old), tmp_path / "2.ttl")
    third = built(POPE, language="de", previous=second)
    assert {f'"{IN_ENGLISH}"@en', f'"{IN_FRENCH}"@fr'} <= objects(third, "prefLabel")
    assert officia.validate(third).passed


def test_diff_has_a_change_for_each_language(tmp_path):
    old = saved(built(CARTER.removesuffix("1981"), language="en,fr"), tmp_path / "old.ttl")
    changes = officia.diff(old, built(CARTER, language="en,fr"))
    assert {(c.change, c.new, c.new_language) for c in changes} == {
        ("changed", IN_ENGLISH, "en"),
        ("changed", IN_FRENCH, "fr"),
    }


def test_diff_names_the_labels_of_a_new_language(run, tmp_path):
    old = saved(built(CARTER), tmp_path / "old.ttl")
    new = saved(built(CARTER, language="en,fr"), tmp_path / "new.ttl")
    assert f"added    {IN_FRENCH} [fr]" in run("diff", old, new).stdout
    of_headings = [change for change in officia.diff(new, old) if change.change != "fact"]
    assert {(c.change, c.old_language) for c in of_headings} == {("removed", "fr")}


def test_reordering_the_languages_changes_no_label(tmp_path):
    old = saved(built(CARTER, POPE, language="en,fr"), tmp_path / "old.ttl")
    assert officia.diff(old, built(CARTER, POPE, language="fr,en", previous=old)) == []


# ---- Queries and MADS/RDF


@pytest.mark.parametrize(("language", "heading"), [("", IN_ENGLISH), ("fr", IN_FRENCH)])
def test_a_query_answers_in_one_language(language, heading):
    params = {"jurisdiction": "etats-unis", "language": language}
    rows = officia.query(built(CARTER, language="en,fr"), "succession", params=params).rows
    assert [row["heading"] for row in rows] == [heading]


def test_only_the_labels_in_doubt_are_listed_as_provisional():
    several = built(PRUSSIA, language="en,nl")
    rows = officia.query(several, "provisional-headings").rows
    doubted = [heading.labels["nl"] for heading in several if heading.provisional_in]
    assert doubted
    assert sorted(row["heading"] for row in rows) == sorted(doubted)


def test_a_mads_authority_has_a_label_and_variants_in_each_language():
    mads = built(CARTER, language="en,fr").serialize("ntriples", mads=True).decode()
    assert f'#authoritativeLabel> "{IN_ENGLISH}"@en' in mads
    assert f'#authoritativeLabel> "{IN_FRENCH}"@fr' in mads
    assert '#variantLabel> "États-Unis. Présidente"@fr' in mads
