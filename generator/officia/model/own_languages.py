"""The languages that Officia itself is written in, whatever the agency catalogues in."""

LEXICON_LANGUAGE = "en"
"""That of LC's names and of the lexicon's keys. It stands in for what another language lacks."""

MESSAGE_LANGUAGE = "en"
"""That of findings, reports and pages."""
