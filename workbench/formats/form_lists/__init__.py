"""Lists of inflected forms. Each format reads and writes a line; start at `reading` and `writing`."""
