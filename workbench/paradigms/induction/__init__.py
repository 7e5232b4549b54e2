"""Find paradigms in spelt-out forms. Start reading at `induce.induce`."""
