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
from officia.rules.dates.grammar import Span, date_grammar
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
from officia.rules.parse.title_grammar import TitleGrammar
from officia.rules.parse.words import Words, ends_in_initialism, names_a_body, names_a_see

_AFTER_YEARS = re.compile(
    r"(?P<joint>\s*(?:\)\s*(?=[:(]))?(?:[\s:;,(]|[-–.](?=\s*\w))*)"
    r"(?P<name>(?:[^()]|\([^()]*\))*)(?P<close>\)(?:[\s.,]*\))*)?(?:\s*\($)?"
)
_QUALIFIED = re.compile(r"([^(]*?)\s*\((.*)\)")
_ORDINAL = re.compile(r"\d+(st|n?d|rd|th)\b(?! cent)")
_ENDING = re.compile(r"(, [a-z][a-z ,]*)?[.,]*(\s*(?<![\d-])--.*)?$")
_GAP = re.compile(r"[\s,:;/–—-]*\s|(?<=\))|[,:;]")
_USUAL = re.compile(
    r"(.+) \(([0-9]{3,4}(?:-(?:[0-9]{3,4})?)?) : ([^\W\d_][\w'.-]*(?: [\w'.-]+)*)\)([.,]?)"
)
_OLD_PLURAL = re.compile(r"\b(\w+?)s?,? etc\b\.?(?=,? ?\(?\d|$)")
_NUMBERED = re.compile(r" [IVX]+$")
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


class HeadingParser:
    """Reads headings with the help of the lexicon and of any further ``titles``."""

    def __init__(self, index: Index, titles: Iterable[str] = ()) -> None:
        self.words = Words(index, titles)
        self._index = index
        self._offices = TitleGrammar(index, self.words)
        self._nearest_title = lru_cache(_CACHED)(index.nearest_title)
        self._years = date_grammar()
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
        if clean(found) != found or not found.isprintable() or re.search(r"[\d\[]|\(.*\(", found):
            return None
        if self._mended(f"{head} (1")[1]:
            return None
        body, title, certain = self._body_and_title(head)
        office = AccessPoint(well_spaced(body), title)
        is_sound = certain and body and office.text == found and self.words.is_title(title)
        return (office.body, title) if is_sound else None

    def _leniently(self, levels: Sequence[str], indicator: str) -> ParsedHeading | None:
        found = " ".join([level.strip() for level in levels])
        if refusal := beyond_limits(found):
            return ParsedHeading(AccessPoint(""), certain=False, faults=(refusal,))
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
            before, after = text[: years.start()], _AFTER_YEARS.match(text, years.end())
            assert after is not None
            opened = before.rstrip().endswith(("(", "["))
            is_joined = re.search("[:(]", after["joint"])
            if not is_joined and (not opened or ":" in after["name"]):
                continue
            head = before.rstrip(" ([," + SUBFIELD)
            body, title, certain = self._body_and_title(head)
            name, ending = _name_and_ending(after, text)
            spelt, spans = self._read_years(years[0])
            point = AccessPoint(body, title, spelt, name)
            certain &= bool(after["close"]) or not re.search(r"[.,(] ?\w\w", name)
            parsed = ParsedHeading(point, spans, ending, certain)
            regular = opened and (":" in after["joint"] or not name)
            if regular and body and names_a_see(title) and not self.words.is_title(title):
                if _is_brief_name(name) and not self.words.is_place(name):
                    see = point._replace(body=without_period(head), title="")
                    untitled = untitled or ParsedHeading(see, spans, ending, certain=False)
            elif self._is_official(point, regular, after["joint"]):
                return parsed
            if regular and not title and self._lacks_title(point, head, indicator):
                untitled = untitled or parsed._replace(certain=False)
        return untitled

    def _is_official(self, point: AccessPoint, regular: bool, joint: str) -> bool:
        """Whether the parts are an official's. An unknown title needs regular years and a name."""
        if point.name and not (joint and re.search(r"[^\W\d_]", point.name)):
            return False
        if self.words.is_title(point.title):
            if point.name:
                return bool(point.body or regular)
            return bool(point.body) and self._offices.is_office(point.body, point.title)
        if not (regular and point.body and point.title):
            return False
        if "," in point.name and self.words.is_place(point.name.rpartition(",")[2]):
            return False
        if self._offices.is_office(point.body, point.title):
            return True
        if self.words.is_like_title(point.title):
            if self._offices.is_ruling_body(point.title):
                return True
            is_meeting = point.years.isdigit() or self.words.is_place(point.name)
            return bool(point.name) and not is_meeting
        is_body = names_a_body(point.title) and not self.words.is_title(point.title.split()[-1])
        if is_body or self.words.is_place(point.name) or not _is_brief_name(point.name):
            return False
        if not point.years.isdigit() or _NUMBERED.search(point.name):
            return True
        # One year and a word are a meeting's date and place, unless a title is misspelt.
        return self.words.is_place(point.body) and bool(self._nearest_title(point.title))

    def _lacks_title(self, point: AccessPoint, head: str, indicator: str) -> bool:
        if indicator == "2" or not _is_brief_name(point.name):
            return False
        if self.words.is_place(point.body):
            return True
        looks_like_a_place = indicator == "1" or head.endswith((".", ")"))
        return looks_like_a_place and not self.words.is_body(point.body)

    def _body_and_title(self, head: str) -> tuple[str, str, bool]:
        """What stands before the years, cut in two; and whether that is certain."""
        whole = without_period(without_strays(head))
        body, title = self._cut_before_title(whole)
        if without_strays(head) == head:
            return body, title, True
        if normalize(established := self.words.place_named(body)) == normalize(body) != "":
            return established, title, True
        return body, title, head.startswith(with_period(body)) and self.words.is_title(title)

    def _cut_before_title(self, head: str) -> tuple[str, str]:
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
            level = first_level(cut.after)
            title = without_period(_ENDING.sub("", level, count=1))
            ending = cut.after[len(title) :]
            if cut.before and SUBFIELD not in ending and (point := self._office(cut.before, title)):
                if not point.years and self._offices.has_unit(title, ending):
                    return None
                certain = text.startswith(cut.before) and not point.years
                return ParsedHeading(point, ending=ending, certain=certain)
        if indicator != "2" and first_level(whole) == whole:
            head = without_period(whole)
            for body, title in self._run_together(head):
                if self._is_run_together(body, title):
                    return ParsedHeading(AccessPoint(body, title), ending=whole[len(head) :])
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
        if self.words.is_title(bare) and re.search(r"\d|^\s*\??\s*:", qualifier):
            years, _, name = qualifier.partition(":")
            return AccessPoint(body, bare, years.strip() or " ", name.strip())
        is_name = _is_brief_name(qualifier) and not self.words.is_place(qualifier)
        if is_name and self._index.takes_a_name(bare) and not self.words.is_title(title):
            return AccessPoint(body, bare, "?", qualifier)
        is_district = self.words.is_place(qualifier.partition(":")[0])
        return None if ":" in qualifier and not is_district else AccessPoint(body, title)


def _is_brief_name(name: str) -> bool:
    """Whether it could be a holder's name, and is no meeting's place or kind of ship."""
    if not name or "," in name or ":" in name:
        return False
    return not (names_a_body(name) or ends_in_initialism(name.rstrip(".")))


def _name_and_ending(after: re.Match[str], text: str) -> tuple[str, str]:
    name, ending = after["name"].strip(" :;" + SUBFIELD), text[after.end() :]
    if after["close"]:
        return name, ending
    bare = without_period(name)
    return bare.rstrip("]"), name[len(bare) :] + ending


@lru_cache(maxsize=4)
def parser_for(titles: frozenset[str]) -> HeadingParser:
    """The parser, made once in each process."""
    return HeadingParser(lc_index(), titles)
