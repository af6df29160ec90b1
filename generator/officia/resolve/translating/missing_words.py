"""The words that a language lacks: the cataloguer's answers, and the doubt where there is none."""

import re

from officia.model.decisions import Decisions
from officia.model.findings import Finding, Place, warning
from officia.model.text import primary_language

# "Prussia" is not known in the language nl.
_DOUBT = re.compile(r' ?"[^"]*" is not known in the language [\w-]+\.')


class MissingWords:
    """Reports each word once, under a field of the values table such as ``jurisdiction@nl``."""

    def __init__(self, language: str, decisions: Decisions, findings: list[Finding]) -> None:
        self._language = language
        self._decisions = decisions
        self._findings = findings
        self._reported: set[tuple[str, str]] = set()

    def answer(self, field: str, word: str) -> str:
        """What the values table has for a word. ``ok`` says that it stands as it is."""
        for tag in (self._language, primary_language(self._language)):
            if line := self._decisions.on(f"{field}@{tag}", word):
                return (line.guess or word) if line.accepts else line.means
        return ""

    def doubt(self, field: str, word: str, place: Place, guess: str = "") -> str:
        """Report a word that has no answer. Returns the sentence that marks what rests on it."""
        fix = "Headings with it are provisional. Give it in the table that officia review writes."
        return self._report(word, fix, place, f"{field}@{self._language}", guess)

    def doubt_on_wording(self, word: str, place: Place) -> str:
        """The same for a word in a date, which only the lexicon can give."""
        fix = "Headings with it are provisional. Add it to the language's file in the lexicon."
        return self._report(word, fix, place)

    def _report(self, word: str, fix: str, place: Place, field: str = "", guess: str = "") -> str:
        cited = word.replace('"', "'")
        message = f'"{cited}" is not known in the language {self._language}.'
        if (field, word) not in self._reported:
            self._reported.add((field, word))
            found = warning("word-missing", message, fix, place)
            self._findings.append(found.about(field, word, guess or word) if field else found)
        return message


def without_missing_words(doubt: str) -> str:
    """A stored doubt, less what an earlier run found to be missing in some language."""
    return _DOUBT.sub("", doubt).strip() if doubt else ""


def joined_doubts(*doubts: str) -> str:
    """Several sentences as one doubt, each once."""
    return " ".join(dict.fromkeys(filter(None, doubts)))
