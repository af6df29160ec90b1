"""Compile ``standard-places.tsv`` for each language of the lexicon that has a table of places.

    pip install pycountry==26.2.16
    python tools/compile_place_names.py

Countries are named by the Unicode CLDR, through Babel, and divisions by ISO 3166-2 as Debian's
iso-codes translates it, through pycountry. The tables are shipped, and not made at run time,
because a library's update must not change a heading.
"""

import gettext
import re
from collections.abc import Iterator

import babel
import pycountry

from officia.languages import other_script_in, script_of
from officia.lexicon.gazetteer import gazetteer
from officia.lexicon.index import lc_index
from officia.lexicon.language_tables import cldr_name, languages_with, translations
from officia.lexicon.place_names import PlaceNames
from officia.model.qualifiers import split_qualifier
from officia.naco import normalize
from officia.resources import ONTOLOGY

LEXICON = ONTOLOGY / "lexicon"
# "Navarra, Comunidad Foral de", "Girona [Gerona]", "Région de Moscou": no form for a heading.
NO_BARE_NAME = re.compile(r"[,\[(/*]|^(Région|Province|Provinz|Provincia|Región|Oblast|District) ")


def countries(language: str) -> Iterator[tuple[str, str]]:
    """The lexicon's countries whose entry has no name in the language."""
    for known in gazetteer().by_name.values():
        if language not in known.names and (name := cldr_name(known, language)):
            yield known.name, name


def coded_divisions() -> dict[str, str]:
    """The code in ISO 3166-2 of each division of the atlas, by LC's form."""
    lines = (LEXICON / "atlas" / "divisions.tsv").read_text(encoding="utf-8").splitlines()
    header, *rows = (line.split("\t") for line in lines)
    cells = (dict(zip(header, row, strict=False)) for row in rows)
    return {row["form"]: row["code"] for row in cells if row.get("code")}


def is_english_for(own_name: str, form: str) -> bool:
    """Whether LC's form of a division in a land of Latin script is not made of its own name."""
    land = lc_index().larger(form)
    if not land or not land.languages or script_of(land.languages[0]) != "Latn":
        return False
    words = set(normalize(split_qualifier(form).name).split())
    return "en" not in land.languages and words.isdisjoint(normalize(own_name).split())


def divisions(language: str) -> Iterator[tuple[str, str]]:
    """The divisions whose name is translated, under LC's qualifier in the language."""
    catalogue = gettext.translation("iso3166-2", pycountry.LOCALES_DIR, [language])
    names = PlaceNames(language)
    for form, code in coded_divisions().items():
        division = pycountry.subdivisions.get(code=code)
        qualifier = names.qualifier(split_qualifier(form).qualifier)
        if division is None or not qualifier:
            continue
        name = catalogue.gettext(division.name).replace("’", "'")
        if NO_BARE_NAME.search(name) or other_script_in(name):
            continue
        # Some translations only drop the accents of a name.
        if name != division.name and normalize(name) == normalize(division.name):
            name = division.name
        # Untranslated, ISO's name serves only where LC's is English: Toscana for Tuscany.
        if name == division.name and not is_english_for(name, form):
            continue
        yield form, f"{name[0].upper()}{name[1:]} ({qualifier})"


def write(language: str, rows: dict[str, str]) -> None:
    """A row that ``places.tsv`` overrules is left out."""
    own = translations(language, "places")
    sources = f"Babel {babel.__version__} (CLDR) and pycountry {pycountry.__version__} (iso-codes)"
    lines = [f"# Made by tools/compile_place_names.py from {sources}.", "LC's form\tname"]
    lines += [f"{form}\t{name}" for form, name in sorted(rows.items()) if form not in own]
    file = LEXICON / "languages" / language / "standard-places.tsv"
    file.write_text("\n".join(lines) + "\n", encoding="utf-8")


def main() -> None:
    """Write each language's table."""
    for language in languages_with("places"):
        write(language, dict(divisions(language)) | dict(countries(language)))


if __name__ == "__main__":
    main()
