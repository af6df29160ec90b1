"""Takes an official's heading (11.2.2.21) apart."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from officia.lexicon.index import Index, lc_index, word_list
from officia.model.findings import Finding
from officia.model.headings import AccessPoint, with_period
from officia.model.text import clean
from officia.naco import normalize
from officia.rules.dates.heading_dates import Span, heading_dates
from officia.rules.parse.faults import (
    LONGEST_HEADING,
    beyond_limits,
    faults_of,
    old_form,
    stray_mark,
)
from officia.rules.parse.levels import (
    SUBFIELD,
    cuts_of,
    first_level,
    well_spaced,
    without_period,
    without_strays,
)
from officia.rules.parse.marks import without_marks
from officia.rules.parse.recognizer import Recognizer
from officia.rules.parse.title_grammar import TitleGrammar
from officia.rules.parse.words import Words, names_a_see

# " : Voinovich)", however it is punctuated
_AFTER_YEARS = re.compile(
    r"(?P<joint>\s*(?:\)\s*(?=[:(]))?(?:[\s:;,(]|[-–.](?=\s*\w))*)"
    r"(?P<name>(?:[^()]|\([^()]*\))*)(?P<close>\)(?:[\s.,]*\))*)?(?:\s*\($)?"
)
# Governor (Acting). The qualifier may hold parentheses of its own.
_QUALIFIED = re.compile(r"([^(]*?)\s*\((.*)\)")
# The number of a meeting or a legislature: 3rd
_ORDINAL = re.compile(r"\d+(st|n?d|rd|th)\b(?! cent)")
# What may follow a title: ", issuing body.", "--Biography"
_ENDING = re.compile(r"(, [a-z][a-z ,]*)?[.,]*(\s*(?<![\d-])--.*)?$")
# Whatever may part a jurisdiction from a title, where the period is missing
_GAP = re.compile(r"[\s,:;/–—-]*\s|(?<=\))|[,:;]")
# Ohio. Governor (1991-1998 : Voinovich).
_USUAL = re.compile(
    r"(.+) \(([0-9]{3,4}(?:-(?:[0-9]{3,4})?)?) : ([^\W\d_][\w'.-]*(?: [\w'.-]+)*)\)([.,]?)"
)
# Sovereigns, etc.
_OLD_PLURAL = re.compile(r"\b(\w+?)s?,? etc\b\.?(?=,? ?\(?\d|$)")
# A digit, a bracket, or two qualifiers: more than the short cut can vouch for
_UNUSUAL = re.compile(r"[\d\[]|\(.*\(")
# A further word after a stop, where a name that lacks its parenthesis may have ended
_RUNS_ON = re.compile(r"[.,(] ?\w\w")
# "19x1 : Smith" and "? : Smith", as against a qualifier of the title itself
_MEANT_AS_YEARS = re.compile(r"\d|^\s*\??\s*:")
_WORDS_IN_A_TITLE = 8
_CACHED = 2**12


class ParsedHeading(NamedTuple):
    """A heading's parts. ``ending`` is what follows them: a period, a relator, a work's title.

    ``certain`` says that ``point.text`` is what was meant, whatever was wrong with the punctuation.
    """

    point: AccessPoint
    spans: tuple[Span, ...] = ()
    ending: str = ""
    certain: bool = True
    faults: tuple[Finding, ...] = ()

    @property
    def parts(self) -> dict[str, str | None]:
        """The parts by their public names. One that it lacks is None, as is an open end."""
        point, spans = self.point, self.spans
        return {
            "jurisdiction": point.body or None,
            "title": point.title or None,
            "start": (spans[0].start_text or "?") if spans else None,
            "end": (spans[-1].end_text or None) if spans else None,
            "name": point.name or None,
        }


class _CutAtYears(NamedTuple):
    """A heading as it reads if some years in it are those of a term.

    ``head`` is what stands before them, and ``joint`` what stands between them and the name.
    ``is_regular`` says that the punctuation is that of ``(years : name)`` or ``(years)``.
    """

    parsed: ParsedHeading
    head: str
    joint: str
    is_regular: bool


class HeadingParser:
    """Reads headings with the help of the lexicon and of any further ``titles``."""

    def __init__(self, index: Index, titles: Iterable[str] = ()) -> None:
        self.words = Words(index, titles)
        self._index = index
        self._offices = TitleGrammar(index, self.words)
        self._recognizer = Recognizer(index, self.words, self._offices)
        self._years = heading_dates()
        self._read_years = lru_cache(_CACHED)(self._years.years)
        self._sound_office = lru_cache(_CACHED)(self._office_if_sound)

    def parse(self, text: str) -> ParsedHeading | None:
        """The parts of a heading, or None if it is not an official's."""
        return self.parse_subfields([text])

    def parse_subfields(self, levels: Sequence[str], indicator: str = "") -> ParsedHeading | None:
        """The same for ``$a`` and each ``$b``. First indicator 1 says that ``$a`` is a place."""
        return self._usual(SUBFIELD.join(levels)) or self._leniently(levels, indicator)

    def _usual(self, text: str) -> ParsedHeading | None:
        """A short cut for the faultless ``Ohio. Governor (1991-1998 : Voinovich)``."""
        usual = _USUAL.fullmatch(text) if len(text) <= LONGEST_HEADING else None
        if not usual or not (office := self._sound_office(usual[1])):
            return None
        if usual[3].endswith("."):
            return None
        years, spans = self._read_years(usual[2])
        if spans[0].is_backwards or not unicodedata.is_normalized("NFC", usual[3]):
            return None
        return ParsedHeading(AccessPoint(*office, years, usual[3]), spans, usual[4])

    def _office_if_sound(self, head: str) -> tuple[str, str] | None:
        """The jurisdiction and the known title before the years, if both are written rightly."""
        found = head.replace(SUBFIELD, " ")
        if clean(found) != found or not found.isprintable() or _UNUSUAL.search(found):
            return None
        # Some marks count as stray only before years.
        _, fault = self._mended(f"{head} (1")
        if fault:
            return None
        body, title, certain = self._body_and_title(head)
        office = AccessPoint(well_spaced(body), title)
        is_sound = certain and body and office.text == found and self.words.is_title(title)
        return (office.body, title) if is_sound else None

    def _leniently(self, levels: Sequence[str], indicator: str) -> ParsedHeading | None:
        """The parts of a heading that may be wrongly punctuated, and what is wrong with it."""
        found = " ".join([level.strip() for level in levels])
        if refusal := beyond_limits(found):
            return ParsedHeading(AccessPoint(""), certain=False, faults=(refusal,))
        # For speed: most other corporate headings end here.
        if not ("(" in found or ":" in found or self.words.may_hold_title(found)):
            return None
        text = SUBFIELD.join([" ".join(clean(level).split()) for level in levels])
        text, mended = self._mended(text)
        parsed = self._with_years(text, indicator) or self._without_years(text, indicator)
        if parsed is None:
            return None
        point = parsed.point._replace(body=well_spaced(parsed.point.body))
        faults = tuple(faults_of(unicodedata.normalize("NFC", found), point, parsed.spans))
        if mended:
            faults = (mended, *(fault for fault in faults if fault.code != mended.code))
        return parsed._replace(point=point, faults=faults)

    def _mended(self, text: str) -> tuple[str, Finding | None]:
        """The text without stray marks and without ``etc.`` after a title, and the error if any."""
        bare = without_marks(text)
        old = _OLD_PLURAL.search(bare) if " etc" in bare else None
        if old and self.words.is_title(old[1]):
            return bare[: old.end(1)] + bare[old.end() :], old_form()
        return bare, stray_mark() if bare != text else None

    def _with_years(self, text: str, indicator: str) -> ParsedHeading | None:
        """The first years that follow a title; failing that, years and a name with no title."""
        untitled = None
        for years in self._years.find(text):
            if not (candidate := self._candidate(text, years)):
                continue
            if self._is_official(candidate):
                return candidate.parsed
            untitled = untitled or self._untitled(candidate, indicator)
        return untitled

    def _candidate(self, text: str, years: re.Match[str]) -> _CutAtYears | None:
        """The text cut around these years. None if they are only a part of some name."""
        before = text[: years.start()]
        after = _AFTER_YEARS.match(text, years.end())
        assert after is not None
        joint = after["joint"]
        is_opened = before.rstrip().endswith(("(", "["))
        is_joined = ":" in joint or "(" in joint
        if not is_joined and (not is_opened or ":" in after["name"]):
            return None
        head = before.rstrip(" ([," + SUBFIELD)
        body, title, certain = self._body_and_title(head)
        name, ending = _name_and_ending(after, text)
        spelt, spans = self._read_years(years[0])
        if not after["close"] and _RUNS_ON.search(name):
            certain = False
        parsed = ParsedHeading(AccessPoint(body, title, spelt, name), spans, ending, certain)
        return _CutAtYears(parsed, head, joint, is_regular=is_opened and (":" in joint or not name))

    def _is_official(self, candidate: _CutAtYears) -> bool:
        if self._ends_in_a_see(candidate):
            return False
        point = candidate.parsed.point
        return self._recognizer.is_official(point, candidate.is_regular, candidate.joint)

    def _ends_in_a_see(self, candidate: _CutAtYears) -> bool:
        """Whether ``Diocese of London``, say, stands where the title should."""
        point = candidate.parsed.point
        if not (candidate.is_regular and point.body):
            return False
        return names_a_see(point.title) and not self.words.is_title(point.title)

    def _untitled(self, candidate: _CutAtYears, indicator: str) -> ParsedHeading | None:
        """The heading of an official whose title was left out, if it is one."""
        parsed = candidate.parsed._replace(certain=False)
        point = parsed.point
        if self._ends_in_a_see(candidate) and self._recognizer.may_be_a_holder(point.name):
            see = point._replace(body=without_period(candidate.head), title="")
            return parsed._replace(point=see)
        if point.title or not candidate.is_regular:
            return None
        return parsed if self._recognizer.lacks_title(point, candidate.head, indicator) else None

    def _body_and_title(self, head: str) -> tuple[str, str, bool]:
        """What stands before the years, cut in two; and whether that is certain."""
        whole = without_period(without_strays(head))
        body, title = self._cut_before_title(whole)
        if without_strays(head) == head:
            return body, title, True
        # A parenthesis has no partner, but the lexicon may know where it belongs.
        established = self.words.lc_name_of(body)
        if normalize(body) and normalize(established) == normalize(body):
            return established, title, True
        return body, title, head.startswith(with_period(body)) and self.words.is_title(title)

    def _cut_before_title(self, head: str) -> tuple[str, str]:
        """Cut before a known title, else at the last period, else where a period is missing."""
        cuts = [cut for cut in cuts_of(head) if cut.before and cut.after]
        for cut in cuts:
            if self.words.is_title(cut.after):
                return cut.before, cut.after
        if firm := [cut for cut in cuts if cut.firm]:
            return firm[-1].before, firm[-1].after
        if cuts and not self.words.is_place(head):
            return cuts[-1].before, cuts[-1].after
        if self.words.is_title(head):
            return "", head
        return next(self._run_together(head), (head, ""))

    def _run_together(self, head: str) -> Iterator[tuple[str, str]]:
        """``Ohio Governor``: a known place and a title, else the longest known title."""
        if self.words.is_place(head):
            return
        gaps = list(_GAP.finditer(head))[-_WORDS_IN_A_TITLE:]
        pairs = [(head[: gap.start()], head[gap.end() :].lstrip()) for gap in gaps]
        for body, title in reversed(pairs):
            if self.words.is_place(body) and self.words.is_like_title(title):
                yield body, title
        yield from (pair for pair in pairs if pair[0] and self.words.is_title(pair[1]))

    def _without_years(self, text: str, indicator: str) -> ParsedHeading | None:
        """An office as a whole: the first level that is a title."""
        if not self.words.may_hold_title(text):
            return None
        whole = without_strays(text)
        for cut in cuts_of(whole):
            title = without_period(_ENDING.sub("", first_level(cut.after), count=1))
            ending = cut.after[len(title) :]
            if not cut.before or SUBFIELD in ending:
                continue
            if point := self._office(cut.before, title):
                return self._unless_unit(point, ending, certain=text.startswith(cut.before))
        return None if indicator == "2" else self._without_a_period(whole)

    def _unless_unit(self, point: AccessPoint, ending: str, certain: bool) -> ParsedHeading | None:
        """The office's heading, unless it goes on to name a body under that office."""
        if point.years:  # which could not be read
            return ParsedHeading(point, ending=ending, certain=False)
        if self._offices.has_unit(point.title, ending):
            return None
        return ParsedHeading(point, ending=ending, certain=certain)

    def _without_a_period(self, text: str) -> ParsedHeading | None:
        """An office whose jurisdiction and title stand in one level."""
        if first_level(text) != text:
            return None
        head = without_period(text)
        for body, title in self._run_together(head):
            if self._is_run_together(body, title):
                return ParsedHeading(AccessPoint(body, title), ending=text[len(head) :])
        return None

    def _is_run_together(self, body: str, title: str) -> bool:
        """``Ohio Governor``, but not ``Hudson Bay`` or ``Virginia Governors``."""
        key = normalize(title)
        if key in word_list("doubtful-titles") or key in word_list("collective-words"):
            return False
        return self.words.is_place(body) and self.words.is_title(title)

    def _office(self, body: str, title: str) -> AccessPoint | None:
        """The office with this title. A qualifier may be part of it, or a malformed holder."""
        qualified = _QUALIFIED.fullmatch(title)
        bare, qualifier = qualified.groups() if qualified else (title, "")
        if not self._offices.is_office(body, bare) or _ORDINAL.match(qualifier):
            return None
        if self.words.is_title(bare) and _MEANT_AS_YEARS.search(qualifier):
            years, _, name = qualifier.partition(":")
            # A space keeps empty years from counting as none.
            return AccessPoint(body, bare, years.strip() or " ", name.strip())
        if self._has_name_without_years(title, bare, qualifier):
            return AccessPoint(body, bare, "?", qualifier)
        district, colon, _ = qualifier.partition(":")
        if colon and not self.words.is_place(district):
            return None
        return AccessPoint(body, title)

    def _has_name_without_years(self, title: str, bare: str, qualifier: str) -> bool:
        """``Governor (Voinovich)``, where the qualifier is no part of the title."""
        if not self._recognizer.may_be_a_holder(qualifier):
            return False
        return self._index.takes_a_name(bare) and not self.words.is_title(title)


def _name_and_ending(after: re.Match[str], text: str) -> tuple[str, str]:
    """The name after the years, and the rest. With no parenthesis, a period ends the name."""
    name = after["name"].strip(" :;" + SUBFIELD)
    ending = text[after.end() :]
    if after["close"]:
        return name, ending
    bare = without_period(name)
    return bare.rstrip("]"), name[len(bare) :] + ending


@lru_cache(maxsize=4)
def parser_for(titles: frozenset[str]) -> HeadingParser:
    """The parser, made once in each process."""
    return HeadingParser(lc_index(), titles)
