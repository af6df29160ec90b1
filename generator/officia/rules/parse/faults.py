"""What is wrong with the form of a heading, in a cataloguer's words."""

import re
from collections.abc import Iterator

from officia.model.findings import Finding, error, warning
from officia.model.headings import AccessPoint, with_period
from officia.rules.dates.heading_dates import Span
from officia.rules.parse.levels import depth_of

RULE = "11.2.2.21.1"
LONGEST_HEADING = 1000
DEEPEST_PARENTHESES = 5

_PATTERN = "Write: Jurisdiction. Title (years : name)."


def beyond_limits(text: str) -> Finding | None:
    """The error for a text that is too large to be a heading."""
    if len(text) > LONGEST_HEADING:
        message = f"This has {len(text):,} characters; a heading may have {LONGEST_HEADING:,}."
    elif text.count("(") > DEEPEST_PARENTHESES and depth_of(text) > DEEPEST_PARENTHESES:
        message = f"This has parentheses more than {DEEPEST_PARENTHESES} deep."
    else:
        return None
    return error("heading-refused", message, "Look for headings that have run together.")


def faults_of(found: str, point: AccessPoint, spans: tuple[Span, ...]) -> Iterator[Finding]:
    """What the heading as ``found`` lacks, or has wrong, given the parts that it was read into."""
    if not point.title:
        message = f"No title of an office follows {point.body}."
        yield error("title-missing", message, _PATTERN, rule=RULE)
    elif not point.body:
        message = f"No jurisdiction stands before {point.title}."
        yield error("jurisdiction-missing", message, _PATTERN, rule=RULE)
    elif point.years and not spans:
        yield _unreadable(point.years)
    elif not found.startswith(point.text) or _has_stray_parenthesis(found[len(point.text) :]):
        yield error("heading-punctuation", _misprint(found, point), _PATTERN, rule=RULE)
    for span in spans:
        if span.is_backwards:
            message = f"The end, {span.end_text}, is before the start, {span.start_text}."
            yield error("period-order", message, "Correct one of them.", rule=RULE)


def stray_mark() -> Finding:
    """The error for a mark that is no part of the heading."""
    return error("heading-punctuation", "It holds a stray mark.", _PATTERN, rule=RULE)


def old_form() -> Finding:
    """The error for ``Sovereigns, etc.``, as the rules before AACR2 had it."""
    message = 'A title in the plural with "etc." is the form of older rules.'
    return error("heading-punctuation", message, _PATTERN, rule=RULE)


def _has_stray_parenthesis(ending: str) -> bool:
    return ending.lstrip(" .,")[:1] in (")", "]") or ending.strip(" .,") == "("


def _unreadable(years: str) -> Finding:
    """The finding for years that cannot be read. ``18--`` is vague on purpose, and no error."""
    if years == "?":
        return warning("years-vague", "No years stand before the name.", _PATTERN, rule=RULE)
    if re.search(r"\b\d\d(\d[-u]|--|uu)|cent", years):
        message = f'"{years}" is too vague to be checked.'
        return warning("years-vague", message, "Give the years if they are known.", rule=RULE)
    message = f'"{years.strip()}" cannot be read as the years of an incumbency.'
    return error("date-invalid", message, _PATTERN, rule=RULE)


def _misprint(found: str, point: AccessPoint) -> str:
    if found.count("(") != found.count(")"):
        return "A parenthesis has no partner."
    if not found.isprintable() or "  " in found:
        return "It holds a double space, a special space or an invisible character."
    if point.body not in found:
        return f"The jurisdiction must be written {with_period(point.body)}"
    if not found.startswith(f"{with_period(point.body)} {point.title}"):
        return f"A period and a space must stand between {point.body} and {point.title}."
    if point.years not in found:
        return f"The years must be written {point.years}."
    if point.name and f"{point.years} : {point.name}" not in found:
        return "A space, a colon and a space must stand between the years and the name."
    return "One space and a pair of parentheses, with no space inside them, must follow the title."
