"""The search index, in pieces that ``assets/search.js`` loads as a query needs them.

The pieces are scripts, since a page that was opened from a disk may fetch nothing else.
"""

import json
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import lru_cache, partial
from itertools import pairwise

from officia.model.concepts import Label
from officia.model.headings import HeadingKind
from officia.naco import normalize
from officia.site.folder import Files
from officia.site.register import PERSON, WITHDRAWN, SiteEntry

RECORDS_PER_PIECE = 50
PIECE_WEIGHT = 10_000
"""About how many numbers a piece of the word list holds; a word counts as several."""

_RANKS = (
    HeadingKind.JURISDICTION,
    HeadingKind.OFFICE,
    HeadingKind.RULING_BODY,
    PERSON,
    HeadingKind.INCUMBENT,
    HeadingKind.WORK,
    WITHDRAWN,
)
_APOSTROPHES = re.compile("['’‘ʻʼ]")
# Thai, Lao, kana and Han, which have no spaces between words.
_UNSPACED_SCRIPT = re.compile("[\u0e00-\u0eff\u3040-\u30ff\u3400-\u9fff\U00020000-\U0003ffff]")
_LONGEST_PART = 24

_Postings = dict[str, list[int]]


def search_files(entries: Sequence[SiteEntry]) -> Files:
    """The contents, the word list in alphabetical pieces, and the records in order of rank.

    A withdrawn heading that has a successor is found as that one's former heading.
    """
    records = sorted(
        (entry for entry in entries if len(entry.concept.replaced_by) != 1),
        key=lambda entry: _RANKS.index(entry.kind),
    )
    pieces = list(_pieces(_postings(records)))
    contents = {"firstWords": [next(iter(p)) for p in pieces], "perPiece": RECORDS_PER_PIECE}
    files: Files = {"search/contents.js": partial(_script, "contents", contents)}
    for number, piece in enumerate(pieces):
        files[f"search/words-{number}.js"] = partial(_words, f"words-{number}", piece)
    for number, at in enumerate(range(0, len(records), RECORDS_PER_PIECE)):
        share = records[at : at + RECORDS_PER_PIECE]
        files[f"search/records-{number}.js"] = partial(_records, f"records-{number}", share)
    return files


@lru_cache(maxsize=65536)
def _index_words(word: str) -> frozenset[str]:
    """NACO's form, with d'Estaing also under Estaing, and 内閣総理大臣 also under 総理大臣."""
    words = {*normalize(word).split(), *normalize(_APOSTROPHES.sub(" ", word)).split()}
    unspaced = filter(_UNSPACED_SCRIPT.search, words)
    return frozenset(
        words.union(w[at : at + _LONGEST_PART] for w in unspaced for at in range(len(w)))
    )


def _translated(entry: SiteEntry) -> list[Label]:
    """Its authorized headings in the other languages."""
    return [other.concept.label for other in entry.translations.values()]


def _variants(entry: SiteEntry) -> Sequence[Label]:
    """Those of every language, each once."""
    if not entry.translations:
        return entry.concept.variants
    entries = (entry, *entry.translations.values())
    return list(dict.fromkeys(label for each in entries for label in each.concept.variants))


def _postings(records: Sequence[SiteEntry]) -> _Postings:
    postings: _Postings = defaultdict(list)
    for number, entry in enumerate(records):
        labels = (entry.concept.label, *_translated(entry), *_variants(entry), *entry.former)
        typed = set(" ".join([label.text for label in labels]).split())
        for word in frozenset().union(*map(_index_words, typed)):
            postings[word].append(number)
    return postings


def _pieces(postings: _Postings) -> Iterator[_Postings]:
    piece: _Postings = {}
    weight = 0
    # JavaScript compares strings by their UTF-16 code units.
    for word in sorted(postings, key=lambda word: word.encode("utf-16-be")):
        piece[word] = postings[word]
        weight += len(postings[word]) + len(word)
        if weight >= PIECE_WEIGHT:
            yield piece
            piece, weight = {}, 0
    if piece:
        yield piece


def _words(name: str, piece: _Postings) -> list[str]:
    """Each word with its records' numbers, written as the gaps between them."""
    gaps = [[word, [b - a for a, b in pairwise([0, *numbers])]] for word, numbers in piece.items()]
    return _script(name, gaps)


def _records(name: str, entries: Sequence[SiteEntry]) -> list[str]:
    rows = [
        [
            entry.href,
            entry.kind,
            entry.concept.label,
            _translated(entry),
            _variants(entry),
            entry.former,
        ]
        for entry in entries
    ]
    return _script(name, rows)


def _script(name: str, value: object) -> list[str]:
    """ASCII, so that it does not matter which encoding a host declares."""
    return [f'officiaIndex("{name}",{json.dumps(value, separators=(",", ":"))});\n']
