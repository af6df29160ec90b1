"""Building a vocabulary."""

from typing import Unpack

from officia.api.vocabulary import Input, Vocabulary, note_origins
from officia.files import guarding
from officia.model.links import is_absolute
from officia.model.settings import Options


def build(*inputs: Input, previous: Input | None = None, **options: Unpack[Options]) -> Vocabulary:
    """Derive the headings of tables, RDF facts, MARC or lists of headings.

    What ``previous`` has published keeps its IRI. The options are named after the flags. Raises
    ``DataError`` with every finding if the data has errors, else ``OfficiaError`` on failure.
    """
    from officia.api.inputs import sources_of
    from officia.api.loader import load_scheme
    from officia.api.previous_release import previous_sources

    with guarding() as read:
        note_origins([*inputs, previous])
        sources = sources_of(inputs)
        if previous is None:
            scheme = load_scheme(sources, options)
        elif isinstance(previous, str) and (not previous or is_absolute(previous)):
            scheme = load_scheme(sources, {**options, "previous": previous})
        else:
            scheme = load_scheme(sources, {**options, "previous": ""}, previous_sources(previous))
    return Vocabulary(scheme, read)
