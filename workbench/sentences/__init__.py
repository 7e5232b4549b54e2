"""Sentences as lattices of readings, and local grammars that find multiword units in them."""
