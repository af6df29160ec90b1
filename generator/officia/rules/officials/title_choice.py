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
    usable = [title for title in _known_titles(office, acting) if title.form is not Form.VARIANT]
    titles = _for_gender(usable, form)
    if not titles:
        why = "No title is known for the holder's gender, so that of the other gender is used."
        return Choice(_nearest(usable, office, our_language), why, Doubt.NO_TERM)

    required = required_languages(treatment.language, office.jurisdiction, our_language)
    forms = _best_forms(required, titles, our_language)
    if not forms:
        return _fallback(_nearest(titles, office, our_language), treatment, bool(required), office)

    choice = _gendered(forms, form) if treatment.gendered else _general(forms)
    if choice is None:
        why = "The official language has no general term, so the agency's language gives one."
        doubt = Doubt.GENDER_UNKNOWN if form is None else None
        return Choice(_nearest(titles, office, our_language), why, doubt)

    if choice.title.dictionary:
        if treatment.language is Language.AS_FOUND:
            # Nobody found this word anywhere: it is only a translation.
            nearest = _nearest(titles, office, our_language)
            return _fallback(nearest, treatment, bool(required), office)
        if treatment.language is not Language.AGENCY:
            choice = choice._replace(doubt=choice.doubt or Doubt.DICTIONARY_WORD)
    why = f"The title is in {treatment.language.value} ({choice.title.language}){choice.why}."
    return choice._replace(why=why)


def variant_titles(
    office: Office, form: Form | None, acting: bool, our_language: str
) -> list[Title]:
    """Every title that fits the holders, and those that any rule set would give them."""
    forms = (Form.GENERAL, Form.VARIANT, form)
    fitting = [title for title in _known_titles(office, acting) if title.form in forms]
    if form in GENDERS and any(title.form is not Form.VARIANT for title in fitting):
        return fitting  # every rule set chooses among them
    ways = {treatment._replace(rule="") for treatment in office.kind.treatments.values()}
    return fitting + [choose_title(office, form, acting, way, our_language).title for way in ways]


def _known_titles(office: Office, acting: bool) -> list[Title]:
    """The titles of the office's acting holders, or else of its regular ones."""
    return [title for title in office.titles if title.text and title.acting == acting]


def _for_gender(titles: list[Title], form: Form | None) -> list[Title]:
    """The titles less those of the other gender. Where the gender is not known, all of them."""
    if form not in GENDERS:
        return titles
    return [title for title in titles if title.form in (form, Form.GENERAL)]


def _best_forms(languages: Sequence[str], titles: list[Title], our_language: str) -> _Forms | None:
    """The forms of the first language that has any. Real titles go before dictionary words."""
    ours = primary_language(our_language)

    def is_guess(forms: _Forms) -> bool:
        return all(t.dictionary and primary_language(t.language) != ours for t in forms.values())

    by_language = [_forms_in(language, titles, our_language) for language in languages]
    return min(filter(None, by_language), key=is_guess, default=None)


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
    for language in (our_language, *official, LEXICON_LANGUAGE):
        if forms := _forms_in(language, titles, our_language):
            return _general(forms).title
    return _general(_forms_in(titles[0].language, titles, our_language)).title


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
