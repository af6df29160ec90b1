"""The dates in headings: how they are spelt, and how they are found again."""
