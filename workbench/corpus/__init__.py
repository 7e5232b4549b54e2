"""A dictionary against running text: coverage, unknown words and language."""
