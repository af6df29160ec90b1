"""An X10 field or a line of a list, as the known facts see it."""

from collections.abc import Sequence

from officia.auditor.body_renaming import BodyRenaming
from officia.auditor.concept_index import ConceptIndex, HeadingInForce
from officia.auditor.name_clues import label_key
from officia.auditor.rulings import Ruling
from officia.auditor.sightings import FieldUse, Found
from officia.auditor.verdicts import Verdict
from officia.model.findings import Finding, error, warning
from officia.model.headings import AccessPoint, OfficialHeading
from officia.model.kinds import BODIES
from officia.naco import without_direction_marks
from officia.rules.parse.levels import without_period
from officia.rules.parse.parser import ParsedHeading, parser_for

_JURISDICTION_NAME, _NAME_IN_DIRECT_ORDER = "1", "2"


def ruling_of_verdict(verdict: Verdict | None) -> Ruling:
    """What the text of a heading calls for, wherever it stands."""
    if verdict is None:
        return Ruling()
    right = verdict.correction
    renaming = BodyRenaming(verdict.parsed, right) if right else None
    return Ruling(verdict.findings, verdict.parsed, renaming)


class BodyInField:
    """A corporate name. It has no ``verdict`` if it is no official's, as a ministry's is not."""

    def __init__(
        self, found: Found, use: FieldUse, verdict: Verdict | None, index: ConceptIndex
    ) -> None:
        self._indicator = found.indicator
        self._index = index
        self._verdict = _verdict_on_whole_name(found, verdict, index)
        self._parsed = self._verdict.parsed
        self._as_found = label_key(self._parsed.point.text)
        self._as_corrected = label_key((self._verdict.correction or self._parsed.point).text)
        self._official = verdict if self._verdict is verdict else None
        self._is_incumbent_as_subject = use.is_subject and bool(self._parsed.point.name)
        self.use = use
        if _goes_on(self._parsed):
            self.use = use._replace(names_more=True, takes_links=False)
            self._is_incumbent_as_subject = False
        elif self._is_incumbent_as_subject:
            self.use = use._replace(takes_links=False)

    def meant(self) -> HeadingInForce | None:
        """The one heading that the text is, once was, or is corrected to."""
        matches = (
            self._index.by_label.get(self._as_found)
            or self._index.by_former_label.get(self._as_found)
            or self._index.by_label.get(self._as_corrected, [])
        )
        return matches[0] if len(matches) == 1 else None

    def fits(self, authority: HeadingInForce, last_labels: Sequence[str]) -> bool:
        """A former heading fits even if it is now another's. A variant or a near form does not."""
        heading = authority.heading
        if not isinstance(heading, OfficialHeading):
            return False
        if self._as_found in map(label_key, (authority.text, *authority.former, *last_labels)):
            return True
        if self._as_found in self._index.by_label:
            return False
        variants = (label_key(variant.text) for variant in heading.variants)
        return heading in self._verdict.candidates or self._as_found in variants

    def ruling(self, meant: HeadingInForce | None) -> Ruling:
        """The verdict on the text, unless a link or the vocabulary's history knows better."""
        ruling = ruling_of_verdict(self._official)
        if meant is None:
            return self._with_subject_use(ruling, None)
        assert isinstance(meant.heading, OfficialHeading)
        if label_key(meant.text) != self._as_corrected:
            ruling = self._led_to(meant, meant.heading)
        if not ruling.stays_wrong and not meant.heading.provisional:
            ruling = self._with_indicator(ruling, meant.heading)
        return self._with_subject_use(ruling, meant.heading)

    def left_alone(self, finding: Finding) -> Ruling:
        """The findings on the text give way: they would say the same thing again, or mislead."""
        return Ruling((finding,), self._official.parsed if self._official else None)

    def _led_to(self, meant: HeadingInForce, heading: OfficialHeading) -> Ruling:
        if self._as_found in map(label_key, meant.former):
            message = f"This is a former heading of {meant.text}."
        else:
            message = f"Its link names {meant.text}."
        if heading.provisional:
            fix = "That heading is provisional: confirm one of the two."
            return self.left_alone(warning("heading-wrong", message, fix, rule=heading.rule))
        finding = error("heading-wrong", message, "Change it.", rule=heading.rule)
        renaming = BodyRenaming(self._parsed, heading.authorized)
        return self.left_alone(finding)._replace(renaming=renaming)

    def _with_indicator(self, ruling: Ruling, heading: OfficialHeading) -> Ruling:
        if not self._indicator:  # a line of a list
            return ruling
        right = _first_indicator(heading)
        if right in (self._indicator, ""):
            return ruling
        begins = "a jurisdiction" if right == _JURISDICTION_NAME else "a body's own name"
        message = f"The heading begins with {begins}, so its first indicator is {right}."
        finding = warning("indicator-wrong", message, "Change it.")
        return ruling.saying(finding)._replace(indicator=right)

    def _with_subject_use(self, ruling: Ruling, heading: OfficialHeading | None) -> Ruling:
        """An incumbent's own record says so, in 008/15 and 667."""
        if not self._is_incumbent_as_subject:
            return ruling
        office = AccessPoint(self._parsed.point.body, self._parsed.point.title)
        if heading and heading.broader:
            office = heading.broader.authorized
        message = "A heading that names the incumbent is not valid as a subject."
        fix = f"Use the person's own heading in a 600, or {office.text} for the office."
        return ruling.saying(warning("incumbent-as-subject", message, fix))


def _verdict_on_whole_name(found: Found, verdict: Verdict | None, index: ConceptIndex) -> Verdict:
    """``Canada. Prime Minister. Office`` may be a body of the facts, and not the official."""
    if verdict and not _goes_on(verdict.parsed):
        return verdict
    text = without_direction_marks(" ".join([level.strip() for level in found.levels]))
    label = label_key(text)
    if verdict and label not in index.by_label and label not in index.by_former_label:
        return verdict
    name = without_period(text)
    return Verdict.of(ParsedHeading(AccessPoint(name), ending=text[len(name) :]))


def _goes_on(parsed: ParsedHeading) -> bool:
    """Whether more than punctuation follows the heading, so that it names something else."""
    return bool(parsed.ending.strip(".,; "))


def _first_indicator(heading: OfficialHeading) -> str:
    """Nothing where it is not known: a university passes in the facts for a jurisdiction."""
    assert heading.office is not None
    jurisdiction = heading.office.jurisdiction
    if not heading.authorized.title or jurisdiction.kind in BODIES:
        return _NAME_IN_DIRECT_ORDER
    if parser_for(frozenset()).words.is_body(jurisdiction.name):
        return ""
    return _JURISDICTION_NAME
