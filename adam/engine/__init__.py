"""Runs a study: reads its inputs, builds its tables in the order that they imply, and publishes the result."""
