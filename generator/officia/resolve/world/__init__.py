"""The world file at work: finding a row's term in it, and what the row then gains."""
