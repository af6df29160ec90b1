"""An embassy or legation: named in the language of the country that it represents, with its host.

``Spain. Embajada (Peru)`` (RDA 11.2.2.23, in the later numbering).
"""

import re
from collections.abc import Sequence
from functools import cache

from officia.lexicon.body_loading import body_lexicon
from officia.lexicon.gazetteer import gazetteer
from officia.lexicon.governments import Government
from officia.lexicon.index import Index, word_list, word_set
from officia.lexicon.title_patterns import SUBJECT, TitleReading, folded, main_words
from officia.model.bodies import BodyKind, BodyName
from officia.model.dates import Interval
from officia.model.lexicon import KnownJurisdiction
from officia.model.own_languages import LEXICON_LANGUAGE
from officia.model.qualifiers import split_qualifier
from officia.model.text import any_of, primary_language
from officia.naco import normalize
from officia.resolve.bodies.answers import BodyAnswer
from officia.resolve.bodies.names_in_time import TermCore, names_during

_YEAR_IN_ID = re.compile(r"-\d{4}$")  # czechoslovakia-1993
_ANY_HOST = ""
_ANY_SENDER = ""


@cache
def _before_host() -> re.Pattern[str]:
    """The " to the " of "Ambassador to the Gambia", in folded text."""
    to = any_of(map(folded, word_set("to-before-host")))
    article = any_of(map(folded, word_set("articles-before-host")))
    return re.compile(rf"(?:^| ){to} (?:{article}(?: |(?<=')))?")


def host_in(reading: TitleReading) -> str:
    """The host that an envoy's title names. Nothing if other words than a rank's precede it."""
    title = reading.pattern.text.replace(SUBJECT, reading.subject)
    rank, opening, host = title.partition("(")
    if to := _before_host().search(folded(rank)):
        rank, host = title[: to.start()], title[to.end() :]
    elif opening:
        host = host.removesuffix(")")
    other_words = main_words(rank) - main_words(reading.pattern.text)
    return host if other_words <= word_list("words-of-diplomatic-rank") else ""


class Embassies:
    """Names the diplomatic posts of any country, for an agency that catalogues in one language."""

    def __init__(self, index: Index, language: str) -> None:
        self._index = index
        self._language = primary_language(language)
        self.host_names = cache(self._host_names)

    def find(
        self, sender: Government, kind: BodyKind, host: str, core: TermCore | None
    ) -> BodyAnswer:
        """The post of an envoy whose title shows this kind of body."""
        if not host:
            return BodyAnswer(doubt="The country that this envoy was sent to is not stated.")
        names = self.host_names(host)
        hosts = names_during(names, core)
        if not hosts:
            doubt = f"The name of the host country, {host}, is not known for that time."
            likely = names[-1] if names else BodyName(host, "")
            return BodyAnswer(doubt=doubt, guess=self._post(sender, kind, likely))
        rank = _rank(sender, kind, names, core)
        if rank is BodyKind.EMBASSY and self._are_in_commonwealth(sender, hosts[0]):
            doubt = "Members of the Commonwealth exchange high commissions, not embassies."
            return BodyAnswer((), doubt, self._post(sender, BodyKind.HIGH_COMMISSION, hosts[0]))
        posts = [self._post(sender, rank or kind, each) for each in hosts]
        if doubt := self._doubt(sender, rank, hosts[0]):
            return BodyAnswer(doubt=doubt, guess=posts[0])
        return BodyAnswer(tuple(filter(None, posts)))

    def _doubt(self, sender: Government, rank: BodyKind | None, host: BodyName) -> str:
        if rank is None:
            return "The post may have been an embassy or a legation at that time."
        if rank is BodyKind.HIGH_COMMISSION and not self._are_in_commonwealth(sender, host):
            return "Only members of the Commonwealth exchange high commissions."
        if (rank, self._language_of(sender)) not in body_lexicon().mission_words:
            return f"What {sender.name} calls its {rank} is not known."
        return ""

    def _are_in_commonwealth(self, sender: Government, host: BodyName) -> bool:
        names = {normalize(sender.name), normalize(self._index.lc_name_of(host.text))}
        return names <= word_list("commonwealth-members")

    def _language_of(self, sender: Government) -> str:
        """The agency's if it is official. Else the first, unless another could serve as well."""
        if self._language in sender.languages:
            return self._language
        words = body_lexicon().mission_words
        usable = tuple(each for each in sender.languages if (BodyKind.EMBASSY, each) in words)
        return usable[0] if usable and usable == sender.languages[:1] else ""

    def _post(self, sender: Government, kind: BodyKind, host: BodyName) -> BodyName | None:
        if kind is BodyKind.EMBASSY_OR_LEGATION:
            kind = BodyKind.EMBASSY
        for language in (self._language_of(sender), *sender.languages):
            if word := body_lexicon().mission_words.get((kind, language)):
                return BodyName(f"{word.text} ({host.text})", word.language, host.in_use)
        return None

    def _host_names(self, typed: str) -> tuple[BodyName, ...]:
        """The qualifiers that a country has had, each with its time."""
        typed = _YEAR_IN_ID.sub("", typed)
        hosts = body_lexicon().hosts
        state = self._state(typed)
        names = hosts.get(normalize(typed)) or hosts.get(normalize(state.name if state else ""))
        if names:
            return tuple(map(self._translated, names))
        if state is None:
            return ()
        return tuple(
            self._translated(BodyName(_as_qualifier(each), LEXICON_LANGUAGE, in_use))
            for each in (*gazetteer().other_names(state), state)
            for in_use in each.in_use or (Interval(),)
        )

    def _state(self, typed: str) -> KnownJurisdiction | None:
        """The one sovereign state of that name, in any language: Georgia is the republic."""
        namesakes = [gazetteer().by_name[name] for name in self._index.namesakes(typed)]
        own = self._index.jurisdiction(typed)
        if own and _is_state(own):
            return own
        states = list(filter(_is_state, namesakes or gazetteer().in_any_language(typed)))
        return states[0] if len(states) == 1 else None

    def _translated(self, name: BodyName) -> BodyName:
        known = gazetteer().by_name.get(self._index.lc_name_of(name.text))
        if known and self._language in known.names:
            return BodyName(_unnested(known.names[self._language]), self._language, name.in_use)
        return name


def _rank(
    sender: Government, kind: BodyKind, hosts: Sequence[BodyName], core: TermCore | None
) -> BodyKind | None:
    """Lists call every envoy an ambassador, and a chargé heads either, so dates come first."""
    if kind is BodyKind.HIGH_COMMISSION:
        return kind
    ranks = body_lexicon().ranks
    posts = ranks.get(sender.name) or ranks[_ANY_SENDER]
    own = (posts[host.text] for host in hosts if host.text in posts)
    at_the_time = names_during(next(own, posts[_ANY_HOST]), core) if core else []
    if len(at_the_time) != 1:
        return None if kind is BodyKind.EMBASSY_OR_LEGATION else kind
    rank = BodyKind(at_the_time[0].text)
    # An envoy long after the legation was raised is more likely a slip than a legation.
    return None if kind is BodyKind.LEGATION and rank is not kind else rank


def _is_state(known: KnownJurisdiction) -> bool:
    """Whether it is or was a country, and so no town, province or international body."""
    if any(each.un_member for each in (known, *gazetteer().other_names(known))):
        return True
    has_ended = bool(known.end or known.successors)
    return has_ended and any(office.head_of_state for office in known.offices)


def _as_qualifier(known: KnownJurisdiction) -> str:
    return known.qualifiers[0] if known.qualifiers else _unnested(known.name)


def _unnested(name: str) -> str:
    """``Germany : East`` for ``Germany (East)``, since parentheses are not nested."""
    return " : ".join(filter(None, split_qualifier(name)))
