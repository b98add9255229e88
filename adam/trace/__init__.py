"""Replays a build with its rows followed: to explain a value, or to find what changed one."""
