"""The English titles by which the sources that are prose name an office."""

import re

from data.compile.model import Role

_OF_GOVERNMENT = re.compile(
    r"Prime Minister|Premier|Chancellor(?! of the Exchequer)|Taoiseach|Council of Ministers"
)
_OF_STATE = re.compile(
    r"\b(President|King|Queen|Emperor|Sultan|Amir|Emir|Shah|Grand Duke|(Head|Chief) of State)\b"
)
_NOT_THE_HOLDER = re.compile(r"\b(Vice|Deputy|former|Assistant|Advis[eo]r|Secretary to|elect)\b")
_ACTING = re.compile(r"\b(acting|interim|caretaker)\b", re.IGNORECASE)
_GENDERS = {"King": "male", "Emperor": "male", "Sultan": "male", "Amir": "male", "Queen": "female"}


def role_in(text: str) -> Role | None:
    if _NOT_THE_HOLDER.search(text):
        return None
    if _OF_GOVERNMENT.search(text):
        return Role.GOVERNMENT
    if _OF_STATE.search(text):
        return Role.STATE
    return None


def is_acting(text: str) -> bool:
    return bool(_ACTING.search(text))


def gender_in(text: str) -> str:
    """The gender that a leading title such as Queen shows."""
    return _GENDERS.get(text.partition(" ")[0], "")


_TITLE_WORDS = """
    acting interim caretaker transitional provisional federal state president prime minister premier
    chancellor taoiseach chairman chief head king queen emperor sultan amir emir grand duke prince
    council ministers cabinet government presidency republic supreme leader national executive
    and dr sir dame general gen lt col maj brig capt cdr ret retired field marshal sheikh shaykh
    ussr soviet presidium of the cardinal archbishop
"""
_UP_TO_TITLE = re.compile(r".*\b(Ministers?|President|Premier|Chairman|Council|Committee|State) ")
_TITLES = frozenset(_TITLE_WORDS.split())


def without_title(text: str) -> str:
    """``Prime Minister Lt. Gen. Ali ZEIN`` is ``Ali ZEIN``."""
    words = _UP_TO_TITLE.sub("", text).split()
    while words and words[0].rstrip(".,").casefold() in _TITLES:
        del words[0]
    return " ".join(words)
