"""The countries of the lexicon: their codes, their heads, and their names and titles in time."""

import csv
import re
from collections import Counter, defaultdict
from itertools import combinations, pairwise

import pyoxigraph
import pytest
from babel.core import get_global

from officia import resources
from officia.lexicon.loading import load_lexicon
from officia.model.dates import from_edtf
from officia.model.text import primary_language
from officia.rdf import namespaces
from tests.paths import DATA, OFFICIALS

REGIONS = ("africa", "americas", "asia", "europe")
ROLES = ("head_of_state", "head_of_government")
FIRST_DAY, LAST_DAY = (-9999, 1, 1), (9999, 12, 31)

KNOWN = {known.name: known for known in load_lexicon().jurisdictions}
MEMBERS = [known for known in KNOWN.values() if known.un_member]


def statements(*patterns):
    """The values of each subject's properties in these files, by local names."""
    found = defaultdict(lambda: defaultdict(list))
    for pattern in patterns:
        for path in (resources.ONTOLOGY / "lexicon").glob(pattern):
            for quad in pyoxigraph.parse(path=path):
                subject, name, value = (
                    term.value.removeprefix(namespaces.LEXICON) for term in quad.triple
                )
                found[subject][name].append(value)
    return found


NODES = statements(*(f"jurisdictions-{region}*.ttl" for region in REGIONS))
ENTRIES = {key: node for key, node in NODES.items() if "name" in node}
COUNTRIES = [KNOWN[entry["name"][0]] for entry in ENTRIES.values()]


def earliest(date):
    return (date.year, date.month or 1, date.day or 1) if date else FIRST_DAY


def latest(date):
    return (date.year, date.month or 12, date.day or 31) if date else LAST_DAY


def covers(spans, text):
    date = from_edtf(text)
    return any(earliest(s.start) <= latest(date) and earliest(date) <= latest(s.end) for s in spans)


def precedes(one, other):
    """Whether a span may end as the other begins. A year stands for any of its days."""
    return bool(one.end and other.start) and earliest(one.end) <= latest(other.start)


def lies_within(span, spans):
    return any(
        (not outer.start or earliest(outer.start) <= latest(span.start))
        and (not outer.end or (span.end and earliest(span.end) <= latest(outer.end)))
        for outer in spans
    )


def heads(known, role, day):
    return [office for office in known.offices if covers(getattr(office, role), day)]


def test_the_united_nations_have_193_members_under_their_present_names():
    assert len(MEMBERS) == 193
    for known in MEMBERS:
        assert not known.in_use or known.in_use[-1].end is None, known.name
    assert not any(KNOWN[name].un_member for name in ("Taiwan", "Vatican City", "Swaziland"))


def test_a_members_three_codes_agree_with_cldr():
    aliases = get_global("territory_aliases")
    for known in MEMBERS:
        assert re.fullmatch(r"[A-Z]{2} [A-Z]{3} \d{3}", " ".join(known.iso_codes)), known.name
        two_letters, three_letters, digits = known.iso_codes
        assert aliases[three_letters] == aliases[digits] == [two_letters], known.name


def test_a_code_or_item_belongs_to_one_jurisdiction():
    codes = Counter(code for k in KNOWN.values() for code in (*k.iso_codes, *k.wikidata))
    assert [code for code, count in codes.items() if count > 1] == []
    assert all(known.wikidata for known in MEMBERS)
    assert all(re.fullmatch(r"Q[1-9]\d*", item) for k in COUNTRIES for item in k.wikidata)


def test_links_lead_to_another_jurisdiction_or_office():
    for known in COUNTRIES:
        assert {*known.renamed_as, *known.successors} <= KNOWN.keys() - {known.name}
        keys = {office.key for office in known.offices}
        for office in known.offices:
            if office.successor:
                assert office.successor in keys - {office.key}, known.name
                assert office.in_use, known.name


def test_a_name_that_was_changed_has_an_end():
    for known in KNOWN.values():
        if known.renamed_as:
            assert any(span.end for span in known.in_use), known.name


def test_spans_are_well_formed():
    """The loader would read a mistyped date as a side without a limit."""
    for node in NODES.values():
        for text in (*node["inUse"], *node["headOfState"], *node["headOfGovernment"]):
            start, end = text.split("/")
            assert all(side == ".." or from_edtf(side) for side in (start, end)), text


def test_spans_are_in_order():
    for known in COUNTRIES:
        of_offices = [getattr(o, name) for o in known.offices for name in ("in_use", *ROLES)]
        for spans in (known.in_use, *of_offices):
            assert all(earliest(span.start) < latest(span.end) for span in spans), known.name
            assert all(precedes(*pair) for pair in pairwise(spans)), known.name


@pytest.mark.parametrize("role", ROLES)
def test_no_two_offices_hold_a_role_at_once(role):
    for known in COUNTRIES:
        spans = [span for office in known.offices for span in getattr(office, role)]
        for one, other in combinations(spans, 2):
            assert precedes(one, other) or precedes(other, one), (known.name, one, other)


@pytest.mark.parametrize("role", ROLES)
def test_a_role_is_held_while_the_name_and_the_title_are_in_use(role):
    for known in COUNTRIES:
        for office in known.offices:
            for limits in filter(None, (known.in_use, office.in_use)):
                outside = [span for span in getattr(office, role) if not lies_within(span, limits)]
                assert outside == [], (known.name, office.key)


@pytest.mark.parametrize("role", ROLES)
@pytest.mark.parametrize("day", [f"2020-{month:02}-01" for month in range(1, 13)])
def test_nearly_every_member_has_its_heads_in_2020(role, day):
    offices = [(k, found[0]) for k in MEMBERS if len(found := heads(k, role, day)) == 1]
    titled = [
        known
        for known, office in offices
        if any(primary_language(title.language) == known.languages[0] for title in office.titles)
    ]
    assert len(offices) >= 190
    assert len(titled) >= 175


@pytest.mark.parametrize(
    ("name", "day", "state", "government"),
    [
        ("United States", "1863-01-01", "president", "president"),
        ("Canada", "2020-01-01", "sovereign", "prime-minister"),
        ("Barbados", "2022-01-01", "president", "prime-minister"),
        ("Germany", "1880-01-01", "emperor", "reich-chancellor"),
        ("Germany", "2010-01-01", "president", "chancellor"),
        ("France", "1930-01-01", "president", "president-of-the-council-of-ministers"),
        ("Ireland", "1930-01-01", None, "president-of-the-executive-council"),
        ("Monaco", "2020-01-01", "prince", "minister-of-state"),
        ("San Marino", "2020-01-01", "captain-regent", "captain-regent"),
        ("Andorra", "2020-01-01", "co-prince", "prime-minister"),
        ("Iran", "2020-01-01", "supreme-leader", "president"),
        ("Samoa", "2020-01-01", "o-le-ao-o-le-malo", "prime-minister"),
        ("Turkey", "2017-01-01", "president", "prime-minister"),
        ("Turkey", "2019-01-01", "president", "president"),
        ("Ghana", "1985-01-01", "head-of-state", "head-of-state"),
        ("Somalia", "1995-01-01", None, None),
    ],
)
def test_the_heads_of_a_day(name, day, state, government):
    for role, key in zip(ROLES, (state, government), strict=True):
        assert [office.key for office in heads(KNOWN[name], role, day)] == ([key] if key else [])


@pytest.mark.parametrize(
    ("earlier", "then", "later", "now"),
    [
        ("Ceylon", "1972-05-21", "Sri Lanka", "1972-05-23"),
        ("Gold Coast", "1950", "Ghana", "1960"),
        ("Russia", "1900", "Soviet Union", "1950"),
        ("Soviet Union", "1950", "Russia (Federation)", "2012"),
        ("Congo (Democratic Republic)", "1965", "Zaire", "1980"),
        ("Zaire", "1980", "Congo (Democratic Republic)", "2001"),
        ("Germany (West)", "1970", "Germany", "2005"),
        ("Swaziland", "2017", "Eswatini", "2019"),
    ],
)
def test_a_name_gives_way_to_the_next(earlier, then, later, now):
    assert later in KNOWN[earlier].renamed_as
    assert [covers(KNOWN[earlier].in_use, date) for date in (then, now)] == [True, False]
    assert [covers(KNOWN[later].in_use, date) for date in (then, now)] == [False, True]


@pytest.mark.parametrize("name", ["India", "Kenya", "Nigeria"])
def test_a_name_that_the_colony_also_bore_has_no_limit(name):
    assert KNOWN[name].in_use == ()


@pytest.mark.parametrize("folder", [DATA, OFFICIALS], ids=["data", "examples"])
def test_the_terms_of_the_shipped_tables_fall_where_their_names_are_in_use(folder):
    with (folder / "incumbencies.csv").open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file))
    limited = {known.name: known.in_use for known in COUNTRIES if known.in_use}
    outside = [
        (row["jurisdiction"], row["person"], date)
        for row in rows
        for date in (row["start"], row["end"])
        if row["jurisdiction"] in limited
        and from_edtf(date)
        and not covers(limited[row["jurisdiction"]], date)
    ]
    assert outside == []


def test_an_entry_names_its_sources_or_what_is_model_compiled():
    sources = statements("sources.ttl").keys()
    parts = {"name", "dates", "offices", "titles", "codes", "languages"}
    for key, entry in ENTRIES.items():
        compiled = set(" ".join(entry["modelCompiled"]).split())
        assert set(entry["checkedAgainst"]) <= sources, key
        assert compiled <= parts, key
        assert ("library-of-congress" in entry["checkedAgainst"]) != ("name" in compiled), key
