"""Guesses at what a table leaves unsaid. They are offered as flags, and never applied."""
