"""Statistics: a study's analyses, carried out on its datasets, as one long table of results."""
