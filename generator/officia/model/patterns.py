"""Regular expressions that are compiled on first use, since a run needs few of them."""

import re
from typing import AnyStr, cast


class _LazyPattern:
    def __init__(self, pattern: str | bytes, flags: int) -> None:
        self.pattern = pattern
        self._flags = flags

    def __getattr__(self, name: str) -> object:
        """Called once for each method, which is then found on the instance."""
        found = getattr(re.compile(self.pattern, self._flags), name)
        setattr(self, name, found)
        return found


def lazy_pattern(pattern: AnyStr, flags: int = 0) -> re.Pattern[AnyStr]:
    """Stands for ``re.compile`` at the top of a module. Use its methods, not those of ``re``.

    >>> year = lazy_pattern("[0-9]{4}")
    >>> year.findall("1975-2014"), year.fullmatch("75")
    (['1975', '2014'], None)
    """
    return cast("re.Pattern[AnyStr]", _LazyPattern(pattern, flags))
