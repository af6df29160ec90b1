"""The fields that every kind of authority record shares."""

import datetime
import os
import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from pymarc import Field, Indicators, Subfield

from officia.languages import BCP47, is_in_script_of, marc_code, other_script_in
from officia.lexicon.phrases import phrase
from officia.model.dates import Date, Undated
from officia.model.headings import AccessPoint, OfficialHeading, with_period
from officia.model.kinds import BODIES
from officia.model.links import Links
from officia.model.settings import Settings
from officia.naco import comparison_key
from officia.rules.parse.levels import levels_of

Subfields = tuple[tuple[str, str], ...]
Name = tuple[str, Subfields]
"""The first indicator and the subfields of a heading."""
_SOURCE_NOT_SPECIFIED = "4"
_LINE_BREAKS = re.compile(r"\s*[\t\n]\s*")


def corporate_name(point: AccessPoint, heading: OfficialHeading) -> tuple[str, Subfields]:
    """The first indicator and the subfields of an X10: ``$a Ohio. $b Governor. $t Message``."""
    parts = [("b", level) for level in levels_of(point.body)]
    is_jurisdiction = False
    if point.title:
        assert heading.office is not None
        is_jurisdiction = heading.office.jurisdiction.kind not in BODIES
        is_agency = heading.office.agency.endswith(f". {point.title}")
        units = levels_of(point.subdivision) if is_agency else [point.subdivision]
        parts += [("b", unit) for unit in units]
    parts[0] = ("a", parts[0][1])
    if point.work:
        parts.append(("t", point.work))
    punctuated = [(code, with_period(text)) for code, text in parts[:-1]]
    return "1" if is_jurisdiction else "2", (*punctuated, parts[-1])


class Variant(NamedTuple):
    """A name for a 4XX. ``language`` is that of its ``title`` if it has one, else a likely one."""

    name: Name
    language: str = ""
    title: str = ""


class Coding(NamedTuple):
    """What field 008 says of one record, by position."""

    rules: str = "z"
    """10: z for RDA, c for AACR2, d for an AACR2-compatible heading."""
    is_subject: bool = True
    """11 and 15: whether the heading may be used as a subject."""
    references: str = "n"
    """29: n for none, a for references that are evaluated, b if some are not."""
    personal_name: str = "n"
    """32: a for a differentiated personal name, b for an undifferentiated one."""
    provisional: bool = False
    """33."""


def field(tag: str, indicators: str, subfields: Iterable[tuple[str, str]]) -> Field:
    """A data field without its empty subfields. MARC has no line breaks or tabs."""
    kept = [Subfield(code, _LINE_BREAKS.sub(" ", text)) for code, text in subfields if text]
    return Field(tag, Indicators(*indicators.ljust(2)), kept)


def date_entered(settings: Settings) -> datetime.date:
    """``issued``, else ``as_of``, else the day of SOURCE_DATE_EPOCH, else today."""
    epoch = os.environ.get("SOURCE_DATE_EPOCH", "")
    if given := settings.issued or settings.as_of:
        return given
    if re.fullmatch(r"[0-9]{1,11}", epoch):
        return datetime.datetime.fromtimestamp(int(epoch), datetime.UTC).date()
    return datetime.date(*settings.today)


def control_fields(key: str, agency: str, entered: datetime.date, coding: Coding) -> list[Field]:
    """001 with the 003 that it needs, 005 and 008."""
    values = (("001", key), ("003", agency), ("005", time_of_change(entered)))
    return [
        *(Field(tag, data=data) for tag, data in values),
        fixed_data(f"{entered:%y%m%d}", coding),
    ]


def time_of_change(day: datetime.date) -> str:
    """005. A release has a day, and no hour."""
    return f"{day.year:04}{day:%m%d}000000.0"


def fixed_data(entered: str, coding: Coding) -> Field:
    """008 of an established heading that is no series, from no national agency."""
    thesaurus = "a" if coding.is_subject else "n"
    subject_use = "a" if coding.is_subject else "b"
    level = "c" if coding.provisional else "a"
    uses = f"n| a{coding.rules}{thesaurus}nna{subject_use}bn"
    return Field(
        "008",
        data=f"{entered}{uses}{'':10}|{coding.references} a{coding.personal_name}{level}{'':5}d",
    )


def identifiers(heading: str, thing: str, links: Links) -> list[Field]:
    """024: the heading's IRI and its subject's, then what others call the two."""
    return [
        field("024", "7", [("a", heading), ("2", "uri"), ("1", thing)]),
        *(field("024", "8", [subfield]) for subfield in link_subfields(links)),
    ]


def link_subfields(links: Links) -> list[tuple[str, str]]:
    """``$0`` for an authority record, ``$1`` for the thing itself."""
    return [("0", iri) for iri in links.authorities] + [("1", iri) for iri in links.same_as]


def cataloguing_source(settings: Settings, coding: Coding) -> Field:
    """040. Only 008/10 can say AACR2."""
    conventions = "rda" if coding.rules == "z" else ""
    agency = settings.agency_code
    language = marc_code(settings.language)
    subfields = [("a", agency), ("b", language), ("e", conventions), ("c", agency)]
    return field("040", "", subfields)


def coded_dates(**dates: Date | Undated | str | None) -> list[Field]:
    """046, by subfield code. A century, given as text, is not EDTF, and has a field of its own."""
    in_edtf = [(code, date.edtf) for code, date in dates.items() if isinstance(date, Date)]
    centuries = [(code, date) for code, date in dates.items() if isinstance(date, str)]
    coded = []
    if in_edtf:
        coded.append(field("046", "", [*in_edtf, ("2", "edtf")]))
    if centuries:
        coded.append(field("046", "", centuries))
    return coded


def see_from(
    tag: str, heading: Subfields, variants: Iterable[Variant], former: Iterable[Name] = ()
) -> list[Field]:
    """4XX. NACO allows none that compares equal to the heading or to another.

    ``$w nne`` marks a ``former`` heading. One in another script has its language in ``$7``.
    """
    taken = {comparison_key(heading)}
    fields = []
    marked = [(Variant(name), [("w", "nne")]) for name in former]
    marked += [(variant, []) for variant in variants]
    for variant, control in marked:
        indicator, subfields = variant.name
        if (key := comparison_key(subfields)) not in taken:
            taken.add(key)
            fields.append(
                field(tag, indicator, [*control, *subfields, ("7", _provenance(variant))])
            )
    return fields


def _provenance(variant: Variant) -> str:
    """``$7`` of a reference: ``(bcp47)ru``, or nothing for one in the Latin script."""
    _, subfields = variant.name
    text = " ".join(part for _, part in subfields)
    script = other_script_in(text)
    if not script:
        return ""
    if other_script_in(variant.title) or is_in_script_of(text, variant.language):
        return f"{BCP47}{variant.language}"
    return f"{BCP47}und-{script}"


def linking_entry(tag: str, name: Name, language: str) -> Field:
    """7XX: the heading in a further language. It is of no thesaurus that MARC has a code for."""
    indicator, subfields = name
    indicators = indicator.ljust(1) + _SOURCE_NOT_SPECIFIED
    return field(tag, indicators, [*subfields, ("7", f"{BCP47}{language}")])


def evaluation(references: Sequence[Field], language: str) -> tuple[str, list[Field]]:
    """008/29 and its 667. NACO does not evaluate references in other scripts."""
    count = sum("7" in reference for reference in references)
    if not references:
        return "n", []
    if not count:
        return "a", []
    key = "references-not-evaluated" if count > 1 else "reference-not-evaluated"
    return "b", [field("667", "", [("a", phrase(key, language).text)])]


def see_also(tag: str, name: tuple[str, Subfields], relation: str, iri: str) -> Field:
    """5XX with a relationship designator."""
    indicator, subfields = name
    return field(tag, indicator, [("w", "r"), ("i", relation), *subfields, ("0", iri)])


def sources(cited: Iterable[str], settings: Settings) -> list[Field]:
    """670. Where the facts cite nothing, the vocabulary itself is the source."""
    itself = [field("670", "", [("a", settings.title), ("u", f"{settings.base}scheme")])]
    return [field("670", "", [("a", text)]) for text in sorted(set(cited))] or itself
