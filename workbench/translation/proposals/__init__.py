"""Bilingual entries proposed from sentence pairs. Start reading at `proposing.propose`."""
