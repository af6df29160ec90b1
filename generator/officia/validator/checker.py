"""One run of ``validate``: run the shapes on each graph, and give each result its place."""

import unicodedata
from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import replace
from functools import cache
from pathlib import Path

from pyoxigraph import Literal, NamedNode, Store

from officia.model.findings import DataError, Finding, Place, Severity, in_file_order
from officia.rdf.namespaces import OFFICIA, SKOS
from officia.validator.engines import Result, reference_results, results_of, text_of
from officia.validator.outcome import Outcome
from officia.validator.own_shapes import OwnShapes
from officia.validator.shapes import RdfNode
from officia.validator.unknown_terms import terms_in, unknown_terms

_NAMES = (f"{SKOS}prefLabel", f"{OFFICIA}name", f"{OFFICIA}text", f"{OFFICIA}briefName")
_DECOMPOSED = "Some of its accents are separate characters: save the text as Unicode NFC."


class Checker:
    """Collects the findings of one run."""

    def __init__(
        self,
        own_shapes: Sequence[Path] = (),
        ignored: Collection[str] = (),
        reason: bool = False,
        engine: str = "fast",
    ) -> None:
        self._own = OwnShapes(list(own_shapes)) if own_shapes else None
        self._ignored = ignored
        self._reason = reason
        self._is_reference = engine == "pyshacl"
        self._results: list[tuple[Finding, Result]] = []
        self._others: list[Finding] = []

    def outcome(self, inputs: Iterable[object], fail_on: Severity = Severity.ERROR) -> Outcome:
        """All that was found."""
        if self._own:
            self.add(self._own.unchecked())
        findings = in_file_order([*self._others, *(finding for finding, _ in self._results)])
        return Outcome(findings, tuple(self._results), tuple(map(str, inputs)), fail_on)

    def check(
        self,
        store: Store,
        locate: Callable[[set[str]], dict[str, Place]],
        differences: Callable[[], list[Finding]],
    ) -> None:
        """Run the shapes. ``locate`` says where each of some nodes came from.

        ``differences`` derives the headings again. It counts where the shapes find no error.
        """
        # The fast engine calls it while its queries run, and the answer is needed again after.
        differences = cache(differences)
        terms_in_use = terms_in(store)
        results = self._run_shapes(store, terms_in_use, meanwhile=differences)
        others = self._inconsistencies(store) + _where_shapes_pass(differences(), results)
        others += unknown_terms(store, terms_in_use)
        # Until it is located, a finding has its node in place of a column.
        nodes = {str(result.node_at_fault) for result in results}
        nodes |= {finding.place.column for finding in others}
        places = locate(nodes) if nodes else {}
        self.add([replace(finding, place=places[finding.place.column]) for finding in others])
        self._add_results(results, places, store)

    def _run_shapes(
        self, store: Store, terms_in_use: set[str], meanwhile: Callable[[], object]
    ) -> list[Result]:
        """What Officia's shapes and the library's own find, less what is ignored."""
        if self._is_reference:
            results = reference_results(store, self._ignored)
        else:
            results = results_of(store, self._ignored, meanwhile)
        if self._own:
            results += self._own.results(store, terms_in_use, on_rdflib=self._is_reference)
        return [result for result in results if result.shape.code not in self._ignored]

    def _inconsistencies(self, store: Store) -> list[Finding]:
        if not self._reason:
            return []
        from officia.validator.owl import inconsistencies

        return inconsistencies(store)

    def _add_results(self, results: list[Result], places: dict[str, Place], store: Store) -> None:
        # The build has already said some of it, and can name the column too.
        said = {(finding.code, finding.place.line) for finding in self._others}
        for result in results:
            place = places[str(result.node_at_fault)]
            if (result.shape.code, place.line) not in said:
                self._results.append((finding_of(result, place, store), result))

    def add(self, findings: Iterable[Finding]) -> None:
        """Add findings that no shape gave."""
        self._others += [finding for finding in findings if finding.code not in self._ignored]

    def refuse(self, failure: DataError) -> None:
        """Add the errors that kept an input from being checked. They cannot be ignored."""
        self._others += [f for f in failure.findings if f.severity is Severity.ERROR]
        self.add(failure.findings)


def _where_shapes_pass(differences: list[Finding], results: list[Result]) -> list[Finding]:
    """The differences, but for those of a node in which a shape has found an error."""
    faulty = {str(r.node_at_fault) for r in results if r.shape.severity is Severity.ERROR}
    return [
        replace(finding, message=visible(finding.message))
        for finding in differences
        if finding.place.column not in faulty
    ]


def finding_of(result: Result, place: Place, store: Store) -> Finding:
    """Officia's queries word their own messages. Others get the node's name and the value."""
    shape, message = result.shape, result.message
    if not result.is_our_query:
        if name := _name_of(result.focus, store):
            message = f"“{name}”: {message}"
        if result.value is not None and result.value != result.focus:
            message = f"{message.removesuffix('.')}. Found: {_shown(result.value)}."
    fix = shape.fix if unicodedata.is_normalized("NFC", message) else f"{shape.fix} {_DECOMPOSED}"
    return Finding(shape.severity, shape.code, visible(message), fix, place, shape.rule)


def _name_of(node: RdfNode, store: Store) -> str:
    if not isinstance(node, NamedNode):
        return ""
    quads = (store.quads_for_pattern(node, NamedNode(predicate), None) for predicate in _NAMES)
    names = (min((text_of(quad.object) for quad in some), default="") for some in quads)
    return next(filter(None, names), "")


def _shown(value: RdfNode) -> str:
    if isinstance(value, Literal):
        return f"“{value.value}”@{value.language}" if value.language else f"“{value.value}”"
    return str(value) if isinstance(value, NamedNode) else text_of(value)


def visible(text: str) -> str:
    """Show invisible characters, such as a no-break space, by their code points."""
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() else f"[U+{ord(c):04X}]" for c in text)
