"""The templates, and the filters that spell values for them. Everything is escaped."""

import re
from collections.abc import Iterable
from functools import cache

from babel import Locale
from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup, escape

from officia.model.dates import Date, Undated
from officia.model.facts import Form, Office, Title
from officia.model.own_languages import MESSAGE_LANGUAGE
from officia.resolve.holders import name_in_full
from officia.rules.dates.spelling import Spelling, activity_as_typed, spelt
from officia.rules.officials.explain import explanation_of
from officia.site.timeline import timeline_of

_RTL = "\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc"
_RIGHT_TO_LEFT = re.compile(f"[{_RTL}]+(?:[ ,.\u200c-]+[{_RTL}]+)*")
_WEB_ADDRESS = re.compile(r"https?://[^\s/]\S*", re.IGNORECASE)


def environment() -> Environment:
    """Jinja, set up for the templates beside this file."""
    jinja = Environment(
        loader=PackageLoader("officia.site"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        auto_reload=False,
    )
    jinja.filters.update(
        activity=activity_as_typed,
        date=_date,
        explanation=explanation_of,
        isolated=_isolated,
        language=_language_name,
        name_in_full=name_in_full,
        number="{:,}".format,
        timeline=timeline_of,
        titles=_titles,
    )
    jinja.tests["web_address"] = _WEB_ADDRESS.fullmatch
    return jinja


def _isolated(text: str) -> Markup:
    """Isolate right-to-left text, so that the years after it stay on its right."""
    return Markup(_RIGHT_TO_LEFT.sub(r"<bdi>\g<0></bdi>", str(escape(text))))


def _date(date: Date | Undated | None) -> str:
    """``1975 November 22``, as cataloguers write it."""
    return spelt(date, Spelling()) if isinstance(date, Date) else "?"


@cache
def _language_name(tag: str) -> str:
    """``Japanese (romanized)`` for ``ja-Latn``."""
    english, (language, *subtags) = Locale(MESSAGE_LANGUAGE), tag.split("-")
    names = {**english.territories, **english.scripts, "Latn": "romanized"}
    qualifier = ", ".join(names.get(subtag, subtag) for subtag in subtags)
    name = str(english.languages.get(language, language))
    return f"{name} ({qualifier})" if qualifier else name


def _titles(offices: Iterable[Office]) -> dict[str, dict[Form, list[Title]]]:
    """The offices' titles by language and form, with only the forms that occur."""
    titles = {t.plain: t for office in offices for t in office.titles if not t.acting}
    used = {title.form for title in titles.values()}
    forms = [form for form in Form if form in used]
    table: dict[str, dict[Form, list[Title]]] = {}
    for title in sorted(titles.values(), key=lambda title: _language_name(title.language)):
        table.setdefault(title.language, {form: [] for form in forms})[title.form].append(title)
    return table
