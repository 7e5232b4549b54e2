"""The `.dix` document: its text, its entries, and the edits that change it."""
