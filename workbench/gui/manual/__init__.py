"""The manual, read offline with F1."""
