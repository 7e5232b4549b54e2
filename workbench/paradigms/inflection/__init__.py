"""Inflection tables: `forms` finds them, `axes` lays them out, `sheet` fills the grid, `edits` changes it."""
