"""The letter transducer of a paradigm or entry, as a picture. Start reading at `topic`."""
