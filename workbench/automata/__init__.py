"""Shared states and their algebra. Nothing here knows about dictionaries."""
