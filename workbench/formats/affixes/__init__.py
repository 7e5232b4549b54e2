"""Read spelling dictionaries made of words and affix rules: Hunspell, Aspell and ispell."""
