"""The forms in which labels, names and links are looked up, and a sieve made of them."""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from officia.model.links import identifier_iri
from officia.naco import normalize, one_spelling
from officia.read.marc.record import Subfield

LINK_CODES = ("0", "1")

_YEAR = re.compile(r"\d{3,4}")


def label_key(text: str) -> str:
    """A heading, whatever its dash, its closing punctuation and its conversion from MARC-8."""
    return one_spelling(text).replace("–", "-").rstrip(".,;: ")


@lru_cache(maxsize=2**12)
def link_key(link: str) -> str:
    """A ``$0`` or ``$1``, whether it is a number, a page or an IRI.

    >>> link_key("(DLC)n  79021164") == link_key("https://id.loc.gov/authorities/names/n79021164.")
    True
    """
    return identifier_iri(link.strip().rstrip(".")).replace("https://", "http://", 1)


def name_key(name: Sequence[Subfield]) -> str:
    """A personal name with all its additions but the dates, in comparison form."""
    return normalize(" ".join([text for code, text in name if code != "d"]))


def dates_in(name: Sequence[Subfield]) -> str:
    """``$d`` of a personal name, without the punctuation after it."""
    return label_key(" ".join([text for code, text in name if code == "d"]))


def years_in(dates: str) -> list[int]:
    """The years of ``1913 December 18-1992``."""
    return [int(year) for year in _YEAR.findall(dates)]


def clues_to(entry: str, dates: str) -> list[str]:
    """What a name shares with any that is like it: ``$a``, or an end of it and the first year.

    >>> clues_to("Brandt, Willy,", "1913-")
    ['BRANDT WILLY', 'BRANDT 1913', 'WILLY 1913']
    """
    name = normalize(entry)
    year = _YEAR.search(dates)
    if not (year and name):
        return [name]
    words = name.split()
    return [name, f"{words[0]} {year[0]}", f"{words[-1]} {year[0]}"]


class Sieve(NamedTuple):
    """Tells a scan which fields may concern the known facts, besides those of officials.

    It keeps the other names of a large catalogue out of the spool and the report.
    """

    base: str
    outside_links: frozenset[str]
    labels: frozenset[str]
    clues: frozenset[str]

    def knows_a_link(self, subfields: Iterable[Subfield]) -> bool:
        """Whether a field has a link that is the vocabulary's own, or one that it gives."""
        for code, text in subfields:
            if code in LINK_CODES:
                key = link_key(text)
                if key in self.outside_links or key.startswith(self.base):
                    return True
        return False
