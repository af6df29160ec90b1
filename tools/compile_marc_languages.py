"""Compile ``marc-languages.tsv``: the MARC code of each language tag that has one.

    pip install langcodes==3.5.1
    python tools/compile_marc_languages.py /usr/share/iso-codes/json/iso_639-2.json

MARC's list is that of ISO 639-2's bibliographic codes, taken here from Debian's iso-codes. A
language that the list lacks has the code of its macrolanguage or of the tag that replaced its own,
by IANA's Language Subtag Registry, which langcodes carries.
"""

import json
import sys
from pathlib import Path

from langcodes.registry_parser import parse_registry

from officia.resources import ONTOLOGY

HEADER = """\
# Made by tools/compile_marc_languages.py from ISO 639-2 (iso-codes) and IANA's subtag registry.
tag\tMARC code\tother codes of this very language
"""
# MARC gave these up in 2008, but older records have them.
OBSOLETE_CODES = {"sr": ["scc"], "hr": ["scr"], "ro": ["mol"]}


def listed_rows(file: Path) -> dict[str, tuple[str, list[str]]]:
    """By tag, the bibliographic code and all codes of three letters."""
    rows = {}
    for language in json.loads(file.read_text("utf-8"))["639-2"]:
        terminological = language["alpha_3"]
        if len(terminological) > 3:  # qaa-qtz, the range for local use
            continue
        tag = language.get("alpha_2", terminological)
        code = language.get("bibliographic", terminological)
        codes = {code, terminological, *OBSOLETE_CODES.get(tag, ())}
        rows[tag] = (code, sorted(codes - {tag}))
    return rows


def add_covered_languages(rows: dict[str, tuple[str, list[str]]]) -> None:
    """Add the members of macrolanguages, and deprecated tags."""
    languages = [entry for entry in parse_registry() if entry.get("Type") == "language"]
    for relation in ("Macrolanguage", "Preferred-Value"):
        for entry in languages:
            if covering := rows.get(entry.get(relation, "")):
                rows.setdefault(entry["Subtag"], (covering[0], []))


def main() -> None:
    """Write the table."""
    rows = listed_rows(Path(sys.argv[1]))
    add_covered_languages(rows)
    lines = [[tag, code, *others] for tag, (code, others) in sorted(rows.items())]
    text = HEADER + "".join("\t".join(line) + "\n" for line in lines)
    (ONTOLOGY / "lexicon" / "marc-languages.tsv").write_text(text, "utf-8")


if __name__ == "__main__":
    main()
