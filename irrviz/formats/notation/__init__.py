"""Bracketed notation: sets, Python, numpy, MATLAB, Mathematica, R and LaTeX. Nothing is evaluated.

Text becomes `terms` in `parser`; `statements` says what each term is for; `shapes` makes the graph.
"""
