"""The one loader: any inputs to a scheme, to its concepts, or to a store of its statements."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, NamedTuple

from pyoxigraph import Store

from officia import progress
from officia.api.inputs import Source, files_among, graphs_among, paths_among
from officia.api.previous_release import previous_in_settings
from officia.api.world_input import for_the_user, read_world, world_settings
from officia.languages import marc_code
from officia.model.decisions import Decision, Decisions
from officia.model.entries import Entries
from officia.model.findings import DataError, Finding, OfficiaError, Place, Severity, error
from officia.model.headings import Scheme
from officia.model.settings import Settings
from officia.rdf.namespaces import SKOS
from officia.rdf.nodes import Node, nodes_of
from officia.read.content import File
from officia.read.graphs import RESTATED, Content, RdfSource
from officia.read.heading_lists import headings_in, is_heading_list
from officia.read.marc.blocks import is_marc, records_of
from officia.read.settings_file import given_settings
from officia.read.tables.column_advice import ABOUT_COLUMNS
from officia.read.tables.finder import Finder, FoundTable
from officia.read.tables.in_memory import GivenRows, tables_given
from officia.read.tables.values_table import decisions_in
from officia.release.carrying import Additions, with_additions
from officia.release.continuing import Continuation
from officia.release.cut_short import CUT_SHORT, missing_records
from officia.release.published import Release, has_history, release_of_nodes, release_of_scheme
from officia.release.reading import release_in
from officia.resolve.graph.fact_nodes import enter_nodes, no_facts
from officia.resolve.graph.ontology_mistakes import ontology_mistakes_in
from officia.resolve.graph.own_statements import own_statements
from officia.resolve.resolver import resolve
from officia.resolve.tables.entering import enter_tables
from officia.resolve.translating.further_facts import derive_in_languages, facts_to_store
from officia.resolve.translating.input_languages import input_languages
from officia.resolve.world.consulting import consult_world
from officia.tuning import without_collection
from officia.write.rdf.life_statements import records_to_store

_INHERITED = ("base", "license", "publisher")
"""The settings that come from the previous release, unless they are given."""
_COULD_NOT_RUN = {"file-missing", "file-unreadable"}


@dataclass(slots=True)
class Reading:
    """What the inputs say. Each stage of ``read_sources`` adds to it."""

    stated: dict[str, Any]
    """The settings that a flag, a settings file or an input states. The others are defaults."""
    settings: Settings = field(init=False)
    entries: Entries = field(default_factory=Entries)
    tables: list[FoundTable] = field(default_factory=list)
    """The user's own tables, where every input is a table."""
    previous: Release | None = None
    """The release to continue: the one named, or an input that has a history."""
    additions: list[Additions] = field(default_factory=list)
    """What users added by hand to that release and to the graphs."""


class LoadedGraph(NamedTuple):
    """Statements in a store's default graph, their sources, and their scheme if there is one.

    Without a scheme, ``nodes`` has the same statements by subject, if that was asked for.
    """

    store: Store
    sources: Sequence[Source]
    scheme: Scheme | None
    was_built: bool
    nodes: dict[str, Node]


def is_finished_vocabulary(sources: Sequence[Source]) -> bool:
    """Whether the inputs are a vocabulary already, which is taken as it is and not built.

    That is RDF with Officia's headings, or with another vocabulary's labels and no facts.
    """
    graphs = graphs_among(sources)
    if not graphs or len(graphs) < len(sources):
        return False
    return max(graph.content for graph in graphs) in (Content.HEADINGS, Content.LABELS)


def load_scheme(
    sources: Sequence[Source], options: Mapping[str, object], previous: Sequence[Source] = ()
) -> Scheme:
    """The scheme that the inputs build to. Raises with every finding if they have an error."""
    if not options and not previous and (scheme := _built_before(sources)):
        return scheme
    with without_collection():
        reading = read_sources(sources, options, previous=previous)
        # The tables' cells take as much memory as the facts, and only _rows_left_out needs them.
        if not (reading.previous and reading.settings.skip_invalid):
            reading.tables = []
        return scheme_of(reading, sources)


def load_release(sources: Sequence[Source], options: Mapping[str, object]) -> Release:
    """A finished vocabulary as it stands, or what any other input builds to."""
    if not is_finished_vocabulary(sources):
        return release_of_scheme(load_scheme(sources, options))
    if scheme := _built_before(sources):
        return release_of_scheme(replace(scheme, records=records_to_store(scheme)))
    graph = graphs_among(sources)[0]
    with without_collection():
        release = release_in(graph)
    if not (release.concepts or release.history.deprecated):
        raise no_facts(graph.name)
    return release


def load_graph(
    sources: Sequence[Source], options: Mapping[str, object], *, with_nodes: bool = False
) -> LoadedGraph:
    """The statements of a finished vocabulary, or those that any other input builds to."""
    from officia.store.filling import entered, store_of_graphs, store_of_scheme

    if not is_finished_vocabulary(sources):
        built = load_scheme(sources, options)
        return LoadedGraph(store_of_scheme(built), sources, built, was_built=True, nodes={})
    if scheme := _built_before(sources):
        return LoadedGraph(store_of_scheme(scheme), sources, scheme, was_built=False, nodes={})
    graphs = graphs_among(sources)
    if not with_nodes:
        return LoadedGraph(store_of_graphs(graphs), sources, None, was_built=False, nodes={})
    store = Store()
    nodes = nodes_of(entered(graphs, store), skipped=RESTATED)
    return LoadedGraph(store, sources, None, was_built=False, nodes=nodes)


def settings_for(sources: Sequence[Source], options: Mapping[str, object]) -> Settings:
    """The settings of a run that builds nothing."""
    return Settings(**given_settings(paths_among(sources), options))


def read_sources(
    sources: Sequence[Source],
    options: Mapping[str, object],
    *,
    decisions: Iterable[Decision] | None = None,
    previous: Sequence[Source] = (),
) -> Reading:
    """Read every input, whatever is wrong with another. The findings are in the entries."""
    reading = Reading(world_settings(sources) | given_settings(paths_among(sources), options))
    # The previous release and the graphs may state settings, which the other readers need.
    previous = previous or previous_in_settings(
        sources, reading.stated, reading.entries.findings, is_flag="previous" in options
    )
    _read_previous_release(previous, reading)
    _read_graphs(sources, reading)
    _complete_settings(reading)
    _read_decisions(decisions, reading)
    catalogues = _read_catalogues(sources, reading)
    _read_tables(sources, reading, passing_over=catalogues)
    read_world(sources, reading.settings, reading.entries)
    return reading


def _read_previous_release(previous: Sequence[Source], reading: Reading) -> None:
    if not previous:
        reading.stated["previous"] = ""
        return
    name = str(previous[0])
    release = load_release(previous, {"previous": ""})
    _refuse_if_cut_short(release, previous)
    reading.stated["previous"] = name
    reading.previous = release
    reading.additions.append(Additions(name, release.base, release.own_statements))
    reading.entries.findings += release.findings


def _refuse_if_cut_short(release: Release, sources: Sequence[Source]) -> None:
    """What it has lost would be withdrawn, or get an IRI that may have been another thing's."""
    signs = [finding for finding in release.findings if finding.code == CUT_SHORT]
    for file in filter(is_marc, files_among(sources)):
        signs += missing_records(file)
    if signs:
        raise OfficiaError(*signs)


def _read_graphs(sources: Sequence[Source], reading: Reading) -> None:
    """Enter the facts of RDF inputs. The settings that they declare yield to the user's."""
    entries = reading.entries
    for graph in graphs_among(sources):
        with entries.refusing():
            nodes = graph.nodes()
            declared = enter_nodes(nodes, graph.name, entries)
            entries.findings += ontology_mistakes_in(nodes)
            if "language" in declared:
                entries.established_in[graph.name] = declared["language"]
            reading.stated = declared | reading.stated
            reading.additions.append(_additions_to(graph, nodes, declared.get("base", ""), entries))
            if reading.previous is None and has_history(nodes.values()):
                reading.previous = release_of_nodes(nodes, graph.name)


def _additions_to(
    graph: RdfSource, nodes: dict[str, Node], base: str, entries: Entries
) -> Additions:
    statements = own_statements(graph.added, nodes, entries.findings)
    concepts = [node for node in nodes.values() if f"{SKOS}prefLabel" in node.values]
    return Additions(graph.name, base, statements, concepts)


def _complete_settings(reading: Reading) -> None:
    """What nobody has stated comes from the previous release, or else is the default."""
    if reading.previous:
        for name in _INHERITED:
            if value := reading.previous.declared.get(name):
                reading.stated.setdefault(name, value)
    reading.settings = Settings(**reading.stated)


def _read_decisions(decisions: Iterable[Decision] | None, reading: Reading) -> None:
    """The decisions that were passed in, or else those of the values table."""
    if decisions is None and reading.settings.values:
        decisions = decisions_in(Path(reading.settings.values), reading.entries.findings)
    reading.entries.decisions = Decisions(decisions or ())


def _read_catalogues(sources: Sequence[Source], reading: Reading) -> list[File]:
    """Enter MARC files and lists of headings. Returns the files that were such."""
    files = files_among(sources)
    marc = [file for file in files if is_marc(file)]
    lists = [file for file in files if file not in marc and is_heading_list(file, reading.settings)]
    catalogues = marc + lists
    if catalogues:
        base = _enter_catalogues(marc, lists, reading)
        if base and "base" not in reading.stated:
            reading.settings = replace(reading.settings, base=base)
        reading.entries.catalogues.update(map(str, catalogues))
    return catalogues


def _enter_catalogues(marc: list[File], lists: list[File], reading: Reading) -> str:
    """Returns the base of the IRIs, if the records are Officia's own."""
    from officia.resolve.catalogue.coded_fields import declared_languages, own_base
    from officia.resolve.catalogue.listed_headings import enter_headings
    from officia.resolve.catalogue.marc_records import TAGS, Catalogue

    settings, entries = reading.settings, reading.entries
    records = []
    for file in marc:
        with entries.refusing():
            records += list(records_of(file, settings.encoding, TAGS, entries.findings))
    declared = next(filter(None, (declared_languages(record) for record, _ in records)), ())
    if declared and "language" not in reading.stated:
        settings = replace(settings, language=declared[0], further_languages=declared[1:])
        reading.settings = settings
    headings = []
    for file in lists:
        with entries.refusing():
            headings += list(headings_in(file, settings, entries.findings))
    for record, place in records:
        if record.first("040", "b") == marc_code(settings.language):
            entries.established_in[place.file] = settings.language
    Catalogue(records, settings, entries).enter()
    enter_headings(headings, settings, entries)
    return next(filter(None, (own_base(record) for record, _ in records)), "")


def _read_tables(sources: Sequence[Source], reading: Reading, *, passing_over: list[File]) -> None:
    """Enter the tables in files and in memory. They are kept if every input is a file of them."""
    files = [file for file in files_among(sources) if file not in passing_over]
    in_memory = [source for source in sources if isinstance(source, GivenRows)]
    finder = Finder(reading.settings, reading.entries)
    tables = [table for file in files for table in finder.tables_of(file)]
    tables += tables_given(in_memory, reading.settings)
    enter_tables(tables, reading.settings, reading.entries)
    if any(finding.code in ABOUT_COLUMNS for finding in reading.entries.findings):
        from officia.api.advice import with_advice

        reading.entries.findings = with_advice(tables, reading.settings, reading.entries)
    reading.entries.rows_read = sum(len(found.grid.rows) for found in tables)
    if len(files) == len(sources):
        reading.tables = tables


def scheme_of(reading: Reading, sources: Sequence[Source]) -> Scheme:
    """Resolve and derive. With ``skip_invalid``, an error in a row only leaves that row out."""
    continuation = _continuation_of(reading)
    with progress.stage("Deriving headings"):
        entries = consult_world(reading.entries, reading.settings)
        facts, found = resolve(entries, reading.settings)
        found = [*entries.findings, *found]
        inputs = input_languages(entries, reading.settings.language)
        facts = facts_to_store(facts, reading.settings, inputs, found)
        if continuation:
            left_out = _rows_left_out(found, reading.tables)
            facts = continuation.facts(facts, entries.pinned_keys(), left_out)
        scheme = derive_in_languages(facts, reading.settings, entries.decisions, found)
    scheme = replace(scheme, findings=for_the_user(scheme.findings, sources))
    _stop_at_errors(scheme.findings, reading)
    _stop_if_empty(scheme, sources)
    scheme = replace(scheme, rows_read=entries.rows_read)
    if continuation:
        scheme = continuation.scheme(scheme)
    if reading.additions:
        scheme = with_additions(scheme, reading.additions)
    return scheme


def _continuation_of(reading: Reading) -> Continuation | None:
    if not reading.previous:
        return None
    settings = reading.settings
    place = Place(settings.previous) if settings.previous else None
    return Continuation(reading.previous, settings, place)


def _rows_left_out(findings: Iterable[Finding], tables: Sequence[FoundTable]) -> list[str]:
    """The text of each row that has an error, or "" where the error is not in a table."""
    errors = (finding for finding in findings if finding.severity is Severity.ERROR)
    texts = {(finding.place.file, finding.place.row): "" for finding in errors}
    if not texts:
        return []
    for found in tables:
        for number, cells in found.grid.rows:
            row = (found.grid.place.file, number)
            if row in texts:
                texts[row] = " ".join(cells)
    return list(texts.values())


def _stop_at_errors(findings: Sequence[Finding], reading: Reading) -> None:
    """``skip_invalid`` lets errors in rows pass, but never a whole input that was refused."""
    if any(finding.code in _COULD_NOT_RUN for finding in findings):
        raise OfficiaError(*findings)
    if reading.entries.refused:
        raise DataError(*findings)
    has_errors = any(finding.severity is Severity.ERROR for finding in findings)
    if has_errors and not reading.settings.skip_invalid:
        failure = DataError(*findings)
        failure.rows_read = reading.entries.rows_read
        raise failure


def _stop_if_empty(scheme: Scheme, sources: Sequence[Source]) -> None:
    if scheme.headings or scheme.person_headings:
        return
    message, fix = "The input has no row that gives a heading.", "Add rows, or correct them."
    place = Place(", ".join(map(str, sources)))
    raise DataError(*scheme.findings, error("input-empty", message, fix, place))


def _built_before(sources: Sequence[Source]) -> Scheme | None:
    """The scheme of a ``Vocabulary`` that is the only input."""
    if len(sources) == 1 and isinstance(sources[0], RdfSource):
        return sources[0].scheme
    return None
