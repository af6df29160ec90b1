"""Chooses the title of a heading, and the titles of its variants."""

from collections.abc import Sequence
from enum import Enum
from typing import NamedTuple

from officia.model.facts import GENDERS, Form, Office, Title
from officia.model.kinds import Language, Treatment
from officia.model.own_languages import LEXICON_LANGUAGE
from officia.model.text import primary_language
from officia.rules.officials.title_languages import required_languages

_Forms = dict[Form, Title]


class Doubt(Enum):
    """Why a heading is provisional, and how to settle it."""

    LANGUAGE_UNKNOWN = (
        "the language that the rule asks for is not known",
        "Give languages, and any governing_power, in the jurisdictions table.",
    )
    NO_TERM = (
        "no fitting title is known in the language that the rule asks for",
        "Add one to the titles table.",
    )
    DICTIONARY_WORD = (
        "its title is a dictionary word, which may not be the official one",
        "Confirm or correct it in the titles table.",
    )
    GENDER_UNKNOWN = (
        "the title varies with the holder's gender, which is not given",
        "Fill in gender, or type the holder's own title as the office.",
    )

    def __init__(self, cause: str, fix: str) -> None:
        self.cause, self.fix = cause, fix


class Choice(NamedTuple):
    """A title, the sentence that explains it, and what leaves it provisional."""

    title: Title
    why: str
    doubt: Doubt | None = None


def choose_title(
    office: Office, form: Form | None, acting: bool, treatment: Treatment, our_language: str
) -> Choice:
    """The title for holders of one form. The office as a whole has the general form."""
    titles = [t for t in office.titles if t.text and t.acting == acting and t.form != Form.VARIANT]
    fitting = [t for t in titles if t.form in (form, Form.GENERAL)] if form in GENDERS else titles
    if not fitting:
        why = "No title is known for the holder's gender, so that of the other gender is used."
        return Choice(_nearest(titles, office, our_language), why, Doubt.NO_TERM)
    titles = fitting
    required = required_languages(treatment.language, office.jurisdiction, our_language)
    forms = _best_forms(required, titles, our_language)
    choice = forms and (_gendered(forms, form) if treatment.gendered else _general(forms))
    if forms and not choice:
        why = "The official language has no general term, so the agency's language gives one."
        return Choice(
            _nearest(titles, office, our_language), why, None if form else Doubt.GENDER_UNKNOWN
        )
    if not choice or (choice.title.dictionary and treatment.language is Language.AS_FOUND):
        return _fallback(_nearest(titles, office, our_language), treatment, bool(required), office)
    if choice.title.dictionary and treatment.language is not Language.AGENCY:
        choice = choice._replace(doubt=choice.doubt or Doubt.DICTIONARY_WORD)
    why = f"The title is in {treatment.language.value} ({choice.title.language}){choice.why}."
    return choice._replace(why=why)


def variant_titles(
    office: Office, form: Form | None, acting: bool, our_language: str
) -> list[Title]:
    """Every title that fits the holders, and those that any rule set would give them."""
    fitting = [
        title
        for title in office.titles
        if title.text
        and title.acting == acting
        and (title.form not in GENDERS or title.form == form)
    ]
    if form in GENDERS and any(title.form is not Form.VARIANT for title in fitting):
        return fitting  # every rule set chooses among them
    ways = {treatment._replace(rule="") for treatment in office.kind.treatments.values()}
    return fitting + [choose_title(office, form, acting, way, our_language).title for way in ways]


def _best_forms(languages: Sequence[str], titles: list[Title], our_language: str) -> _Forms | None:
    """The forms of the first language that has any. Real titles go before dictionary words."""
    found = [
        forms for language in languages if (forms := _forms_in(language, titles, our_language))
    ]

    def is_guess(forms: _Forms) -> bool:
        ours = primary_language(our_language)
        return all(t.dictionary and primary_language(t.language) != ours for t in forms.values())

    return min(found, key=is_guess, default=None)


def _forms_in(language: str, titles: list[Title], our_language: str) -> _Forms:
    """One language's titles by form, romanized unless it is the agency's own language."""
    primary = primary_language(language)
    tags = {title.language for title in titles if primary_language(title.language) == primary}
    if not tags:
        return {}
    wanted = our_language if primary == primary_language(our_language) else f"{primary}-Latn"
    tag = min(tags, key=lambda tag: (tag != wanted, tag != language, tag))
    return {title.form: title for title in reversed(titles) if title.language == tag}


def _general(forms: _Forms) -> Choice:
    """The general title, such as Sovereign; in a language without one, the masculine."""
    if Form.GENERAL in forms:
        varies = any(gender in forms for gender in GENDERS)
        return Choice(forms[Form.GENERAL], ", as a general term for both genders" if varies else "")
    title = forms.get(Form.MASCULINE) or forms[Form.FEMININE]
    return Choice(title, ", which has no general term for it")


def _gendered(forms: _Forms, form: Form | None) -> Choice | None:
    """The holder's own form of the title. Several holders take the general or the only one."""
    if form in GENDERS and form in forms:
        return Choice(forms[form], ", in the holder's own form")
    if Form.GENERAL in forms:
        varies = len(forms) > 1
        doubt = Doubt.GENDER_UNKNOWN if varies and form is None else None
        return Choice(forms[Form.GENERAL], ", as a general term" if varies else "", doubt)
    if len(forms) == 1:
        return Choice(next(iter(forms.values())), ", in the only form that the office has")
    return None


def _nearest(titles: list[Title], office: Office, our_language: str) -> Title:
    """A title in the agency's language, else in an official language, else in any."""
    official = sorted(office.jurisdiction.languages, key=lambda tag: not _is_attested(tag, titles))
    languages = (our_language, *official, LEXICON_LANGUAGE, titles[0].language)
    return _general(
        next(filter(None, (_forms_in(tag, titles, our_language) for tag in languages)))
    ).title


def _is_attested(language: str, titles: list[Title]) -> bool:
    primary = primary_language(language)
    return any(primary_language(t.language) == primary and not t.dictionary for t in titles)


def _fallback(title: Title, treatment: Treatment, is_known: bool, office: Office) -> Choice:
    """Explain the title that stands in where the required language has none."""
    if treatment.language is Language.AS_FOUND:
        return Choice(title, f"The title is in {treatment.language.value} ({title.language}).")
    official = map(primary_language, office.jurisdiction.languages)
    if treatment.language is Language.AGENCY and primary_language(title.language) in official:
        why = "The agency's language has no equivalent, so the official title stands."
        return Choice(title, why, Doubt.DICTIONARY_WORD if title.dictionary else None)
    why = f"The title should be in {treatment.language.value}; one in {title.language} is used."
    return Choice(title, why, Doubt.NO_TERM if is_known else Doubt.LANGUAGE_UNKNOWN)
