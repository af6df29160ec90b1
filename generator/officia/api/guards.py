"""What a vocabulary must pass before it is released or published."""

from collections.abc import Collection, Sequence
from pathlib import Path

from officia.api.inputs import Source
from officia.api.loader import LoadedGraph
from officia.model.findings import DataError, Finding, Place, Severity, error, warning
from officia.model.headings import Scheme
from officia.model.settings import PLACEHOLDER_BASE, Settings
from officia.model.text import count_of
from officia.naco import normalize
from officia.store.filling import store_of_scheme
from officia.validator.checker import Checker
from officia.validator.node_origins import rows_of


def checker_for(settings: Settings) -> Checker:
    """A checker with the user's ``shapes`` and ``ignore``."""
    return Checker(list(map(Path, settings.shapes)), set(settings.ignore))


def check_scheme(scheme: Scheme, sources: Sequence[Source], checker: Checker) -> LoadedGraph:
    """Run the shapes on a scheme that has just been built."""
    store = store_of_scheme(scheme)
    checker.add(scheme.findings)
    # Its headings have just been derived, so deriving them again would find no difference.
    checker.check(store, lambda faulty: rows_of(faulty, scheme, str(sources[0])), list)
    return LoadedGraph(store, sources, scheme, was_built=True, nodes={})


def refuse_faults(findings: Sequence[Finding], scheme: Scheme | None, settings: Settings) -> None:
    """DataError if a finding is as grave as ``fail_on``. Rows left out on request are no error."""
    skipped = set(scheme.findings if scheme else ())
    if any(f.severity is Severity.ERROR and f not in skipped for f in findings):
        raise DataError(*findings)
    failing = [finding for finding in findings if finding.severity is not Severity.NOTE]
    if failing and settings.fail_on == "warning":
        message = f"Nothing was written, because of {count_of(len(failing), 'finding')}."
        fix = "Correct what is named, or let a kind of finding pass with --ignore CODE."
        raise DataError(*findings, error("warnings-fail", message, fix, Place("", 0, "--fail-on")))


def refuse_mass_withdrawal(
    headings: Collection[str], most: int | None, findings: Sequence[Finding]
) -> None:
    """DataError, listing them all, if more published headings would go than the ``most``."""
    if most is None or len(headings) <= most:
        return
    listed = "".join(f"  {text}\n" for text in sorted(headings, key=lambda t: (normalize(t), t)))
    count = count_of(len(headings), "published heading")
    message = f"These would go:\n{listed}That is {count}, and at most {most:,} may go."
    fix = (
        "Nothing was written. Check that the input is whole and the base is right; "
        f"if they are to go, give --max-withdrawn {len(headings)}."
    )
    others = [finding for finding in findings if finding.code != "heading-withdrawn"]
    raise DataError(*others, error("too-many-withdrawn", message, fix))


def placeholder_warning() -> Finding:
    """The warning for IRIs under the example address. It fails nothing: trials use it."""
    message = f"The IRIs start with {PLACEHOLDER_BASE}, which is only a placeholder."
    fix = "Before others link to them, build with --base and an address of your own."
    return warning("base-placeholder", message, fix)
