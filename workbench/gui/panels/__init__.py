"""What stays in sight on every page."""
