"""How large a dictionary is, by arithmetic on its keys and states. Start reading at `summary`."""
