"""From entries to automata. Start reading at `compiler.Compiler`."""
