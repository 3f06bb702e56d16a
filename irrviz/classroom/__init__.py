"""Lessons, exercises and assignments."""
