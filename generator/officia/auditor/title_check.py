"""Whether a title is the one that the rule set asks for."""

from functools import cache

from officia.auditor.verdicts import Verdict
from officia.lexicon.index import index_of, wording_of
from officia.model.facts import GENDERS, Form, Office, Title
from officia.model.findings import error, warning
from officia.model.headings import AccessPoint
from officia.model.kinds import Language
from officia.model.own_languages import LEXICON_LANGUAGE
from officia.model.settings import Settings
from officia.model.text import primary_language
from officia.naco import normalize
from officia.resolve.offices import ResolvedTitle
from officia.rules.officials.title_choice import Choice, Doubt, choose_title

_GOVERNORS = ("governor", "governor-general", "lieutenant-governor")
_NO_BASIS = (Doubt.NO_TERM, Doubt.LANGUAGE_UNKNOWN)
_UNCONFIRMED = "That is a dictionary word: confirm that it is the official one."


class TitleCheck:
    """Asks the rules for the title of each office. Only a certain difference is an error."""

    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._index = index_of(settings.language)
        self._and = f" {wording_of(settings.language).and_} "
        self._choices = cache(self._choose)

    def check(self, verdict: Verdict, resolved: ResolvedTitle) -> None:
        """Add a finding if the title is not one that a build would give."""
        point = verdict.point
        choices = self._choices(resolved, bool(point.name), self._and in point.name)
        if _is_acceptable(point.title, choices):
            return
        texts = list(dict.fromkeys(choice.title.text for choice in choices))
        corrected = _corrected(point, choices)
        rules = self._settings.rules
        rule = resolved.office.kind.treatments[rules].rule
        message = f"Under {rules} the title is {' or '.join(texts)}, not {point.title}."
        if normalize(point.title) in map(normalize, texts):
            # Capitals are ours to correct. Accents and punctuation may be the office's own.
            if corrected and _is_slip(point.title, corrected.title, resolved.office):
                verdict.add(warning("title-form", message, "Change it.", rule=rule), corrected)
        elif proviso := self._proviso(point, resolved, choices):
            verdict.add(warning("title-doubtful", message, proviso, rule=rule))
        else:
            fix = choices[0].why if corrected else "Take the one that fits the holder."
            verdict.add(error("title-forbidden", message, fix, rule=rule), corrected)

    def _choose(self, resolved: ResolvedTitle, is_incumbent: bool, is_joint: bool) -> list[Choice]:
        """The title for each form that the holders may have."""
        treatment = resolved.office.kind.treatments[self._settings.rules]

        def choice(form: Form | None) -> Choice:
            our_language = self._settings.language
            return choose_title(resolved.office, form, resolved.acting, treatment, our_language)

        if not is_incumbent:
            return [choice(Form.GENERAL)]
        if is_joint and resolved.form:
            return [choice(Form.GENERAL), choice(resolved.form)]
        if is_joint:
            return [choice(Form.GENERAL)]
        first = choice(resolved.form)
        return list(map(choice, GENDERS)) if first.doubt is Doubt.GENDER_UNKNOWN else [first]

    def _proviso(self, point: AccessPoint, resolved: ResolvedTitle, choices: list[Choice]) -> str:
        """Why the title as found may be right after all, or nothing.

        Only two differences can be certain errors: the wrong language and the wrong gender.
        """
        if any(choice.doubt for choice in choices):
            return _UNCONFIRMED
        office = resolved.office
        wanted = choices[0].title
        found = self._titles_spelt(point.title, office)
        languages = {primary_language(title.language) for title in found}
        is_translated = primary_language(wanted.language) not in languages
        is_gendered = any(title.form in GENDERS for title in (*found, wanted))
        if resolved.acting or not found or not (is_translated or is_gendered):
            return "Change it, unless this is the wording that the office itself uses."
        if office.kind.treatments[self._settings.rules].language is Language.GOVERNING_POWER:
            return "Change it, unless it is established in this language, as many of LC's are."
        if is_translated:
            return self._proviso_on_language(point.body, office, languages)
        return self._proviso_on_gender(point.body, office, found)

    def _titles_spelt(self, text: str, office: Office) -> list[Title]:
        """The office's and the dictionary's titles that are this text, in whatever language."""
        type = self._index.lexicon.types.get(office.type)
        titles = [*office.titles, *type.titles] if type else office.titles
        return [title for title in titles if normalize(title.text) == normalize(text)]

    def _proviso_on_language(self, body: str, office: Office, languages: set[str]) -> str:
        """A governor with a foreign title may have been a colonial power's."""
        is_foreign = primary_language(self._settings.language) not in languages
        is_province = self._index.surrounding(body) is not None
        if is_foreign and office.type in _GOVERNORS and not is_province:
            return "Change it, unless a power of that language governed the place at the time."
        return ""

    def _proviso_on_gender(self, body: str, office: Office, found: list[Title]) -> str:
        """A feminine form that only the dictionary has may never have been used there."""
        if office.type in ("sovereign", ""):
            return ""
        attested = list(found)
        if known := self._index.jurisdiction(body):
            type = self._index.lexicon.types.get(office.type)
            attested += [t for each in known.offices if each.type is type for t in each.titles]
        if any(title.form == Form.FEMININE for title in attested):
            return ""
        return "Change it, if the title varied with the holder's gender."


def _is_acceptable(title: str, choices: list[Choice]) -> bool:
    """Whether the rules give this title, or know too little of the office to object."""
    return any(choice.title.text == title or choice.doubt in _NO_BASIS for choice in choices)


def _is_slip(found: str, right: str, office: Office) -> bool:
    """Whether only capitals differ, or the English word stands for one with accents."""
    if found.casefold() == right.casefold():
        return True
    english = {title.text for title in office.titles if title.language == LEXICON_LANGUAGE}
    return found in english and right not in english


def _corrected(point: AccessPoint, choices: list[Choice]) -> AccessPoint | None:
    """The heading with the right title, if there is just one and no doubt about it."""
    texts = {choice.title.text for choice in choices}
    if len(texts) > 1 or any(choice.doubt for choice in choices):
        return None
    return point._replace(title=texts.pop())
