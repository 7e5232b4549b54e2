"""The pairs that a dictionary has gained and lost against another version of it."""
