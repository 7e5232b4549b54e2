"""Widgets that several pages use, or that are too large to share a file with one."""
