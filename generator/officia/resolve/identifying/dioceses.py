"""The dioceses that a see's name can mean. An official is entered under one by 11.2.2.29."""

from officia.lexicon.atlas import LIKELY, Level, Locality, localities
from officia.lexicon.enclosing import enclosing
from officia.lexicon.index import typed_words, word_pairs, word_set
from officia.resolve.identifying.local_names import LocalName


def listed_dioceses(see: LocalName, head: str) -> list[Locality]:
    """Those that the atlas lists. ``head`` is the type of the row's office."""
    dioceses = localities(Level.DIOCESE).named(see.name)
    if see.churches:
        dioceses = [each for each in dioceses if church_of(each) in see.churches]
    if see.diocese:
        # An Anglican archbishop has a diocese, and a Catholic one an archdiocese.
        dioceses = [each for each in dioceses if f". {see.diocese} of " in each.form]
        with_head = [each for each in dioceses if each.heads == head]
        if with_head or see.diocese != _dioceses_of_heads().get(head):
            return with_head or dioceses
    return [each for each in dioceses if each.heads == head]


def diocese_of_city(city: Locality, see: LocalName, head: str) -> Locality | None:
    """LC's pattern for a Catholic see: ``Catholic Church. Diocese of Auxerre (France)``."""
    (church,) = typed_words("church-named-by-sees")
    word = see.diocese or _dioceses_of_heads().get(head)
    if not word or (see.churches and church not in see.churches):
        return None
    if not see.churches and city.within in word_set("lands-of-other-churches"):
        return None
    is_sure = bool(see.churches) or _has_one_church(city, head)
    if city.basis == LIKELY or city.form in word_set("sees-without-diocese"):
        is_sure = False
    return city._replace(
        form=f"{church}. {word} of {city.form}",
        basis="derived" if is_sure else LIKELY,
        level=Level.DIOCESE,
    )


def church_of(diocese: Locality) -> str:
    """LC's name of its church."""
    return diocese.form.partition(". ")[0]


def _has_one_church(city: Locality, head: str) -> bool:
    lands = word_set("lands-of-one-church")
    if head == "archbishop":
        lands |= word_set("lands-of-one-church-with-archbishops")
    return not lands.isdisjoint([city.within, *enclosing(city.within)])


def _dioceses_of_heads() -> dict[str, str]:
    return word_pairs("dioceses-of-heads")
