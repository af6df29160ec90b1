"""The pages' own words in one language, from the catalogues in ``translations/``."""

from dataclasses import dataclass
from functools import cache
from gettext import NullTranslations
from io import BytesIO
from pathlib import Path

from babel import Locale
from babel.messages.mofile import write_mo
from babel.messages.pofile import read_po
from babel.numbers import format_decimal
from babel.support import Translations

from officia.model.dates import Date, Undated
from officia.model.own_languages import MESSAGE_LANGUAGE
from officia.model.settings import Settings
from officia.model.text import primary_language
from officia.rdf.ontology import LABEL_TRANSLATIONS
from officia.rules.dates.spelling import spelling_of, spelt

PAGE_TRANSLATIONS = Path(__file__).parent / "translations"


def translatable(text: str) -> str:
    """Marks an English text for the catalogues. A template translates it where it is shown."""
    return text


@dataclass(frozen=True, slots=True)
class PageWords:
    """``language`` is the one that the words are really in: English, where no catalogue exists."""

    language: str
    translations: NullTranslations

    @property
    def is_translated(self) -> bool:
        """Whether these are not the words that the templates have."""
        return self.language != MESSAGE_LANGUAGE

    def date(self, date: Date | Undated | None) -> str:
        """``1975 November 22``, as cataloguers write it."""
        if not isinstance(date, Date):
            return "?"
        return spelt(date, spelling_of(Settings(language=self.language)))

    def number(self, number: int) -> str:
        """``1,200``, ``1.200``."""
        return format_decimal(number, locale=self.language)

    def language_name(self, tag: str) -> str:
        """``Japanese (romanized)`` for ``ja-Latn``."""
        return _language_name(tag, self.language, self.translations.gettext("romanized"))


@cache
def page_words(language: str) -> PageWords:
    """The words for readers of a language: the pages' own, and the ontology's labels."""
    primary = primary_language(language)
    if not (PAGE_TRANSLATIONS / f"{primary}.po").is_file():
        return PageWords(MESSAGE_LANGUAGE, NullTranslations())
    translations = _compiled(LABEL_TRANSLATIONS / f"{primary}.po")
    translations.merge(_compiled(PAGE_TRANSLATIONS / f"{primary}.po"))
    return PageWords(primary, translations)


def own_name_of(language: str) -> str:
    """``Français``: what its readers call a language, for the switch."""
    from babel.localedata import exists

    primary = primary_language(language)
    name = _language_name(language, primary if exists(primary) else MESSAGE_LANGUAGE, "Latn")
    return with_capital(name)


def with_capital(text: str) -> str:
    """Only the first letter changes: ``chef d'État`` keeps its second capital."""
    return text[:1].upper() + text[1:]


def _compiled(file: Path) -> Translations:
    """A catalogue is compiled as it is read, so that no binary copy can fall behind it."""
    if not file.is_file():
        return Translations()
    compiled = BytesIO()
    with file.open("rb") as stream:
        write_mo(compiled, read_po(stream))
    return Translations(BytesIO(compiled.getvalue()))


@cache
def _language_name(tag: str, in_language: str, romanized: str) -> str:
    locale = Locale(in_language)
    language, *subtags = tag.split("-")
    names = {**locale.territories, **locale.scripts, "Latn": romanized}
    qualifier = ", ".join(names.get(subtag, subtag) for subtag in subtags)
    name = str(locale.languages.get(language, language))
    return f"{name} ({qualifier})" if qualifier else name
