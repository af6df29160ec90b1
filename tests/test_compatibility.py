"""What a release offered and stored still works. Files under ``formats/`` are never rewritten."""

import inspect
import shutil

import pytest
from rdflib import DCTERMS, Graph

import officia
from officia.cli import officia as command_line
from tests.paths import ROOT

FORMATS = sorted(path for path in (ROOT / "tests" / "formats").iterdir() if path.is_dir())


# The tables type these names in direct order, which the lexicon has since learnt to divide.
SETTLED_NAMES = ("jorge-pacheco-areco", "jacques-chirac")
DOUBTS = ("provisional", "nameInDoubt", "preferredNameInDoubt")


def is_lifted_doubt(statement):
    subject, predicate, _ = statement
    return subject.endswith(SETTLED_NAMES) and predicate.fragment in DOUBTS


def interface():
    """A line for each public name, member, parameter, command and flag."""
    for name in officia.__all__:
        value = getattr(officia, name)
        yield name
        own = (
            {**vars(value), **getattr(value, "__annotations__", {})}
            if inspect.isclass(value)
            else {}
        )
        yield from (f"{name}.{member}" for member in own if not member.startswith("_"))
        functions = {name: value} | {f"{name}.{k}": v for k, v in own.items() if k[0] != "_"}
        for label, function in functions.items():
            if inspect.isfunction(function):
                yield from (f"{label}({p})" for p in inspect.signature(function).parameters)
    for name in command_line.list_commands(None):
        for parameter in command_line.get_command(None, name).params:
            yield from (f"officia {name} {flag}" for flag in parameter.opts if flag[0] == "-")


@pytest.mark.parametrize("stored", FORMATS, ids=lambda path: path.name)
class TestAnEarlierFormat:
    @pytest.mark.parametrize("source", ["tables", "officials.ttl"])
    def test_every_statement_and_iri_is_kept(self, stored, source):
        built = officia.build(stored / source, previous=stored / "officials.ttl").graph()
        lost = set(Graph().parse(stored / "officials.ttl")) - set(built)
        lost = {statement for statement in lost if statement[1].fragment != "formatVersion"}
        if source == "tables":
            lost = {statement for statement in lost if not is_lifted_doubt(statement)}
        assert lost == set()

    def test_its_rdf_still_validates(self, stored):
        assert officia.validate(stored / "officials.ttl").passed

    @pytest.mark.parametrize("source", ["officials.mrc", "written/officials.csv"])
    def test_its_marc_and_written_tables_give_the_same_headings(self, stored, source):
        options = {
            "base": "https://id.library.example/officials/",
            "rules": "ccda-2011",
            "dash": "en",
        }
        again, first = officia.build(stored / source, **options), officia.build(stored / "tables")
        assert {(h.iri, h.text) for h in again.headings() if h.kind != "jurisdiction"} == {
            (h.iri, h.text) for h in first.headings() if h.kind != "jurisdiction"
        }

    def test_its_interface_is_still_there(self, stored):
        assert set((stored / "interface.txt").read_text().splitlines()) - set(interface()) == set()


@pytest.mark.parametrize(
    "stored", [path for path in FORMATS if (path / "releases").is_dir()], ids=lambda path: path.name
)
def test_a_stored_folder_of_releases_is_continued(stored, run, tmp_path):
    releases = shutil.copytree(stored / "releases", tmp_path / "releases")
    assert run("release", stored / "tables", "-o", releases, "--version", "next").exit_code == 0
    first = Graph().parse(releases / stored.name / "officials.ttl")
    following = Graph().parse(releases / "next" / "officials.ttl")
    assert set(first.subjects()) <= set(following.subjects())
    created = (None, DCTERMS.created, None)
    assert set() < set(first.triples(created)) <= set(following.triples(created))
