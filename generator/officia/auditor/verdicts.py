"""The verdict on one distinct heading, and the checks of its style that need no other."""

import re
from dataclasses import dataclass
from functools import lru_cache

from officia.model.facts import Office
from officia.model.findings import Finding, Severity, note, warning
from officia.model.headings import AccessPoint, OfficialHeading
from officia.rules.dates.heading_dates import ANY_DASH
from officia.rules.parse.faults import RULE
from officia.rules.parse.parser import ParsedHeading

# A dash between years: any but one with initials on both sides, as in J.-C.
_DASH = re.compile(f"(?<![A-Z]\\.)[{ANY_DASH}]|[{ANY_DASH}](?![A-Z]\\.)")


@dataclass(slots=True, eq=False)
class Verdict:
    """``point`` starts as the heading's own parts, and each check may correct it.

    ``in_doubt`` says that an error remains whose correction is not certain. ``settled`` says that
    known facts have decided the matter, so that other checks have nothing to add.
    ``candidates`` are the known headings that a wrong one may mean.
    """

    parsed: ParsedHeading
    point: AccessPoint
    findings: tuple[Finding, ...] = ()
    in_doubt: bool = False
    settled: bool = False
    candidates: tuple[OfficialHeading, ...] = ()

    @classmethod
    def of(cls, parsed: ParsedHeading) -> "Verdict":
        """The verdict on a heading's form."""
        beyond_mending = any(fault.code != "heading-punctuation" for fault in parsed.faults)
        return cls(parsed, parsed.point, parsed.faults, beyond_mending or not parsed.certain)

    def add(self, finding: Finding, corrected: AccessPoint | None = None) -> None:
        """Record a finding, with the corrected heading if that is certain."""
        if finding not in self.findings:
            self.findings += (finding,)
        if corrected:
            self.point = corrected
        elif finding.severity is Severity.ERROR:
            self.in_doubt = True

    @property
    def correction(self) -> AccessPoint | None:
        """The right heading, if it differs from the one found and is right in every part."""
        differs = self.parsed.faults or self.point is not self.parsed.point
        return self.point if differs and not self.in_doubt else None


@lru_cache(maxsize=2**12)
def with_dash(years: str, dash: str) -> str:
    """The years with this dash between them. That of ``J.-C.`` is none."""
    return _DASH.sub(dash, years)


def check_style(verdict: Verdict, office: Office, dash: str) -> None:
    """Another dash, one year twice, years without a name, and two periods in one heading."""
    point, spans = verdict.point, verdict.parsed.spans
    if not spans:
        return
    years = with_dash(point.years, dash)
    if len(spans) == 1 and spans[0].start_text == spans[0].end_text:
        years = spans[0].start_text
    if years != point.years:
        message = f"The years {point.years} are written {years} here."
        fix = "Change them; for the other kind of dash, give --dash."
        verdict.add(warning("years-form", message, fix, rule=RULE), point._replace(years=years))
    if not point.name and office.type and not office.kind.is_body:
        message, fix = "The years are not followed by a name.", "Add the holder's brief name."
        verdict.add(warning("name-missing", message, fix, rule=RULE))
        verdict.in_doubt = True
    if len(spans) > 1:
        fix = "RDA gives each period a heading of its own."
        verdict.add(note("periods-joined", "It covers several periods.", fix, rule=RULE))
