"""The search tree as a picture. The stage and the figures both draw the sheets that are laid out here.

outline (what is shown, and what is folded) → placement (where) → lettering (which words fit) → sheets
"""
