"""Paradigms as a linguist sees them: inflection tables, graphs and what their reuse saves."""
