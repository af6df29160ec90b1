"""How often a name typed in direct order is entered right: ``python -m tests.benchmarks.names``.

The answers are LC's own headings, the capitals in which the World Factbook sets surnames, and the
inverted names in the lists of persons of Foreign Relations of the United States (FRUS).
"""

import csv
import re
import sys
from collections import Counter
from itertools import dropwhile
from pathlib import Path

import pymarc

import officia
from officia.lexicon.gazetteer import gazetteer
from officia.lexicon.index import lc_index
from officia.naco import normalize
from officia.rules.persons.prefixes import is_prefix

_LEADER = re.compile(
    r"^[^(;]*(?:President|Minister|Chancellor|Premier|Taoiseach|Governor(?:.General)?|Council"
    r"|Assembly|Affairs|State)(?: of (?:the )?[A-Z]\w+(?: of [A-Z]\w+)?)? ([^(;]+?) \(since"
)


def lc_persons(path):
    """Each person with a country in 370: the country, the name turned round, the entry element."""
    with path.open("rb") as stream:
        for record in pymarc.MARCReader(stream, force_utf8=True):
            names, places = record.get_fields("100"), record.get_fields("370")
            countries = [country for place in places for country in place.get_subfields("c")]
            if names and countries and "t" not in names[0]:
                entry, _, forenames = names[0]["a"].rstrip(", ").partition(", ")
                yield countries[0], f"{forenames} {entry}".strip(), entry


def factbook_leaders(path):
    """Each leader whose surname is in capitals, once. Monarchs' capitals mark no surname."""
    countries = gazetteer().code_systems["ISO 3166-1 alpha-3"]
    with path.open(encoding="utf-8") as stream:
        for row in csv.DictReader(stream):
            found = (_LEADER.match(row[role]) for role in ("chief_of_state", "head_of_government"))
            for name in dict.fromkeys(match[1] for match in found if match):
                capitals = [word for word in name.split() if re.search(r"[A-Z]{2}", word)]
                if surname := " ".join(w for w in capitals if w not in ("II", "III")):
                    typed = re.sub(
                        r"(?<=[A-Z])(?!(?<=I)II?\b)[A-ZÀ-Þ]+", lambda m: m[0].lower(), name
                    )
                    yield (
                        known.name if (known := countries.get(row["iso3"])) else row["name"],
                        typed,
                        surname,
                    )


def frus_officials(path):
    """Each "Surname, Forename" once, turned round, whose description ends in a known country."""
    found = {}
    with path.open(encoding="utf-8") as stream:
        for row in csv.DictReader(stream):
            entry, *forenames = row["name"].split(", ")
            country = lc_index().jurisdiction(row["description"].partition(" of ")[2])
            if country and len(forenames) == 1:
                found[row["name"]] = (country.name, f"{forenames[0]} {entry}", entry)
    return list(found.values())


def verdicts(names):
    """For each name: the name, its answer, its heading, whether that is right, whether in doubt.

    Each is typed as a mayor of the country, a term that the world file cannot know.
    """
    rows = [
        {"jurisdiction": place, "office": "Mayor", "person": typed, "person_id": f"p{number}"}
        | {"start": 2000, "end": 2001}
        for number, (place, typed, _) in enumerate(names)
    ]
    headings = officia.build(rows, skip_invalid=True).headings()
    persons = {h.iri.rpartition("/")[2]: h for h in headings if h.kind == "person"}
    for number, (place, typed, answer) in enumerate(names):
        heading = persons[f"p{number}"]
        is_right = _is_entered_under(heading.text, answer)
        yield f"{typed} ({place})", answer, heading.text, is_right, heading.provisional


def _is_entered_under(heading, answer):
    """LC's entry element must be met whole. The capitals mark only where it starts.

    They leave out a second Spanish surname, and take in a prefix that the rules put last.
    """
    entry = normalize(heading.partition(",")[0])
    if not answer.split()[-1].split("-")[-1].isupper():
        return entry == normalize(answer)
    words = normalize(answer).split()
    bare = list(dropwhile(lambda word: is_prefix(word) or word.lower() == "al", words))
    return any(entry.split()[: len(start)] == start for start in (words, bare or words))


def shares(names):
    """The shares that are right, wrong and not provisional, and provisional."""
    counts = Counter()
    for *_, is_right, in_doubt in verdicts(names):
        counts.update(right=is_right, silent=not (is_right or in_doubt), provisional=in_doubt)
    return {name: counts[name] / len(names) for name in ("right", "silent", "provisional")}


def samples(outside):
    return {
        "LC": list(lc_persons(outside / "marc" / "lcnaf_1k.mrc")),
        "Factbook": list(factbook_leaders(outside / "world" / "factbook-executive.csv")),
    }


if __name__ == "__main__":
    folder = Path(sys.argv[1])
    held_out = {"FRUS": frus_officials(folder / "world" / "frus-leaders.csv")}
    for source, names in (samples(folder) | held_out).items():
        found = " | ".join(f"{share:.1%}" for share in shares(names).values())
        print(f"| {source} | {len(names)} | {found} |")
