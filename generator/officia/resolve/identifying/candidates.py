"""The jurisdictions that a typed name can mean, before any date is looked at."""

import re
from typing import NamedTuple

from officia.lexicon.gazetteer import gazetteer
from officia.lexicon.index import Index
from officia.lexicon.language_tables import listed_name
from officia.model.lexicon import KnownJurisdiction
from officia.model.links import qid_in
from officia.model.qualifiers import split_qualifier
from officia.resolve.identifying.codes import CodeReading, is_code

_ARTICLE = re.compile(r"(?i)^the |, the$")  # the Gambia; Gambia, The
_WITH_COMMA = re.compile(r"([^(),]+), ([^(),]+)")  # Austin, Texas


class Candidates(NamedTuple):
    """``own`` bears the name. ``others`` add a qualifier to it, or bear it in another language.

    A code or a Wikidata item ``is_identifier``: it is never kept as a name.
    """

    own: KnownJurisdiction | None = None
    others: tuple[KnownJurisdiction, ...] = ()
    is_identifier: bool = False
    is_foreign: bool = False

    @property
    def all(self) -> list[KnownJurisdiction]:
        """``own``, if there is one, and the ``others``."""
        return [self.own, *self.others] if self.own else list(self.others)


def candidates_for(typed: str, codes: CodeReading, index: Index) -> Candidates:
    """What the lexicon has for a name, a code or a Wikidata item."""
    if known := _by_identifier(typed, codes):
        return Candidates(known, is_identifier=True)
    own = index.jurisdiction(typed) or index.jurisdiction(_ARTICLE.sub("", typed))
    namesakes = [gazetteer().by_name[name] for name in index.namesakes(typed)]
    if own or namesakes:
        return Candidates(own, tuple(other for other in namesakes if other is not own))
    if _is_no_translation(typed, index):
        return Candidates()
    return Candidates(None, tuple(gazetteer().in_any_language(typed)), is_foreign=True)


def _by_identifier(typed: str, codes: CodeReading) -> KnownJurisdiction | None:
    if codes.is_whole and typed in codes.jurisdictions:
        return codes.jurisdictions[typed]
    return gazetteer().by_item.get(qid_in(typed) or "")


def _is_no_translation(typed: str, index: Index) -> bool:
    """A name with a known qualifier, or a code, is not looked for in other languages."""
    return bool(index.larger(typed)) or (is_code(typed) and not typed.islower())


def is_established(typed: str, known: KnownJurisdiction, language: str) -> bool:
    """Whether a name is LC's form, or the form in the agency's language."""
    forms = (known.name, listed_name(known, language))
    return typed.casefold() in map(str.casefold, forms)


def with_lc_qualifier(typed: str, index: Index) -> str:
    """``Austin (Tex.)`` for ``Austin (Texas)`` or ``Austin, Texas``; else nothing."""
    if with_comma := _WITH_COMMA.fullmatch(typed):
        name, qualifier = with_comma.groups()
    else:
        name, qualifier = split_qualifier(typed)
        if not name or not qualifier or ":" in qualifier or "," in qualifier:
            return ""
    larger = index.larger(f"{name} ({qualifier})")
    if larger is None:
        return ""
    if not with_comma and qualifier != larger.name:
        return ""  # It is abbreviated already.
    form = _qualified_by(name, larger)
    return form if form != typed and form.count("(") == 1 else ""


def _qualified_by(name: str, larger: KnownJurisdiction) -> str:
    qualifier = larger.qualifiers[0] if larger.qualifiers else larger.name
    return f"{name} ({qualifier})"
