"""Two languages: a pair of dictionaries, and what can be learnt from sentence pairs."""
