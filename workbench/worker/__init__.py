"""The background processes and their messages, which are JSON objects, one on each line."""
