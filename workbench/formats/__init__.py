"""Files other than `.dix`."""
