"""What one validation found, and the report of it that SHACL defines."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from pyoxigraph import BlankNode, Literal, NamedNode, RdfFormat, Triple, serialize

from officia.model.findings import Finding, Severity
from officia.model.own_languages import MESSAGE_LANGUAGE
from officia.model.text import count_of
from officia.rdf.namespaces import PREFIXES, RDF
from officia.validator.engines import Result
from officia.validator.shapes import SEVERITIES, SH, SHAPE, RdfNode

_TYPE = NamedNode(f"{RDF}type")
_SEVERITIES = {severity: NamedNode(SH + name) for name, severity in SEVERITIES.items()}


class Outcome(NamedTuple):
    """``results`` are the SHACL results behind those of the ``findings`` that a shape gave."""

    findings: tuple[Finding, ...]
    results: tuple[tuple[Finding, Result], ...]
    inputs: tuple[str, ...]
    fail_on: Severity

    def fails(self, finding: Finding) -> bool:
        """Whether a finding is grave enough to fail the run."""
        return finding.severity in (Severity.ERROR, self.fail_on)

    @property
    def passed(self) -> bool:
        """Whether no finding fails the run."""
        return not any(map(self.fails, self.findings))

    @property
    def summary(self) -> str:
        """``Passed: 0 errors, 1 warning``."""
        counts = Counter(finding.severity for finding in self.findings)
        shown = [each for each in Severity if counts[each] or each is not Severity.NOTE]
        totals = ", ".join(count_of(counts[each], each) for each in shown)
        return f"{'Passed' if self.passed else 'Failed'}: {totals}"


def shacl_report(outcome: Outcome) -> str:
    """The report in Turtle. Under SHACL, even a warning means that a graph does not conform."""
    shaped = {finding for finding, _ in outcome.results}
    results = [
        *sorted(outcome.results, key=lambda pair: (pair[0].place, pair[0].code, pair[0].message)),
        *((f, None) for f in outcome.findings if f not in shaped and f.severity != Severity.NOTE),
    ]
    report = BlankNode("report")
    nodes = [BlankNode(f"result{number}") for number in range(1, len(results) + 1)]
    triples = [
        Triple(report, _TYPE, NamedNode(f"{SH}ValidationReport")),
        Triple(report, NamedNode(f"{SH}conforms"), Literal(not results)),
        *(Triple(report, NamedNode(f"{SH}result"), node) for node in nodes),
    ]
    for node, (finding, result) in zip(nodes, results, strict=True):
        triples += _described(node, finding, result)
    prefixes = PREFIXES | {"sh": SH, "shape": SHAPE}
    turtle = serialize(dict.fromkeys(triples), format=RdfFormat.TURTLE, prefixes=prefixes)
    return (turtle or b"").decode()


def _described(node: BlankNode, finding: Finding, result: Result | None) -> Iterator[Triple]:
    """A finding that no shape gave, such as a table's bad date, has its place as its focus."""
    stated: dict[str, RdfNode | None] = {
        "resultSeverity": _SEVERITIES[finding.severity],
        "focusNode": result.focus if result else Literal(str(finding.place)),
        "resultPath": result.path if result else None,
        "value": result.value if result else None,
        "sourceShape": result.shape.node if result else NamedNode(SHAPE + finding.code),
        "sourceConstraintComponent": NamedNode(result.component if result else f"{SHAPE}Input"),
    }
    yield Triple(node, _TYPE, NamedNode(f"{SH}ValidationResult"))
    own_messages = result.messages if result else ()
    for message in own_messages or [Literal(finding.message, language=MESSAGE_LANGUAGE)]:
        yield Triple(node, NamedNode(f"{SH}resultMessage"), message)
    for name, value in stated.items():
        if value is not None:
            yield Triple(node, NamedNode(SH + name), value)
    if result and isinstance(result.path, BlankNode):
        yield from result.shape.path_statements
