"""Spec files, read into checked models that know their file and line."""
