"""Turn words and affix rules into stems and paradigms, without spelling out the forms."""
