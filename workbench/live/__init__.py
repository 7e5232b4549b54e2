"""A document with its transducers kept in step."""
