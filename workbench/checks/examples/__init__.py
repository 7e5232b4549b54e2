"""Words pinned with their right analyses, and forms that must not be accepted."""
