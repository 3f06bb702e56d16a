"""Graphs as people see them: named, drawn, generated and collected."""
