"""The pages that the list on the left chooses between."""
