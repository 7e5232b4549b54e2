"""What is wrong or odd in a dictionary, and how to mend it. Start reading at `checker`."""
