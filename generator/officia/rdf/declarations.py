"""The settings that a scheme declares in RDF: the property of each, and how its value is spelt."""

from officia.model.links import is_absolute, is_iri
from officia.model.own_languages import LEXICON_LANGUAGE
from officia.model.settings import DASHES, Settings
from officia.rdf.namespaces import DCT, OFFICIA, OWL, XSD
from officia.rdf.nodes import Node
from officia.rdf.tokens import literal

FORMAT_VERSION = 3
"""The version of stored data. A scheme of version 1 declares none."""
SETTING_PROPERTIES = {
    "title": f"{DCT}title",
    "description": f"{DCT}description",
    "rules": f"{OFFICIA}ruleSet",
    "names": f"{OFFICIA}nameRuleSet",
    "additions": f"{OFFICIA}additions",
    "language": f"{OFFICIA}agencyLanguage",
    "base": f"{OFFICIA}baseIri",
    "dash": f"{OFFICIA}dash",
    "label_tag": f"{OFFICIA}labelTag",
    "as_of": f"{OFFICIA}asOf",
    "license": f"{DCT}license",
    "publisher": f"{DCT}publisher",
    "version": f"{OWL}versionInfo",
    "issued": f"{DCT}issued",
}
FREE_TEXTS = ("title", "description")
OF_A_RELEASE = ("license", "publisher", "version", "issued")
"""These describe a scheme, and change no heading."""
PREFERRED_NAMESPACE = "http://purl.org/vocab/vann/preferredNamespaceUri"
RULE_SET_NAMES = {
    "rules": {"rda": "Rda", "rda-2010": "Rda2010", "ccda-2011": "Ccda2011"},
    "names": {"rda": "RdaNames", "aacr2": "Aacr2Names"},
}
"""For each setting that names a rule set, the local name of each choice in the ontology."""

_SPELLINGS = {**RULE_SET_NAMES, "dash": DASHES}


def declaration(name: str, settings: Settings) -> tuple[str, str]:
    """The predicate and the object that declare one setting, as tokens."""
    predicate, value = f"<{SETTING_PROPERTIES[name]}>", str(getattr(settings, name))
    if name in RULE_SET_NAMES:
        return predicate, f"<{OFFICIA}{RULE_SET_NAMES[name][value]}>"
    if name == "label_tag" and settings.further_languages:
        return predicate, literal("agency")
    if name in FREE_TEXTS:
        is_default = value == getattr(Settings(), name)
        return predicate, literal(value, LEXICON_LANGUAGE if is_default else settings.language)
    if name in ("license", "publisher") and is_absolute(value) and is_iri(value):
        return predicate, f"<{value}>"
    if name in ("as_of", "issued"):
        return predicate, f'"{value}"^^<{XSD}date>'
    return predicate, literal(_SPELLINGS.get(name, {}).get(value, value))


def declared_by(scheme: Node) -> dict[str, str]:
    """The settings of a scheme's node, as they would be typed."""
    declared = {}
    for name, predicate in SETTING_PROPERTIES.items():
        if text := scheme.first(predicate):
            choices = {spelt: choice for choice, spelt in _SPELLINGS.get(name, {}).items()}
            declared[name] = choices.get(text.removeprefix(OFFICIA), text)
    if further := further_languages_of(scheme):
        declared["language"] = ",".join((declared.get("language", LEXICON_LANGUAGE), *further))
        declared.pop("label_tag", None)  # It follows from there being several, and goes with them.
    return declared


def further_languages_of(scheme: Node) -> list[str]:
    """The tags of a scheme's languages after the first."""
    return scheme.first("furtherLanguages").split()


def is_of_format_1(scheme: Node | None) -> bool:
    """Whether a graph declares no version: it is of the first release, or written by hand."""
    return scheme is None or not scheme.first("formatVersion")
