"""The templates, and the filters that spell values for them. Everything is escaped."""

import re
from collections.abc import Iterable
from functools import partial

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup, escape

from officia.model.facts import Form, Office, Title
from officia.resolve.holders import name_in_full
from officia.rules.dates.spelling import activity_as_typed
from officia.rules.officials.explain import explanation_of
from officia.site.page_words import PageWords, own_name_of, with_capital
from officia.site.timeline import timeline_of

_RTL = "\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc"
_RIGHT_TO_LEFT = re.compile(f"[{_RTL}]+(?:[ ,.\u200c-]+[{_RTL}]+)*")
_WEB_ADDRESS = re.compile(r"https?://[^\s/]\S*", re.IGNORECASE)


def environment(words: PageWords) -> Environment:
    """Jinja, set up for the templates beside this file and for one language's words."""
    jinja = Environment(
        loader=PackageLoader("officia.site"),
        extensions=["jinja2.ext.i18n"],
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        auto_reload=False,
    )
    # The extension adds this method when the environment is made.
    jinja.install_gettext_translations(words.translations, newstyle=True)  # type: ignore[attr-defined]
    jinja.globals["words"] = words
    jinja.filters.update(
        activity=activity_as_typed,
        capital=with_capital,
        date=words.date,
        explanation=explanation_of,
        isolated=_isolated,
        language=words.language_name,
        name_in_full=name_in_full,
        number=words.number,
        own_name=own_name_of,
        timeline=timeline_of,
        titles=partial(_titles, words=words),
        translated=words.translations.gettext,
    )
    jinja.tests["web_address"] = _WEB_ADDRESS.fullmatch
    return jinja


def _isolated(text: str) -> Markup:
    """Isolate right-to-left text, so that the years after it stay on its right."""
    return Markup(_RIGHT_TO_LEFT.sub(r"<bdi>\g<0></bdi>", str(escape(text))))


def _titles(offices: Iterable[Office], words: PageWords) -> dict[str, dict[Form, list[Title]]]:
    """The offices' titles by language and form, with only the forms that occur."""
    titles = {t.plain: t for office in offices for t in office.titles if not t.acting}
    used = {title.form for title in titles.values()}
    forms = [form for form in Form if form in used]
    table: dict[str, dict[Form, list[Title]]] = {}
    for title in sorted(titles.values(), key=lambda title: words.language_name(title.language)):
        table.setdefault(title.language, {form: [] for form in forms})[title.form].append(title)
    return table
