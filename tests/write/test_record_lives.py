"""A record's dates and status, and the coding of headings that are no longer in force."""

import pymarc
import pytest
from rdflib import RDF, Graph, Namespace

import officia
from tests.building import built
from tests.marc_records import lines_of

MADS = Namespace("http://www.loc.gov/mads/rdf/v1#")
OPEN, CLOSED = "Spain,King,Juan Carlos I,1975,", "Spain,King,Juan Carlos I,1975,2014"
FELIPE = "Spain,King,Felipe VI,2014,"
BISHOP = "Church of England. Diocese of London,Bishop"


@pytest.fixture
def chain(tmp_path):
    """Build each list of rows on the file of the one before. Gives the last file, built again."""

    def build(*states, **options):
        path = None
        for number, rows in enumerate(states):
            vocabulary = built(*rows, previous=path, issued=f"202{number}-03-01", **options)
            path = tmp_path / f"{number}.ttl"
            vocabulary.write(path)
        return officia.build(path)

    return build


def record_with(vocabulary, text):
    records = pymarc.MARCReader(vocabulary.serialize("marc"))
    [record] = [each for each in records if text in each.get_fields("100", "110")[0].value()]
    return record


def life(vocabulary, text):
    record = record_with(vocabulary, text)
    return record.leader[5], record["008"].data[:6], record["005"].data[:8]


def test_only_a_change_moves_005_and_nothing_moves_008(chain):
    last = chain([OPEN], [CLOSED, FELIPE], [CLOSED, FELIPE])
    assert life(last, ": Juan Carlos I)") == ("c", "200301", "20210301")
    assert life(last, ": Felipe VI)") == ("n", "210301", "20210301")


def test_a_previous_release_without_dates_is_compared_all_the_same():
    first = built(OPEN, "France,King,Louis XIV,1643,1715", issued="2012-01-15")
    second = built(CLOSED, "France,King,Louis XIV,1643,1715", previous=first, as_of="2015-03-01")
    assert life(second, ": Juan Carlos I)") == ("c", "120115", "20150301")
    assert life(second, ": Louis XIV)") == ("n", "120115", "20120115")


def test_a_deleted_record_keeps_its_days_and_is_new_when_it_comes_back(chain):
    states = [[CLOSED, FELIPE], [FELIPE], [FELIPE], [CLOSED, FELIPE]]
    assert life(chain(*states[:3]), ": Juan Carlos I)") == ("d", "200301", "20210301")
    assert life(chain(*states), ": Juan Carlos I)") == ("n", "200301", "20230301")


def test_earlier_headings_keep_their_indicator_and_subfields(chain):
    closed = f'{BISHOP},"Chartres, Richard",1995,2017'
    last = chain([f'{BISHOP},"Hope, David",1991,1995', closed[:-4]], [closed], [closed])
    name = "$aChurch of England.$bDiocese of London.$bBishop"
    former = f"410 2  $wnne{name} (1995- : Chartres)"
    assert former in lines_of(record_with(last, ": Chartres)"), "410")
    assert lines_of(record_with(last, ": Hope)"), "110") == [f"110 2  {name} (1991-1995 : Hope)"]
    mads = last.serialize("ntriples", mads=True).decode()
    assert f"1102 {name} (1991-1995 : Hope)" in mads and f"4102 $wnne{name} (1995- " in mads


def test_a_deleted_name_keeps_its_rules_whatever_the_rules_are_now():
    first = built(CLOSED, FELIPE, names="aacr2")
    record = record_with(
        built(FELIPE, previous=built(FELIPE, previous=first)), "Juan Carlos I, King"
    )
    assert lines_of(record, "100") == lines_of(record_with(first, "Juan Carlos I, King"), "100")
    assert (record.leader[5], record["008"].data[10], record["040"].get("e")) == ("d", "c", None)


def test_a_deprecated_authority_is_in_no_scheme(chain):
    graph = Graph().parse(data=chain([CLOSED, FELIPE], [FELIPE]).serialize(mads=True))
    withdrawn = set(graph.subjects(RDF.type, MADS.DeprecatedAuthority))
    assert len(withdrawn) == 2 and withdrawn.isdisjoint(graph.subjects(MADS.isMemberOfMADSScheme))


def test_a_century_is_not_edtf():
    poole = {"id": "p", "surname": "Poole", "forename": "Robert", "active": "17th century"}
    vocabulary = officia.build({"persons": [poole]})
    assert lines_of(record_with(vocabulary, "Poole"), "046") == ["046    $s16"]
    assert '#activityStartDate> "16" .' in vocabulary.serialize("ntriples", mads=True).decode()
