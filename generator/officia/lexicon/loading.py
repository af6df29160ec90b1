"""The lexicon, from the Turtle files in ``ontology/lexicon``."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cache
from itertools import chain, groupby
from operator import attrgetter

from pyoxigraph import BlankNode, Quad, parse

from officia.model.dates import Interval, from_edtf
from officia.model.facts import Form, Title
from officia.model.kinds import JurisdictionKind, OfficeKind
from officia.model.lexicon import (
    KnownJurisdiction,
    KnownOffice,
    Lexicon,
    OfficeType,
    RealmPattern,
    Wording,
)
from officia.model.own_languages import LEXICON_LANGUAGE
from officia.model.text import split_list
from officia.rdf.namespaces import LEXICON, OFFICIA
from officia.rdf.nodes import RDF_TYPE, Node, nodes_of
from officia.rdf.ontology import lexicon_files
from officia.tuning import without_collection

_OFFICE_KINDS = {OFFICIA + kind.local_name: kind for kind in OfficeKind}
_JURISDICTION_KINDS = {OFFICIA + kind.local_name: kind for kind in JurisdictionKind}
_CREDITS = (f"{LEXICON}checkedAgainst", f"{LEXICON}modelCompiled")
"""These are for the reader of the files, and no rule uses them."""
_FORMS = tuple(Form)
_text_of = attrgetter("text")
_ACTING = {
    Form.GENERAL: "acting",
    Form.MASCULINE: "actingMasculine",
    Form.FEMININE: "actingFeminine",
}


class _LexiconNodes(dict[str, Node]):
    """The named nodes by IRI. A blank one, such as an office, is made when it is looked up."""

    def __init__(self, quads: Iterable[Quad]) -> None:
        named: list[Quad] = []
        self._blank: dict[str, list[Quad]] = defaultdict(list)
        for subject, statements in groupby(quads, attrgetter("subject")):
            if isinstance(subject, BlankNode):
                self._blank[str(subject)] += statements
            else:
                named += statements
        super().__init__(nodes_of(named, namespace=LEXICON, skipped=_CREDITS))

    def __missing__(self, label: str) -> Node:
        return nodes_of(self._blank[label], namespace=LEXICON)[label]


class _OfficesByIri(dict[str, KnownOffice]):
    """Each office is made when it is first looked up."""

    def __init__(self, nodes: dict[str, Node], types: dict[str, OfficeType]) -> None:
        self._nodes = nodes
        self._types = types

    def __missing__(self, iri: str) -> KnownOffice:
        node = self._nodes[iri]
        if shared := node.first("like"):  # It has only dates of its own.
            office = _in_time(self[shared], node)
        else:
            office = _office(node, self._types)
        return self.setdefault(iri, office)


class _OwnOffices:
    """A jurisdiction's offices, looked up when they are read: most tables name few of them."""

    def __init__(self, iris: tuple[str, ...], offices: _OfficesByIri) -> None:
        self._iris = iris
        self._offices = offices

    def __iter__(self) -> Iterator[KnownOffice]:
        return map(self._offices.__getitem__, self._iris)

    def __len__(self) -> int:
        return len(self._iris)

    def __contains__(self, office: object) -> bool:
        return office in list(self)

    def __reduce__(self) -> tuple[object, ...]:
        """Another process is sent the offices alone, without the lexicon's nodes."""
        return tuple, (list(self),)


@cache
@without_collection()
def load_lexicon() -> Lexicon:
    """The lexicon that ships with Officia. Types keep the order of their files."""
    nodes = _LexiconNodes(chain.from_iterable(parse(path=file) for file in lexicon_files()))
    by_class = _by_class(nodes)
    types = {key: _type(key, node) for key, node in by_class["OfficeType"].items()}
    offices = _OfficesByIri(nodes, types)
    jurisdictions = by_class["Jurisdiction"].values()
    wordings = by_class["Wording"].values()
    return Lexicon(
        types=types,
        jurisdictions=tuple([_jurisdiction(node, offices, nodes) for node in jurisdictions]),
        wordings={node.first("languages"): _wording(node, nodes) for node in wordings},
        word_lists={key: _words(node, "words") for key, node in by_class["WordList"].items()},
        phrases=_phrases(nodes),
    )


def _by_class(nodes: dict[str, Node]) -> dict[str, dict[str, Node]]:
    """The nodes by the local name of their class, and then by their own."""
    by_class: dict[str, dict[str, Node]] = defaultdict(dict)
    for iri, node in nodes.items():
        by_class[_local(node.first(RDF_TYPE))][_local(iri)] = node
    return by_class


def _phrases(nodes: dict[str, Node]) -> dict[str, dict[str, str]]:
    """``:phrase-pope`` has the key ``pope``. The name of a kind of official has the kind's IRI."""
    return {
        _local(iri).removeprefix("phrase-"): {value.language: value.text for value in texts}
        for iri, node in nodes.items()
        if (texts := node.stated("text"))
    }


def _local(iri: str) -> str:
    return iri.removeprefix(LEXICON)


def _texts(node: Node, name: str) -> tuple[str, ...]:
    values = node.values.get(LEXICON + name)
    return tuple(map(_text_of, values)) if values else ()


def _words(node: Node, name: str) -> tuple[str, ...]:
    """The items of a list, from every file that adds to it."""
    return tuple([word for text in _texts(node, name) for word in split_list(text)])


def _titles(node: Node, *, dictionary: bool) -> tuple[Title, ...]:
    stated = [(value, form) for form in _FORMS for value in node.stated(form)]
    return tuple([Title(v.text, v.language, form, dictionary=dictionary) for v, form in stated])


def _type(key: str, node: Node) -> OfficeType:
    return OfficeType(
        key=key,
        kind=_OFFICE_KINDS[node.first("kind")],
        titles=_titles(node, dictionary=True),
        typed_as=_texts(node, "typedAs"),
        title_starts=tuple([Title(v.text, v.language) for v in node.stated("titleStart")]),
        regnal=node.first("regnal") == "true",
    )


def _office(node: Node, types: dict[str, OfficeType]) -> KnownOffice:
    office_type = types[_local(node.first("officeType"))]
    kind = node.first("kind")
    office = KnownOffice(
        key=node.first("key") or office_type.key,
        type=office_type,
        titles=_titles(node, dictionary=False),
        typed_as=_texts(node, "typedAs"),
        kind=_OFFICE_KINDS[kind] if kind else None,
    )
    return _in_time(office, node)


def _in_time(office: KnownOffice, node: Node) -> KnownOffice:
    return replace(
        office,
        typed_as=tuple(dict.fromkeys(office.typed_as + _texts(node, "typedAs"))),
        in_use=_intervals(node, "inUse"),
        successor=node.first("laterOffice"),
        head_of_state=_intervals(node, "headOfState"),
        head_of_government=_intervals(node, "headOfGovernment"),
    )


def _intervals(node: Node, name: str) -> tuple[Interval, ...]:
    return tuple(map(_interval, node.texts(name)))


def _interval(text: str) -> Interval:
    return Interval(*map(from_edtf, text.split("/")))


def _lc_name(node: Node) -> str:
    return next(name.text for name in node.stated("name") if name.language == LEXICON_LANGUAGE)


def _jurisdiction(node: Node, offices: _OfficesByIri, nodes: dict[str, Node]) -> KnownJurisdiction:
    names = {name.language: name.text for name in node.stated("name")}
    kind = node.first("kind")
    start, end = from_edtf(node.first("start")), from_edtf(node.first("end"))
    in_use = _intervals(node, "inUse")
    if not in_use and (start or end):
        in_use = (Interval(start, end),)
    return KnownJurisdiction(
        name=names.pop(LEXICON_LANGUAGE),
        kind=_JURISDICTION_KINDS[kind] if kind else JurisdictionKind.JURISDICTION,
        languages=tuple(node.first("languages").split()),
        governing_power=node.first("governingPower"),
        start=start,
        end=end,
        names=names,
        common_names=_texts(node, "commonName"),
        qualifiers=_texts(node, "qualifier"),
        realm=node.first("realm"),
        offices=_OwnOffices(_texts(node, "office"), offices),
        in_use=in_use,
        renamed_as=tuple([_lc_name(nodes[iri]) for iri in _texts(node, "renamedAs")]),
        successors=tuple([_lc_name(nodes[iri]) for iri in _texts(node, "succeededBy")]),
        iso_codes=_texts(node, "isoCode"),
        wikidata=_texts(node, "wikidata"),
        un_member=node.first("unMember") == "true",
    )


def _wording(node: Node, nodes: dict[str, Node]) -> Wording:
    default = Wording()
    return Wording(
        and_=node.first("and"),
        or_=node.first("or"),
        approximately=node.first("approximately"),
        bc=node.first("bc"),
        ad=node.first("ad"),
        active=node.first("active") or default.active,
        century=node.first("century") or default.century,
        first_century=node.first("firstCentury"),
        acting={form: node.first(name) for form, name in _ACTING.items() if node.stated(name)},
        acting_typed_as=_texts(node, "typedAs"),
        acting_is_attested=node.first("actingAttested") == "true",
        months=_words(node, "months"),
        lowercase_in_titles=_words(node, "lowercaseInTitles"),
        personal_title=node.first("personalTitle") or default.personal_title,
        realm_patterns=tuple([_realm_pattern(nodes[iri]) for iri in _texts(node, "realmPattern")]),
        realm_preposition=node.first("realmPreposition"),
        realm_article=node.first("realmArticle"),
    )


def _realm_pattern(node: Node) -> RealmPattern:
    return RealmPattern(
        personal_title=node.first("personalTitle"),
        starts=_words(node, "realmStartsWith"),
        ends=_words(node, "realmEndsWith"),
        initials=_words(node, "realmInitials"),
    )
