"""Choosing a paradigm for a new word, by a model learnt from the dictionary. Start at `guesser`."""
