"""Every suggestion is audited again, among the headings that it would stand with."""

from collections.abc import Callable, Iterable, Mapping

from officia.auditor.sightings import Found
from officia.auditor.verdicts import Verdict
from officia.model.findings import Severity
from officia.model.headings import AccessPoint, with_period
from officia.naco import normalize, one_spelling, without_direction_marks
from officia.rules.parse.levels import SUBFIELD, levels_of

Judge = Callable[[Iterable[Found]], dict[Found, Verdict]]

_MOST_ROUNDS = 5


def checked_verdicts(headings: Iterable[Found], judge: Judge) -> dict[Found, Verdict]:
    """The verdicts, with only those corrections that a second audit would leave alone."""
    marked: dict[Found, Found] = {}
    verdicts = judge(_as_text(found, marked) for found in headings)
    _recheck(verdicts, judge)
    verdicts.update({found: verdicts[text] for found, text in marked.items() if text in verdicts})
    return verdicts


def name_levels(point: AccessPoint, ending: str) -> list[str]:
    """``$a`` and each ``$b`` of a heading, with what follows in the last of them."""
    if point.title:
        levels = levels_of(with_period(point.body))
        levels += [point.subdivision] if point.years else levels_of(point.title)
    else:
        levels = levels_of(point.body)
    levels[-1] += ending
    return levels


def has_error(verdict: Verdict) -> bool:
    """Whether the heading is wrong as it was found."""
    return any(finding.severity is Severity.ERROR for finding in verdict.findings)


def _as_text(found: Found, marked: dict[Found, Found]) -> Found:
    """The heading without direction marks. One that had any is noted in ``marked``."""
    if not all(map(str.isascii, found.levels)):
        levels = tuple(map(without_direction_marks, found.levels))
        if levels != found.levels:
            return marked.setdefault(found, found._replace(levels=levels))
    return found


def _recheck(verdicts: Mapping[Found, Verdict], judge: Judge) -> None:
    """One correction can lead to another, so they are followed until nothing changes."""
    _doubt_unclosed_names(verdicts.values())
    forms = {
        found: _corrected(found, verdict)
        for found, verdict in verdicts.items()
        if verdict.correction and verdict.point.title  # An agency's heading is no official's.
    }
    changing: list[Found] = []
    for _ in range(_MOST_ROUNDS):
        if not forms:
            return
        changing = _audit_again(forms, verdicts, judge)
        if not changing:
            return
    for found in changing:  # Corrections that never come to rest are not made.
        verdicts[found].in_doubt = True


def _doubt_unclosed_names(verdicts: Iterable[Verdict]) -> None:
    """A name that lacks its closing parenthesis may have run on into a subordinate body."""
    for verdict in verdicts:
        if SUBFIELD in verdict.point.name or ":" in verdict.point.name:
            verdict.in_doubt = True


def _audit_again(
    forms: dict[Found, Found], verdicts: Mapping[Found, Verdict], judge: Judge
) -> list[Found]:
    """Audit the corrected ``forms`` among their neighbours, and revise them. Says which changed."""
    catalogue = {found: found for found in _neighbours(forms, verdicts)} | forms
    again = judge(dict.fromkeys(catalogue.values()))
    changed = []
    for found, form in catalogue.items():
        verdict, second = verdicts[found], again.get(form)
        if second and _corrects_further(second, verdict, form):
            forms[found] = _corrected(form, second)
            _take_over(verdict, second)
            changed.append(found)
        elif found in forms and _is_no_cure(form, second, found):
            verdict.in_doubt = True
            del forms[found]
            changed.append(found)
    return changed


def _corrects_further(second: Verdict, first: Verdict, form: Found) -> bool:
    """Whether the second audit has a correction that changes the text, and not its levels."""
    if first.in_doubt or not second.correction or not second.point.title:
        return False
    if second.parsed.ending.count(SUBFIELD) != first.parsed.ending.count(SUBFIELD):
        return False
    return not _reads_as(_corrected(form, second), form)


def _take_over(verdict: Verdict, second: Verdict) -> None:
    for finding in second.findings:
        verdict.add(finding, second.point)
    verdict.parsed = verdict.parsed._replace(ending=second.parsed.ending)


def _is_no_cure(form: Found, second: Verdict | None, found: Found) -> bool:
    """Whether the corrected form is no official's heading, still wrong, or what was found."""
    return second is None or has_error(second) or _reads_as(form, found)


def _neighbours(forms: Iterable[Found], verdicts: Mapping[Found, Verdict]) -> list[Found]:
    """The headings that begin in the same year, and share the jurisdiction or the holder."""
    years = {verdicts[found].point.years[:3] for found in forms}
    keys = {key for found in forms for key in _term_keys(verdicts[found])}
    return [
        found
        for found, verdict in verdicts.items()
        if verdict.point.years[:3] in years
        and verdict.point.title
        and not keys.isdisjoint(_term_keys(verdict))
    ]


def _term_keys(verdict: Verdict) -> list[tuple[str, str]]:
    point = verdict.point
    start = point.years[:4].replace("–", "-")
    return [(start, normalize(point.body)), (start, normalize(point.name))] if point.name else []


def _corrected(found: Found, verdict: Verdict) -> Found:
    """The heading as a second audit would find it. A list has no indicator."""
    ending, *subordinate = verdict.parsed.ending.split(SUBFIELD)
    if not found.indicator:
        return found._replace(levels=(" ".join([verdict.point.text + ending, *subordinate]),))
    return found._replace(levels=(*name_levels(verdict.point, ending), *subordinate))


def _reads_as(one: Found, other: Found) -> bool:
    return list(map(one_spelling, one.levels)) == list(map(one_spelling, other.levels))
