"""Where the three dictionaries of a pair disagree."""
