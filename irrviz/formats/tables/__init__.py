"""Rows of names or numbers: edge lists, adjacency lists and matrices. They have no mark; `choice` tells them apart."""
