"""Find the known words that are like a misspelt one, or that match wildcards."""
