"""A library's own shapes, which pyshacl runs beside Officia's."""

import logging
import re
from pathlib import Path

from pyoxigraph import Literal, NamedNode, Quad, Store

from officia import progress
from officia.model.findings import Finding, OfficiaError, Place, error
from officia.rdf.namespaces import RDF
from officia.read.quads import quads_of
from officia.validator.engines import Result, pyshacl_results
from officia.validator.idle_shapes import IdleShapes
from officia.validator.own_messages import OwnMessages
from officia.validator.shape_files import imports_not_run, shape_files
from officia.validator.shapes import CONVENTIONS_FILE, QUERIES, SH, TARGETS, Shapes, gives_a_target

# pyshacl passes over these in silence: JavaScript, SHACL 1.2's targets, and misspelt ones.
_NOT_RUN = re.compile(rf"{re.escape(SH)}((?:js|target)\w*)")
_MAY_CALL = re.compile(r"service|from|\\u", re.IGNORECASE)


class OwnShapes:
    """The shapes of some files, as one graph. They may use Officia's prefix declarations."""

    def __init__(self, paths: list[Path]) -> None:
        self._place = Place(", ".join(map(str, paths)))
        files = shape_files(paths)
        self._imports_not_run = imports_not_run(files)
        quads = [quad for file in files for quad in file.quads]
        for quad in quads:
            self._check(quad)
        if not any(map(gives_a_target, quads)):
            cause = "No shape has a target, so nothing would be checked"
            raise OfficiaError(*self._unusable(cause).findings, *self._imports_not_run)
        self.shapes = Shapes([*quads, *quads_of(CONVENTIONS_FILE)])
        self._check_sparql_targets()
        self._messages = OwnMessages(quads)
        self._idle = IdleShapes(files, self.shapes)

    def unchecked(self) -> list[Finding]:
        """Once every graph is checked: the shapes that were not run, or had nothing to run on."""
        return [*self._imports_not_run, *self._idle.findings()]

    def results(
        self, store: Store, terms_in_use: set[str], *, on_rdflib: bool = False
    ) -> list[Result]:
        """What they find. OfficiaError if they are not well formed."""
        from officia.validator.rdflib_copy import in_rdflib

        self._idle.watch(store, terms_in_use)
        triples = [quad.triple for quad in self.shapes.store]
        # Oxigraph can bind only a variable that the query selects, which a parameter need not be.
        has_parameters = any(triple.predicate.value == f"{SH}parameter" for triple in triples)
        data = in_rdflib(store) if on_rdflib or has_parameters else store
        # pyshacl logs the error that it raises.
        logging.getLogger("pyshacl-validate").disabled = True
        try:
            with progress.stage("Checking your own shapes"):
                results = pyshacl_results(data, self.shapes, triples, advanced=True)
        except Exception as cause:  # On ill-formed shapes pyshacl raises errors of any class.
            raise self._unusable(_first_line(cause)) from cause
        return [self._messages.restored(result) for result in results]

    def _check(self, quad: Quad) -> None:
        """Refuse a statement that would not be run, or that would use the network."""
        predicate, value = quad.predicate.value, quad.object
        if predicate not in TARGETS and (unknown := _NOT_RUN.fullmatch(predicate)):
            raise self._unusable(f"Officia cannot run sh:{unknown[1]}")
        if predicate == f"{SH}target" and isinstance(value, Literal):
            raise self._unusable("The value of sh:target is text, not a sh:SPARQLTarget")
        if predicate in QUERIES and isinstance(value, Literal):
            self._check_stays_local(value.value)

    def _check_stays_local(self, query: str) -> None:
        """The parser decides whether SERVICE or FROM is a keyword, or only a word."""
        from rdflib.plugins.sparql.algebra import traverse
        from rdflib.plugins.sparql.parser import parseQuery

        if not _MAY_CALL.search(query):
            return
        try:
            tree = parseQuery(query)
        except Exception as cause:  # pyparsing's errors, and ValueError for a bad escape.
            raise self._unusable(f"A query is not valid SPARQL: {_first_line(cause)}") from cause
        names: list[object] = []
        traverse(tree, lambda part: names.append(getattr(part, "name", None)))
        if "ServiceGraphPattern" in names or "DatasetClause" in names:
            fault = "A query has SERVICE or FROM, and validation never calls another server"
            raise self._unusable(fault, "Remove it, and give those triples as a further input.")

    def _check_sparql_targets(self) -> None:
        """pyshacl fails on these two faults without saying what they are."""
        store = self.shapes.store
        for typed in store.quads_for_pattern(
            None, NamedNode(f"{RDF}type"), NamedNode(f"{SH}SPARQLTarget")
        ):
            queries = list(store.quads_for_pattern(typed.subject, NamedNode(f"{SH}select"), None))
            if not queries:
                raise self._unusable("A sh:SPARQLTarget has no sh:select")
            if not re.search(r"[?$]this\b", str(queries[0].object)):
                raise self._unusable("The query of a sh:SPARQLTarget does not select ?this")

    def _unusable(self, cause: str, fix: str = "") -> OfficiaError:
        message = f"These shapes cannot be used. {cause}."
        fix = fix or "Correct them: they must be SHACL core, SHACL-SPARQL or SHACL-AF."
        return OfficiaError(error("shapes-invalid", message, fix, self._place))


def _first_line(cause: Exception) -> str:
    return str(cause).partition("\n")[0].rstrip(".")
