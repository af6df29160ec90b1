"""The one grammar of a date, for cells, headings and persons. Its words are the lexicon's."""
