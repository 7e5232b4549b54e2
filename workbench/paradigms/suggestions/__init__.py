"""Suggest paradigms for spelt-out entries, and tidier ones for those there are."""
