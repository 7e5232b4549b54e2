"""Run a transducer: analysis of running text, generation and completion."""
