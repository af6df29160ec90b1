"""Validating inputs against the shapes."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import chain
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Literal, Unpack

from officia import tuning
from officia.api.vocabulary import Input, as_path
from officia.model.findings import DataError, Finding, Place, Severity
from officia.model.settings import Options

if TYPE_CHECKING:
    from officia.api.inputs import Source
    from officia.api.loader import LoadedGraph
    from officia.validator.checker import Checker
    from officia.validator.outcome import Outcome

REPORT_FORMATS = {
    "text": ".txt",
    "json": ".json",
    "csv": ".csv",
    "junit": ".xml",
    "sarif": ".sarif",
    "github": "",
    "turtle": ".ttl",
}
"""Each with the extension that stands for it."""
ENGINES = ("fast", "pyshacl")


class Report:
    """What ``officia.validate`` returns."""

    def __init__(self, outcome: "Outcome") -> None:
        self._outcome = outcome

    @property
    def findings(self) -> tuple[Finding, ...]:
        """Every error, warning and note, by file and row."""
        return self._outcome.findings

    @property
    def passed(self) -> bool:
        """Whether no finding is as grave as ``fail_on``."""
        return self._outcome.passed

    def __bool__(self) -> bool:
        """Whether it passed, so that ``assert officia.validate(...)`` means what it says."""
        return self.passed

    def __repr__(self) -> str:
        return f"<Report: {self._outcome.summary}>"

    def serialize(
        self, format: Literal["text", "json", "csv", "junit", "sarif", "github", "turtle"] = "text"
    ) -> str:
        """The report as text, json, csv, junit, sarif, github or turtle."""
        from officia.validator.reports import REPORTS

        if format not in REPORTS:
            raise ValueError(f"format is one of {', '.join(REPORTS)}, not {format!r}")
        return REPORTS[format](self._outcome)


def validate(
    *inputs: Input,
    shapes: str | PathLike[str] | Iterable[str | PathLike[str]] = (),
    ignore: str | Iterable[str] = (),
    fail_on: Literal["error", "warning"] | None = None,
    reason: bool = False,
    engine: Literal["fast", "pyshacl"] = "fast",
    **options: Unpack[Options],
) -> Report:
    """Check RDF as it stands, or anything that ``build`` reads, against Officia's shapes.

    ``shapes`` are files of further shapes, ``ignore`` codes to leave out, and ``reason`` adds an
    OWL RL consistency check. The ``engine`` ``pyshacl`` is the reference, and far slower. What is
    wrong with the data is in the report; ``OfficiaError`` is raised only if the check cannot run.
    """
    from officia.api.inputs import one_or_many, sources_of
    from officia.api.loader import settings_for
    from officia.validator.checker import Checker

    if not inputs:
        raise TypeError("validate() needs at least one input")
    if fail_on not in (None, "error", "warning"):
        raise ValueError(f"fail_on is error or warning, not {fail_on!r}")
    if engine not in ENGINES:
        raise ValueError(f"engine is {' or '.join(ENGINES)}, not {engine!r}")
    own_shapes = [as_path(each, "shapes") for each in one_or_many(shapes)]
    ignored = {ignore} if isinstance(ignore, str) else set(ignore)
    sources = sources_of(inputs)
    in_file = settings_for(sources, {})
    own_shapes = own_shapes or list(map(Path, in_file.shapes))
    checker = Checker(own_shapes, ignored or set(in_file.ignore), reason, engine)
    for together in _checked_together(sources):
        try:
            # A row with an error is reported and left out, and the other rows are still checked.
            check(together, {**options, "skip_invalid": True}, checker)
        except DataError as failure:
            checker.refuse(failure)
    return Report(checker.outcome(sources, Severity(fail_on or in_file.fail_on)))


def _checked_together(sources: Sequence["Source"]) -> list[Sequence["Source"]]:
    """The inputs in groups. A finished vocabulary is checked apart from what has to be built."""
    from officia.api.inputs import graphs_among
    from officia.api.loader import is_finished_vocabulary

    graphs = graphs_among(sources)
    groups: list[Sequence[Source]] = [sources]
    if is_finished_vocabulary(graphs):
        groups = [graphs, [source for source in sources if source not in graphs]]
    return [group for group in groups if group]


def check(
    sources: Sequence["Source"], options: Mapping[str, object], checker: "Checker"
) -> "LoadedGraph":
    """Load a graph and run the shapes on it. DataError if it has none of Officia's headings.

    The headings of large files are derived again on the second core, from a parse of its own.
    """
    from officia.api.inputs import graphs_among
    from officia.api.loader import is_finished_vocabulary, load_graph
    from officia.rdf.nodes import nodes_of
    from officia.read.graphs import RESTATED
    from officia.validator.differences import differences_in

    graphs = graphs_among(sources)
    sizes = [graph.nodes_expected for graph in graphs]
    size = sum(sizes) if is_finished_vocabulary(sources) and all(sizes) else 0
    is_shared = tuning.is_worth_forking(size)

    def differences() -> list[Finding]:
        if not is_shared:
            return differences_in(loaded.nodes)
        quads = chain.from_iterable(graph.unchecked().quads() for graph in graphs)
        with tuning.without_collection():
            return differences_in(nodes_of(quads, skipped=RESTATED))

    with tuning.computed(differences, size) as result:
        with tuning.without_collection():
            loaded = load_graph(sources, options, with_nodes=not is_shared)
            tuning.leave_to_exit(loaded)
        _run_shapes(loaded, options, checker, result)
    return loaded


def _run_shapes(
    loaded: "LoadedGraph",
    options: Mapping[str, object],
    checker: "Checker",
    differences: Callable[[], list[Finding]],
) -> None:
    from officia.api.inputs import graphs_among
    from officia.read.graphs import Content
    from officia.read.settings_file import given_settings
    from officia.resolve.graph.fact_nodes import no_facts
    from officia.validator.flags import contradicted_flags
    from officia.validator.node_origins import lines_of, rows_of

    store, sources, scheme, was_built, _ = loaded
    name = str(sources[0])
    graphs = graphs_among(sources)
    if scheme and was_built:
        checker.add(scheme.findings)
    elif any(graph.content is Content.HEADINGS for graph in graphs):
        checker.add(contradicted_flags(store, given_settings([], options), Place(name)))
    else:
        raise no_facts(name)
    if scheme:
        checker.check(store, lambda faulty: rows_of(faulty, scheme, name), differences)
    else:
        checker.check(store, lambda faulty: lines_of(faulty, graphs), differences)
