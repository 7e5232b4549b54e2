"""What is wrong with a dictionary, what changed in it, and whether its examples still hold."""
