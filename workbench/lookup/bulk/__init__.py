"""Analyse a long text with arrays: all its words advance through the transducer together."""
