"""Where the surname stands among the words of a name."""

from typing import NamedTuple

from officia.rules.names.customs import Custom

WHY_IN_DOUBT = {
    Custom.LAST_SURNAME: "The holder may be known by more than the last surname.",
    Custom.TWO_SURNAMES: "Names of this place may have two surnames.",
    Custom.FAMILY_NAME_FIRST: "In this place the family name may stand first or last.",
    Custom.ENTRY_VARIES: "In this place the entry element varies from person to person.",
    Custom.GIVEN_NAME: "In this place the given name is the entry, unless there is a surname.",
    Custom.UNKNOWN: "The customs of this place's names are not known.",
}
SEEMS_FIRST = "The family name seems to stand first."


class Division(NamedTuple):
    """The surname, with any prefix, is ``words[start:end]``; an empty one means a given name.

    ``doubt`` says why that is only a guess.
    """

    start: int
    end: int
    doubt: str = ""
