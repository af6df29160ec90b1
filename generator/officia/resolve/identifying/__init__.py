"""Which jurisdiction and office a row means at its dates, and what that leaves in doubt."""
