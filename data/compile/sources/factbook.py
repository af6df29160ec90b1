"""The editions of the CIA's World Factbook, which give a holder's start and never the end."""

import re
from calendar import month_name
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from data.compile.model import Claim, Extent, Role
from data.compile.sources.folder import SourceFolder
from data.compile.sources.titles import gender_in, is_acting, without_title
from data.compile.spans import LAST_YEAR, OPEN, UNKNOWN, Span, is_iso, year

SOURCE = "Factbook"
_ROLES = {"chief of state": Role.STATE, "head of government": Role.GOVERNMENT}
_MONTHS = {name: number for number, name in enumerate(month_name) if name}
# "(since 21 May 1998", "(since NA May 1998" or "(since 1998"
_SINCE = re.compile(r"\(since (?:(\d\d?) |NA )?(?:([A-Z][a-z]+) )?(\d{4})")
_CAPITALS = re.compile(r"[A-ZÀ-Þ]{2}")
_NOT_ONE_NAME = re.compile(r"vacant| and | - |,(?! Jr)|\d")
_NUMERAL = re.compile(r"[IVX]+")


@dataclass(frozen=True, slots=True, order=True)
class _Entry:
    since: str
    last_edition: int
    name: str
    text: str


def claims(folder: SourceFolder) -> Iterator[Claim]:
    offices: defaultdict[tuple[str, Role], list[_Entry]] = defaultdict(list)
    for place, roles, text, last_edition in _wordings(folder):
        entry = _entry(text, last_edition)
        for phrase, role in _ROLES.items():
            if entry and phrase in roles:
                offices[place, role].append(entry)
    for (place, role), entries in offices.items():
        for entry in sorted(set(entries)):
            yield _claim(place, role, entry, _end(entry, entries))


def _wordings(folder: SourceFolder) -> Iterator[tuple[str, str, str, int]]:
    """Each wording's state, role, text and last edition."""
    codes = {}
    for row in folder.rows("world/factbook-executive.csv"):
        codes[row["gec"]] = row["iso2"]
        yield row["iso2"], "chief of state", row["chief_of_state"], LAST_YEAR + 1
        yield row["iso2"], "head of government", row["head_of_government"], LAST_YEAR + 1
    for row in folder.rows("world/factbook-history.csv"):
        edition = min(int(year(row["last_snapshot"])), LAST_YEAR)
        yield codes.get(row["gec"], row["iso3"]), row["role"], row["text"], edition
    for row in folder.rows("world/factbook-1990-2017.csv"):
        place = row["iso2"]
        if row["name"] == "Yemen Arab Republic":  # it has the code of the united Yemen
            place = row["name"]
        yield place, row["role"], row["text"], int(row["last_edition"])


def _entry(text: str, last_edition: int) -> _Entry | None:
    since = _SINCE.search(text)
    if not since:
        return None
    day, month, start = since.groups()
    if month in _MONTHS:
        start += f"-{_MONTHS[month]:02}"
        if day:
            start += f"-{int(day):02}"
    before = re.sub(r"\(.*?\)|\".*?\"", "", text[: since.start()]).partition(";")[0]
    name = without_title(before).strip(" ,")
    is_one_name = _CAPITALS.search(name) and not _NOT_ONE_NAME.search(name)
    if not is_iso(start) or not is_one_name:
        return None
    return _Entry(start, last_edition, name, before)


def _end(entry: _Entry, entries: list[_Entry]) -> str:
    """The next holder's start, where no edition between the two is missing."""
    same_term = [other for other in entries if other.since == entry.since]
    last_edition = max(other.last_edition for other in same_term)
    if last_edition > LAST_YEAR:
        return OPEN
    later = [
        other.since
        for other in entries
        if other.since > entry.since and other.last_edition > last_edition
    ]
    if later and int(year(min(later))) <= last_edition + 1:
        return min(later)
    return UNKNOWN


def _claim(place: str, role: Role, entry: _Entry, end: str) -> Claim:
    words = [_in_lower_case(word) for word in entry.name.split()]
    surname = [
        word for word, printed in zip(words, entry.name.split(), strict=True) if word != printed
    ]
    return Claim(
        SOURCE,
        place,
        role,
        " ".join(words),
        Span(entry.since, end),
        Extent.START,
        surname=" ".join(surname),
        acting=is_acting(entry.text),
        gender=gender_in(entry.text),
        last_seen=str(entry.last_edition - 1),  # an edition has the facts of its January
    )


def _in_lower_case(word: str) -> str:
    """``al-MALIKI`` is ``al-Maliki``. Numerals and initials stay."""
    if _NUMERAL.fullmatch(word):
        return word
    return re.sub(r"[A-ZÀ-Þ]{2,}", lambda capitals: capitals[0].capitalize(), word)
