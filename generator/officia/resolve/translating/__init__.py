"""The stage that says resolved facts in one language. ``in_language.py`` runs it."""
