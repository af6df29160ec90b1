"""The messages of a library's own shapes, each in the language that it was written in."""

import re
from collections.abc import Iterable

from pyoxigraph import Literal, Quad

from officia.model.own_languages import MESSAGE_LANGUAGE
from officia.validator.engines import Result
from officia.validator.shapes import SH

_VARIABLE = re.compile(r"\{[?$]\w+\}")  # {?label} or {$this}


class OwnMessages:
    """pyshacl drops a message's language when it fills in a query's variables. This restores it."""

    def __init__(self, quads: Iterable[Quad]) -> None:
        stated = {quad.object for quad in quads if quad.predicate.value == f"{SH}message"}
        templates = [message for message in stated if isinstance(message, Literal)]
        # One with more words of its own is the better match for a text that several fit.
        templates.sort(key=lambda each: (-len(_VARIABLE.sub("", each.value)), str(each)))
        self._templates = [(_VARIABLE.split(each.value), each.language) for each in templates]

    def restored(self, result: Result) -> Result:
        """The result with the library's messages, tagged, and without those of pyshacl."""
        messages = sorted(filter(None, map(self._as_written, result.messages)), key=_shown_first)
        if not messages:
            return result._replace(messages=())
        return result._replace(message=messages[0].value, messages=tuple(messages))

    def _as_written(self, message: Literal) -> Literal | None:
        if message.language:
            return message
        for parts, language in self._templates:
            if _fits(message.value, parts):
                return Literal(message.value, language=language)
        return None


def _fits(text: str, parts: list[str]) -> bool:
    """Whether a text is these parts of a message, with anything between them."""
    return re.fullmatch(".*?".join(map(re.escape, parts)), text, re.DOTALL) is not None


def _shown_first(message: Literal) -> tuple[bool, str, str]:
    """The other reports have room for one: that in the language of Officia's own messages."""
    language = message.language or ""
    return language.partition("-")[0] != MESSAGE_LANGUAGE, language, message.value
